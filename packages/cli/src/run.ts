// One run of a project: generate, and write what has changed.
import { removeAbandonedCopies, writeFiles } from "./core.js";
import { generateProject, type GeneratedFile } from "./generate/generate-project.js";
import type { Memory } from "./generate/memory.js";
import type { Project } from "./project.js";
import { findChanges } from "./write/changes.js";
import { withoutInterruption } from "./write/signals.js";

export interface Outcome {
  /** Empty if the run has failed, unless the config allows partial outputs. */
  readonly files: readonly GeneratedFile[];
  /** Those of them that were out of date. */
  readonly changes: readonly GeneratedFile[];
  readonly failures: readonly unknown[];
}

function failedWith(...failures: unknown[]): Outcome {
  return { files: [], changes: [], failures };
}

export async function run(project: Project, memory: Memory, isCheck: boolean): Promise<Outcome> {
  const { files, failures } = await generateProject(project, memory);
  if (failures.length > 0 && !project.allowsPartialOutputs) return failedWith(...failures);
  const changes = findChanges(files);
  if (isCheck) return { files, changes, failures };
  try {
    removeAbandonedCopies(files.map(({ path }) => path));
    if (changes.length > 0) await withoutInterruption(() => writeFiles(changes));
    return { files, changes, failures };
  } catch (error) {
    return failedWith(...failures, error);
  }
}
