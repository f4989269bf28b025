// Which of the generated files differ from what is on the disk.
import { readText } from "../core.js";
import type { GeneratedFile } from "../generate/generate-project.js";

export interface Change {
  readonly path: string;
  readonly text: string;
}

export function findChanges(files: readonly GeneratedFile[]): Change[] {
  return files.filter(({ path, text, output }) => {
    const before = readText(path);
    return before !== text && (before === undefined || output.updatesExistingFiles);
  });
}
