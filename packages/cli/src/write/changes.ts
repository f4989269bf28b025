// Which of the generated files differ from what is on the disk.
import { holdsExactly, kindOf } from "../core.js";
import type { GeneratedFile } from "../generate/generate-project.js";

export function findChanges(files: readonly GeneratedFile[]): GeneratedFile[] {
  // If two outputs of plugins name one file, the last has its way.
  const byPath = new Map(files.map((file) => [file.path, file]));
  return [...byPath.values()].filter(
    ({ path, text, output }) =>
      !holdsExactly(path, text) && (output.updatesExistingFiles || !kindOf(path)),
  );
}
