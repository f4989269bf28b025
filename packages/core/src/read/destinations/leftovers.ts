// Finds the files that an output once had and no longer produces. They would still be imported,
// and be out of date. We name them. Only watch mode deletes any, and only those that it generated.
import path from "node:path";
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import { readOrigin } from "../../support/header.js";
import { COLOCATED_ENDING, COLOCATED_FOLDERS } from "../../support/output-path.js";
import { displayPath } from "../../support/paths.js";
import { glob, isFile, list, readText } from "../disk.js";
import { isGeneratedCode } from "./ownership.js";

export interface LeftoverSearch {
  readonly output: string;
  /** Whether this or any other output writes the file, whose path is absolute. */
  readonly isProduced: (file: string) => boolean;
  readonly isColocated: boolean;
  /** The output's `documents`, which say where its sources are and were. */
  readonly documentPatterns: readonly string[];
  readonly cwd: string;
}

function filesIn(folder: string): string[] {
  return list(folder).map((name) => path.join(folder, name));
}

/** The pattern for the generated files beside whatever `pattern` matches. */
function besideMatches(pattern: string): string {
  const folders = /\{[^}]*\//.test(pattern)
    ? `${pattern.replace(/[^/]*\{.*/, "")}**/`
    : pattern.replace(/(?<=^|\/)\*\*$/, "**/").replace(/[^/]*$/, "");
  return `${folders}*${COLOCATED_ENDING}`;
}

/** The colocated files that the index from the last run exports. */
function exportedBefore(folder: string): string[] {
  const index = readText(path.join(folder, "index.ts")) ?? "";
  const specifiers = index.matchAll(/from ["'](\.[^\n]*)\.generated(?:\.\w+)?["']/g);
  return [...specifiers].map(([, stem]) => path.resolve(folder, stem + COLOCATED_ENDING));
}

/** Another config may colocate in the same folders, and its files are not ours to judge. */
function isFromOutput(file: string, code: string, folder: string): boolean {
  const origin = readOrigin(code);
  const near = (name: string): string => path.resolve(path.dirname(file), name);
  return (
    origin !== undefined &&
    (near(origin.output) === folder || !origin.sources.map(near).some(isFile))
  );
}

export function leftoverWarning(file: string): string {
  return `${displayPath(file)} is no longer generated, and is out of date. Delete it.`;
}

export function warnOfLeftover(file: string, diagnostics: Diagnostics): void {
  diagnostics.warn(leftoverWarning(file));
}

export async function warnOfLeftovers(
  search: LeftoverSearch,
  diagnostics: Diagnostics,
): Promise<void> {
  const { output, isProduced, documentPatterns, cwd } = search;
  // The output may have been a file then and be a folder now, or the other way round.
  const folder = path.resolve(output).replace(/\.[cm]?tsx?$/, "");
  const inSubfolders = COLOCATED_FOLDERS.flatMap((name) => filesIn(path.join(folder, name)));
  const inOutput = new Set([
    ...[".ts", ".tsx", ".mts", ".cts"].map((ending) => folder + ending),
    ...filesIn(folder),
    ...inSubfolders,
  ]);
  const listed = exportedBefore(folder);
  const wasColocated = search.isColocated || listed.length + inSubfolders.length > 0;
  const besideSources = wasColocated ? await glob(documentPatterns.map(besideMatches), cwd) : [];

  for (const file of [...new Set([...inOutput, ...listed, ...besideSources])].sort()) {
    // A compiler copies the header into the `.d.ts` that it emits beside a source.
    if (!/(?<!\.d)\.[cm]?tsx?$/.test(file) || isProduced(file)) continue;
    const code = readText(file) ?? "";
    if (!isGeneratedCode(code)) continue;
    if (
      file.endsWith(COLOCATED_ENDING) && readOrigin(code)
        ? isFromOutput(file, code, folder)
        : inOutput.has(file)
    ) {
      warnOfLeftover(file, diagnostics);
    }
  }
}
