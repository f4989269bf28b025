// The files that the patterns of `schema` or `documents` stand for, by the runner's rules.
import path from "node:path";
import { compareText, isCodeFile, isFile, matchFiles, relativePath } from "../../core.js";
import { asGlob, type GlobDialect } from "./glob-dialects.js";

export function isGraphQLFile(file: string): boolean {
  return /\.(graphqls?|gqls?)$/.test(file);
}

export function isSchemaFile(file: string): boolean {
  return isGraphQLFile(file) || isCodeFile(file) || file.endsWith(".json");
}

/** `{src,../lib}/*.ts` is two patterns, since each choice starts in a folder of its own. */
function splitChoicesOfFolders(pattern: string): string[] {
  const [, before, choices = "", after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  if (before === undefined || !/\{.*\/.*\}/.test(pattern)) return [pattern];
  return choices.split(",").flatMap((choice) => splitChoicesOfFolders(before + choice + after));
}

/** As a glob from `cwd`, so that brackets in the project's own path are not read as a pattern. */
function globsFrom(cwd: string, pattern: string, convert: (pattern: string) => string): string[] {
  // An empty path would come to stand for the whole of `cwd`.
  if (pattern === "") return [];
  return splitChoicesOfFolders(pattern.replaceAll("\\", "/")).map((each) =>
    convert(path.posix.normalize(path.isAbsolute(each) ? relativePath(cwd, each) : each)),
  );
}

/** In the order of their paths. A pattern that starts with `!` takes files away from all others. */
export async function matchPointers(
  patterns: readonly string[],
  cwd: string,
  dialect: GlobDialect,
): Promise<string[]> {
  const isNegated = (pattern: string): boolean => pattern.startsWith("!");
  const wanted = patterns.filter((pattern) => !isNegated(pattern));
  const ignored = patterns
    .filter(isNegated)
    .flatMap((each) => globsFrom(cwd, each.slice(1), (text) => asGlob(text, dialect, "ignored")));
  // The runner takes `[id].graphql` for a name, but `[id].tsx` for a pattern.
  const mayBeName = (pattern: string): boolean =>
    dialect === "forgiving" || isGraphQLFile(pattern) || !/[[({]/.test(pattern);
  const isPath = (pattern: string): boolean =>
    ignored.length === 0 && mayBeName(pattern) && isFile(path.resolve(cwd, pattern));
  const globs = wanted
    .filter((pattern) => !isPath(pattern))
    .flatMap((each) => globsFrom(cwd, each, (text) => asGlob(text, dialect, "wanted")));
  const files = [
    ...wanted.filter(isPath).map((pattern) => path.resolve(cwd, pattern)),
    ...(await matchFiles(globs, ignored, cwd)),
  ];
  return [...new Set(files)].sort(compareText);
}
