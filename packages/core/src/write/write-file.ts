// The only file of the core that writes to the disk, for the command and for the Go plugin.
// Every file is first written as a copy beside its place. Only then are the copies renamed, and if
// one rename fails, those before it are undone. So either all files change or none does.
import fs from "node:fs";
import path from "node:path";
import { Diagnostics, messageOf } from "../diagnostics/diagnostic.js";
import { attempt } from "../support/attempt.js";
import { displayPath } from "../support/paths.js";
import { reportOf } from "./report.js";

export interface FileToWrite {
  readonly path: string;
  readonly text: string;
}

interface Replacement extends FileToWrite {
  /** Where the path leads, if it is a link. */
  readonly target: string;
  readonly copy: string;
  /** Holds the old file until every rename has succeeded. */
  readonly backup: string;
}

/** The name has the id of its process, which tells a later run whether it is still in use. */
const COPY_NAME = /^\.typeqlient-(\d+)-\d+-(?:new|old)\.tmp$/;

const NO_PERMISSION = ["permission is denied", "Make the file and its folder writable."] as const;

const CAUSES: Readonly<Record<string, readonly [reason: string, fix: string]>> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: ["it is in use", "Close the program that holds it. If it is mounted, mount its folder."],
  EDQUOT: ["the disk quota is used up", "Free some space."],
  ENOSPC: ["the disk is full", "Free some space."],
  EROFS: ["the file system is read-only", "Choose another path."],
  EEXIST: ["a file is in the place of its folder", "Move that file, or choose another path."],
  ENOTDIR: ["a file is in the place of its folder", "Move that file, or choose another path."],
};

/** The report of an error from the system. */
export function cannotChange(action: "write" | "delete", file: string, error: unknown): Error {
  const [reason, fix] = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? [
    messageOf(error),
    "Remove the cause, or choose another path.",
  ];
  const diagnostics = new Diagnostics();
  diagnostics.error(`Cannot ${action} ${displayPath(file)}: ${reason}.`, fix);
  return reportOf(diagnostics, "");
}

/** Follows links, also to a file that is not there yet. */
function targetOf(file: string): string {
  let target = path.resolve(file);
  // The limit stops at links that form a circle. Writing the file then reports them.
  for (let links = 0; links < 40; links++) {
    if (!attempt(() => fs.lstatSync(target, { throwIfNoEntry: false }))?.isSymbolicLink()) break;
    target = path.resolve(fs.realpathSync(path.dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

function replacementFor(file: FileToWrite, index: number): Replacement {
  const target = targetOf(file.path);
  const stem = path.join(path.dirname(target), `.typeqlient-${process.pid}-${index}`);
  return { ...file, target, copy: `${stem}-new.tmp`, backup: `${stem}-old.tmp` };
}

type Undo = () => void;

function makeFolder(folder: string, undos: Undo[]): void {
  if (fs.existsSync(folder) || folder === path.dirname(folder)) return;
  makeFolder(path.dirname(folder), undos);
  fs.mkdirSync(folder, { recursive: true });
  undos.push(() => fs.rmdirSync(folder));
}

function removeCopies({ copy, backup }: Replacement): void {
  for (const file of [copy, backup]) attempt(() => fs.rmSync(file, { force: true }));
}

function prepare(replacement: Replacement, undos: Undo[]): void {
  const { target, text, copy, backup } = replacement;
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // A rename would replace a device or a read-only file without complaint.
  if (old && !old.isFile()) throw new Error(`it is ${old.isDirectory() ? "a folder" : "no file"}`);
  if (old) fs.accessSync(target, fs.constants.W_OK);
  makeFolder(path.dirname(target), undos);
  undos.push(() => removeCopies(replacement));
  fs.writeFileSync(copy, text);
  if (!old) return;
  // Only root may give a file away, and some file systems have no owners or modes.
  attempt(() => fs.chownSync(copy, old.uid, old.gid));
  attempt(() => fs.chmodSync(copy, old.mode));
  try {
    fs.linkSync(target, backup);
  } catch {
    fs.copyFileSync(target, backup);
  }
}

function replace({ target, copy, backup }: Replacement, undos: Undo[]): void {
  fs.renameSync(copy, target);
  undos.push(() => (fs.existsSync(backup) ? fs.renameSync(backup, target) : fs.unlinkSync(target)));
}

/** Writes all of the files, or throws a report and leaves all as they were. */
export function writeFiles(files: readonly FileToWrite[]): void {
  const replacements = files.map(replacementFor);
  const undos: Undo[] = [];
  for (const step of [prepare, replace]) {
    for (const replacement of replacements) {
      try {
        step(replacement, undos);
      } catch (error) {
        undos.reverse().forEach(attempt);
        throw cannotChange("write", replacement.path, error);
      }
    }
  }
  replacements.forEach(removeCopies);
}

function isAnotherRun(pid: number): boolean {
  try {
    // In a container, every run may have the same id.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes the copies that a killed run has left beside these files. */
export function removeAbandonedCopies(files: readonly string[]): void {
  for (const folder of new Set(files.map((file) => path.dirname(targetOf(file))))) {
    for (const name of attempt(() => fs.readdirSync(folder)) ?? []) {
      const pid = COPY_NAME.exec(name)?.[1];
      if (pid !== undefined && !isAnotherRun(Number(pid)))
        attempt(() => fs.unlinkSync(path.join(folder, name)));
    }
  }
}
