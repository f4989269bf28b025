// The files that the patterns of `schema` or `documents` stand for, by the runner's rules.
import path from "node:path";
import { compareText, groupBy, isCodeFile, isFile, matchFiles } from "../../core.js";
import { asGlob, escapeGlob, type GlobDialect } from "./glob-dialects.js";

export function isGraphQLFile(file: string): boolean {
  return /\.(graphqls?|gqls?)$/.test(file);
}

export function isSchemaFile(file: string): boolean {
  return isGraphQLFile(file) || isCodeFile(file) || file.endsWith(".json");
}

function withSlashes(file: string): string {
  return file.replaceAll("\\", "/");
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
  return splitChoicesOfFolders(withSlashes(pattern)).map((each) =>
    convert(
      path.posix.normalize(path.isAbsolute(each) ? withSlashes(path.relative(cwd, each)) : each),
    ),
  );
}

/** How many folders a glob goes up before it goes down. */
function heightOf(glob: string): number {
  return glob.split("/").filter((part) => part === "..").length;
}

/**
 * tinyglobby misses the files of the folder that it starts in, if a pattern leaves that folder and
 * comes back, as `../**` does. So each search starts as far up as its patterns go.
 */
async function matchGlobs(globs: string[], ignored: string[], cwd: string): Promise<string[]> {
  const startOf = (glob: string): string =>
    path.resolve(cwd, "../".repeat(Math.max(...[glob, ...ignored].map(heightOf))));
  const found: string[][] = [];
  for (const [start, wanted] of groupBy(globs, startOf)) {
    const wayBack = escapeGlob(withSlashes(path.relative(start, cwd)));
    const fromStart = (glob: string): string => path.posix.join(wayBack, glob);
    found.push(await matchFiles(wanted.map(fromStart), ignored.map(fromStart), start));
  }
  return found.flat();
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
    ...(await matchGlobs(globs, ignored, cwd)),
  ];
  return [...new Set(files)].sort(compareText);
}
