// The files that this watch has generated, so that it can delete those that it generates no more.
import fs from "node:fs";
import { attempt, cannotChange, holdsExactly } from "../core.js";
import type { Project } from "../project.js";
import type { Outcome } from "../run.js";

interface Generated {
  readonly text: string;
  /** The key of its output. */
  readonly output: string;
  readonly isRemovable: boolean;
}

/** By absolute path. */
export type GeneratedFiles = Map<string, Generated>;

export function noteGenerated(generated: GeneratedFiles, { files, changes }: Outcome): void {
  const written = new Set(changes);
  for (const file of files) {
    const { path, text, output } = file;
    // `overwrite` may have kept us from writing it.
    if (written.has(file) || holdsExactly(path, text))
      generated.set(path, { text, output: output.key, isRemovable: output.removesStaleFiles });
  }
}

/** Those that the run did not give, that still hold what we wrote, and that `overwrite` lets go. */
export function findStale(
  generated: GeneratedFiles,
  { files }: Outcome,
  { outputs }: Project,
): string[] {
  const current = new Set(files.map(({ path }) => path));
  return [...generated].flatMap(([file, { text, output, isRemovable }]) => {
    const mayGo = outputs.find(({ key }) => key === output)?.removesStaleFiles ?? isRemovable;
    if (current.has(file) || !mayGo) return [];
    // Straight from the disk, since an edit of a moment ago would be lost for good.
    return attempt(() => fs.readFileSync(file))?.equals(Buffer.from(text)) ? file : [];
  });
}

/** Also forgets every other file that the run did not give, since that is now the user's. */
export function deleteStale(
  generated: GeneratedFiles,
  stale: readonly string[],
  { files }: Outcome,
): { deleted: string[]; failures: Error[] } {
  const kept = new Set(files.map(({ path }) => path));
  const deleted: string[] = [];
  const failures: Error[] = [];
  for (const file of stale) {
    try {
      fs.rmSync(file, { force: true });
      deleted.push(file);
    } catch (error) {
      kept.add(file);
      failures.push(cannotChange("delete", file, error));
    }
  }
  for (const file of generated.keys()) if (!kept.has(file)) generated.delete(file);
  return { deleted, failures };
}
