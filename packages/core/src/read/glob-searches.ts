// tinyglobby misses the files of the folder that it starts in, if a pattern leaves that folder and
// comes back, as `../**` does. So each search has to start as far up as its patterns go.
import path from "node:path";
import { groupBy } from "../support/collections.js";
import { relativePath } from "../support/paths.js";

export interface GlobSearch {
  readonly cwd: string;
  readonly patterns: string[];
  readonly ignore: string[];
}

function escapeGlob(text: string): string {
  return text.replace(/[()[\]{}!*+?@|]/g, "\\$&");
}

/** How many folders a pattern goes up before it goes down. */
function heightOf(pattern: string): number {
  const parts = path.posix.normalize(pattern).split("/");
  return parts.filter((part) => part === "..").length;
}

/** Searches that between them find what `patterns` match from `cwd`, and that never go up. */
export function globSearches(
  patterns: readonly string[],
  ignore: readonly string[],
  cwd: string,
): GlobSearch[] {
  const startOf = (pattern: string): string =>
    path.resolve(cwd, "../".repeat(Math.max(...[pattern, ...ignore].map(heightOf))));
  return [...groupBy(patterns, startOf)].map(([start, wanted]) => {
    const wayBack = escapeGlob(relativePath(start, cwd));
    const fromStart = (pattern: string): string => path.posix.join(wayBack, pattern);
    return { cwd: start, patterns: wanted.map(fromStart), ignore: ignore.map(fromStart) };
  });
}
