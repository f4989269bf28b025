// What a job has written, for checking that it did the work that was timed.
import fs from "node:fs";
import path from "node:path";
import type { Job } from "./codegen.ts";

/** The text of each file in the folder's `out/`, by name. */
export function readOutput(dir: string): Map<string, string> {
  const out = path.join(dir, "out");
  const names = fs.readdirSync(out).toSorted();
  return new Map(names.map((name) => [name, fs.readFileSync(path.join(out, name), "utf8")]));
}

export function assertSameOutput(first: Job, second: Job): void {
  const [firstFiles, secondFiles] = [readOutput(first.dir), readOutput(second.dir)];
  const names = new Set([...firstFiles.keys(), ...secondFiles.keys()]);
  const different = [...names].filter((name) => firstFiles.get(name) !== secondFiles.get(name));
  if (different.length > 0)
    throw new Error(`${first.dir} and ${second.dir} differ in out/: ${different.join(", ")}.`);
}
