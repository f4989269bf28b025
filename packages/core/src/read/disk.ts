// The only file that touches the disk. Nothing here throws for a file that is missing.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Files, GoPackage, GoPackageSearch } from "../support/files.js";

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function hasUtf16Mark(bytes: Buffer): boolean {
  return ["fffe", "feff"].includes(bytes.toString("hex", 0, 2));
}

/** UTF-8, unless a byte-order mark says UTF-16. */
export function readText(file: string): string | undefined {
  const bytes = attempt(() => fs.readFileSync(file));
  if (!bytes || !hasUtf16Mark(bytes)) return bytes?.toString("utf8");
  const units = bytes.subarray(0, bytes.length & ~1);
  return (bytes[0] === 0xfe ? units.swap16() : units).toString("utf16le");
}

export function encodingOf(file: string): "UTF-8" | "UTF-16" | "a code page" | undefined {
  const bytes = attempt(() => fs.readFileSync(file));
  if (!bytes) return undefined;
  if (hasUtf16Mark(bytes)) return "UTF-16";
  return isUtf8(bytes) ? "UTF-8" : "a code page";
}

/** The first bytes of a file, in hex. */
export function readStart(file: string, length: number): string | undefined {
  return attempt(() => {
    const descriptor = fs.openSync(file, "r");
    try {
      const bytes = Buffer.alloc(length);
      return bytes.toString("hex", 0, fs.readSync(descriptor, bytes));
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

function statOf(file: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
}

export function kindOf(file: string): "file" | "folder" | "broken link" | undefined {
  const entry = statOf(file);
  if (entry) return entry.isDirectory() ? "folder" : "file";
  return attempt(() => fs.lstatSync(file, { throwIfNoEntry: false })) && "broken link";
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

export function modifiedAt(file: string): number | undefined {
  return statOf(file)?.mtimeMs;
}

export function isWritable(file: string): boolean {
  return attempt(() => fs.accessSync(file, fs.constants.W_OK) ?? true) ?? false;
}

export function list(folder: string): string[] {
  return attempt(() => fs.readdirSync(folder)) ?? [];
}

/** The file that `require(module)` would load from `folder`. */
export function resolveAsRequire(module: string, folder: string): string | undefined {
  return attempt(() => createRequire(path.resolve(folder, "_")).resolve(module));
}

/** A pattern such as `schema/*.graphql`. Listing the folder is quicker than loading the library. */
const ONE_FOLDER = /^((?:[\w.@ -]*\/)*)\*([\w.]+)$/;

/** The absolute paths of the files that match, outside `node_modules`. */
export async function glob(patterns: readonly string[], cwd: string): Promise<string[]> {
  const simple = patterns.map((pattern) => ONE_FOLDER.exec(pattern));
  if (simple.every((match) => match !== null)) {
    return simple.flatMap(([, folder = "", ending = ""]) => {
      const names = list(path.resolve(cwd, folder)).filter((name) => name.endsWith(ending));
      return names.map((name) => path.resolve(cwd, folder, name));
    });
  }
  const { globSync } = await import("tinyglobby");
  const ignore = ["**/node_modules/**"];
  return globSync([...patterns], { cwd: path.resolve(cwd), absolute: true, ignore }).map((file) =>
    path.resolve(file),
  );
}

/**
 * The files that the runner's patterns match. Unlike `glob`, it looks into `node_modules`, and a
 * folder stands for everything in it.
 */
export async function matchFiles(
  patterns: readonly string[],
  ignore: readonly string[],
  cwd: string,
): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  return globSync([...patterns], { cwd, absolute: true, ignore: [...ignore] }).map((file) =>
    path.resolve(file),
  );
}

/** One line for each package, with tabs between its import path, its folder and its files. */
const GO_LIST_FORMAT =
  "{{.ImportPath}}\t{{.Dir}}{{range .GoFiles}}\t{{.}}{{end}}{{range .CgoFiles}}\t{{.}}{{end}}";

function parseGoPackage(line: string): GoPackage {
  const [importPath = "", folder = "", ...names] = line.split("\t");
  return { importPath, sources: names.map((name) => path.join(folder, name)) };
}

async function findGoPackages(pattern: string, folder: string): Promise<GoPackageSearch> {
  const { execFile } = await import("node:child_process");
  // With -find, a package may import the client that we have yet to write.
  const args = ["list", "-find", "-f", GO_LIST_FORMAT, "--", pattern];
  return new Promise((resolve) => {
    execFile("go", args, { cwd: folder, maxBuffer: Infinity }, (error, stdout, stderr) => {
      const packages = stdout.split("\n").filter(Boolean).map(parseGoPackage);
      if (error?.code === "ENOENT") resolve({ kind: "no toolchain" });
      else if (!error && packages.length > 0) resolve({ kind: "found", packages });
      else
        resolve({
          kind: "failed",
          reason: (stderr.trim() || (error?.message ?? "it matches no package")).replace(
            /\s+/g,
            " ",
          ),
        });
    });
  });
}

export const disk: Files = { readText, isFile, list, findGoPackages };
