// Scratch files live under bench/.tmp, where the peers and this checkout's build resolve by name.
import fs from "node:fs";
import path from "node:path";

export const benchDir: string = path.dirname(import.meta.dirname);
export const repoRoot: string = path.dirname(benchDir);

export function makeScratchDir(name: string): string {
  const parent = path.join(benchDir, ".tmp");
  fs.mkdirSync(parent, { recursive: true });
  return fs.mkdtempSync(path.join(parent, `${name}-`));
}

/** Returns the file's path. */
export function writeFile(dir: string, name: string, text: string): string {
  const file = path.join(dir, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

/** Unlike `cpSync`, this makes a copy that can be edited and deleted, of a read-only folder too. */
export function copyFiles(from: string, to: string): void {
  for (const name of fs.readdirSync(from))
    writeFile(to, name, fs.readFileSync(path.join(from, name), "utf8"));
}
