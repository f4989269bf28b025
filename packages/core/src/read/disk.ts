// The only file that reads the disk. Nothing here throws for a file that is missing.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { attempt } from "../support/attempt.js";
import { getOrCreate } from "../support/collections.js";
import type { Files, GoPackage, GoPackageSearch } from "../support/files.js";
import { answerTo, diskObserver } from "./disk-observer.js";
import { globSearches } from "./glob-searches.js";

function askOf<T>(file: string, topic: string, ask: () => T): T | undefined {
  return answerTo({ topic, path: file, dependsOn: "entry", ask: () => attempt(ask) });
}

interface Content {
  readonly text: string;
  readonly encoding: "UTF-8" | "UTF-16" | "a code page";
}

function decode(bytes: Buffer): Content {
  if (!["fffe", "feff"].includes(bytes.toString("hex", 0, 2)))
    return { text: bytes.toString("utf8"), encoding: isUtf8(bytes) ? "UTF-8" : "a code page" };
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (bytes[0] === 0xfe ? units.swap16() : units).toString("utf16le");
  return { text, encoding: "UTF-16" };
}

function bytesOf(file: string): Buffer | undefined {
  return askOf(file, "content", () => fs.readFileSync(file));
}

/** Decoding takes far longer than reading, and watch mode gives the same buffer until a file changes. */
const decoded = new WeakMap<Buffer, Content>();

function contentOf(file: string): Content | undefined {
  const bytes = bytesOf(file);
  return bytes && getOrCreate(decoded, bytes, () => decode(bytes));
}

/** UTF-8, unless a byte-order mark says UTF-16. */
export function readText(file: string): string | undefined {
  return contentOf(file)?.text;
}

export function encodingOf(file: string): Content["encoding"] | undefined {
  return contentOf(file)?.encoding;
}

/** Whether the file has the very bytes that writing `text` would give it. */
export function holdsExactly(file: string, text: string): boolean {
  const bytes = bytesOf(file);
  if (!bytes) return false;
  const content = decoded.get(bytes);
  // Comparing texts is quicker than encoding one. But U+FFFD is also how a lone surrogate is
  // written, so with that character only the bytes can tell.
  if (content?.encoding === "UTF-8" && !content.text.includes("\uFFFD"))
    return content.text === text;
  return bytes.equals(Buffer.from(text));
}

/** The first bytes of a file, in hex. */
export function readStart(file: string, length: number): string | undefined {
  return askOf(file, `first ${length} bytes`, () => {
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
  return askOf(file, "kind", () => {
    const entry = statOf(file);
    if (entry) return entry.isDirectory() ? "folder" : "file";
    return fs.lstatSync(file, { throwIfNoEntry: false }) && "broken link";
  });
}

export function isFile(file: string): boolean {
  return askOf(file, "is a file", () => statOf(file)?.isFile()) ?? false;
}

export function modifiedAt(file: string): number | undefined {
  return askOf(file, "modified at", () => statOf(file)?.mtimeMs);
}

export function isWritable(file: string): boolean {
  return askOf(file, "is writable", () => fs.accessSync(file, fs.constants.W_OK) ?? true) ?? false;
}

function entriesOf(folder: string): fs.Dirent[] {
  const ask = (): fs.Dirent[] =>
    attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
  return answerTo({ topic: "entries", path: folder, dependsOn: "listing", ask });
}

/** A search is a question of its own, so that a new file which it does not find changes nothing. */
function search(folder: string, terms: readonly unknown[], ask: () => string[]): string[] {
  const topic = `search ${JSON.stringify(terms)}`;
  return [...answerTo({ topic, path: folder, dependsOn: "other questions", ask })];
}

/** What editors keep beside a file while it is open or being saved. */
const SCRATCH_FILE = /^\.#|^#.*#$|~$|\.(sw[a-px]|tmp|kate-swp|crswap)$|___jb_\w+___$|^4913$/;

/** The names in a folder, without the scratch files of editors. */
export function list(folder: string): string[] {
  return search(folder, [], () =>
    entriesOf(folder).flatMap((entry) =>
      SCRATCH_FILE.test(entry.name) && !entry.isDirectory() ? [] : entry.name,
    ),
  );
}

/** The file that `require(module)` would load from `folder`. */
export function resolveAsRequire(module: string, folder: string): string | undefined {
  const { resolve } = createRequire(path.resolve(folder, "_"));
  const file = attempt(() => resolve(module));
  // Asking where the module would be lets watch mode notice when it is installed.
  if (file === undefined && diskObserver())
    for (const root of resolve.paths(module) ?? []) kindOf(path.resolve(root, module));
  return file;
}

/** Has tinyglobby walk the disk through this file. */
const WALKER = {
  readdirSync: entriesOf,
  realpathSync: (link: string): string => {
    kindOf(link);
    return askOf(link, "real path", () => fs.realpathSync(link)) ?? link;
  },
} as unknown as typeof fs;

/**
 * The files that the runner's patterns match. Unlike `glob`, it looks into `node_modules`, and a
 * folder stands for everything in it.
 */
export async function matchFiles(
  patterns: readonly string[],
  ignore: readonly string[],
  cwd: string,
): Promise<string[]> {
  if (patterns.length === 0) return [];
  const { globSync } = await import("tinyglobby");
  return globSearches(patterns, ignore, cwd).flatMap((each) =>
    search(each.cwd, [each.patterns, each.ignore], () =>
      globSync({ ...each, absolute: true, fs: WALKER }).map((file) => path.resolve(file)),
    ),
  );
}

/** A pattern such as `schema/*.graphql`. Listing the folder is quicker than loading the library. */
const ONE_FOLDER = /^((?:[\w.@ -]*\/)*)\*([\w.]+)$/;

/** The absolute paths of the files that match, outside `node_modules`. */
export async function glob(patterns: readonly string[], cwd: string): Promise<string[]> {
  const simple = patterns.map((pattern) => ONE_FOLDER.exec(pattern));
  if (!simple.every((match) => match !== null))
    return matchFiles(patterns, ["**/node_modules/**"], path.resolve(cwd));
  return search(cwd, [patterns], () =>
    simple.flatMap(([, folder = "", ending = ""]) =>
      entriesOf(path.resolve(cwd, folder))
        .filter(({ name }) => name.endsWith(ending))
        .map(({ name }) => path.resolve(cwd, folder, name)),
    ),
  );
}

/** One line for each package, with tabs between its import path, its folder and its files. */
const GO_LIST_FORMAT =
  "{{.ImportPath}}\t{{.Dir}}{{range .GoFiles}}\t{{.}}{{end}}{{range .CgoFiles}}\t{{.}}{{end}}";

function parseGoPackage(line: string): GoPackage {
  const [importPath = "", folder = "", ...names] = line.split("\t");
  // Listing the folder lets watch mode notice a new file in the package.
  if (diskObserver()) list(folder);
  return { importPath, sources: names.map((name) => path.join(folder, name)) };
}

async function findGoPackages(pattern: string, folder: string): Promise<GoPackageSearch> {
  const { execFile } = await import("node:child_process");
  await diskObserver()?.beforeGoSearch(pattern, folder);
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
