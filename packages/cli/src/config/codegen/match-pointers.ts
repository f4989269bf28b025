// The files that the patterns of `schema` or `documents` stand for, by the runner's rules.
import path from "node:path";
import { compareText, isCodeFile, isFile, matchFiles } from "../../core.js";

export function isGraphQLFile(file: string): boolean {
  return /\.(graphqls?|gqls?)$/.test(file);
}

export function isSchemaFile(file: string): boolean {
  return isGraphQLFile(file) || isCodeFile(file) || file.endsWith(".json");
}

/** To the runner, `app/(shop)` is the name of a folder, while `*.(ts|tsx)` and `!(a)` are patterns. */
function asGlob(pattern: string): string {
  return pattern.replaceAll("\\", "/").replace(/(?<![?*+@!])\(([^()|]*)\)/g, "\\($1\\)");
}

/** In the order of their paths. A pattern that starts with `!` takes files away from all others. */
export async function matchPointers(patterns: readonly string[], cwd: string): Promise<string[]> {
  const isNegated = (pattern: string): boolean => pattern.startsWith("!");
  const wanted = patterns.filter((pattern) => !isNegated(pattern));
  const ignored = patterns.filter(isNegated).map((pattern) => asGlob(pattern.slice(1)));
  const isPath = (pattern: string): boolean =>
    ignored.length === 0 && isFile(path.resolve(cwd, pattern));
  const globs = wanted.filter((pattern) => !isPath(pattern)).map(asGlob);
  const files = [
    ...wanted.filter(isPath).map((pattern) => path.resolve(cwd, pattern)),
    ...(globs.length > 0 ? await matchFiles(globs, ignored, cwd) : []),
  ];
  return [...new Set(files)].sort(compareText);
}
