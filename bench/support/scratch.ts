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
