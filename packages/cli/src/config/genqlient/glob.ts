// genqlient's patterns: `*`, `?`, `**`, `[a-z]`, `[!a]` and `{a,b}`. Unlike the runner's, they match
// names that start with a dot, and `(`, `|` and a leading `!` mean nothing.
import path from "node:path";
import { isFile, kindOf, list } from "../../core.js";

/** An escaped character, a class, or any other character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])+\]|./gsu;

function tokensOf(pattern: string): string[] {
  return pattern.match(TOKEN) ?? [];
}

/** `a.{b,c}` gives `a.b` and `a.c`. A `{` that is never closed stays. */
function expandBraces(tokens: readonly string[]): string[] {
  const open = tokens.lastIndexOf("{");
  const close = tokens.indexOf("}", open);
  if (open < 0 || close < 0) return [tokens.join("")];
  const choices: string[][] = [[]];
  for (const token of tokens.slice(open + 1, close)) {
    if (token === ",") choices.push([]);
    else choices.at(-1)?.push(token);
  }
  return choices.flatMap((choice) =>
    expandBraces([...tokens.slice(0, open), ...choice, ...tokens.slice(close + 1)]),
  );
}

function isWildcard(token: string): boolean {
  return /^(?:[*?]|\[.+)$/s.test(token);
}

function unescape(text: string): string {
  return text.replace(/\\(.)/gsu, "$1");
}

function literally(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function classSource(token: string): string {
  const [, negation, members = ""] = /^\[([!^]?)(.*)\]$/s.exec(token) ?? [];
  const ranges = unescape(members).replace(/(.)(?:-(.))?/gsu, (_, low: string, high = low) =>
    low <= high ? `${literally(low)}-${literally(high)}` : "",
  );
  return `[${negation ? "^" : ""}${ranges}]`;
}

function sourceOf(token: string): string {
  if (token === "*") return ".*";
  if (token === "?") return ".";
  return isWildcard(token) ? classSource(token) : literally(unescape(token));
}

function namesMatching(segment: string, folder: string): string[] {
  const tokens = tokensOf(segment);
  if (!tokens.some(isWildcard)) return [unescape(segment)];
  const expression = new RegExp(`^${tokens.map(sourceOf).join("")}$`, "su");
  return list(folder).filter((name) => expression.test(name));
}

function walk(start: string, segments: readonly string[]): string[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return isFile(start) ? [start] : [];
  if (segment !== "**")
    return namesMatching(segment, start).flatMap((name) => walk(path.join(start, name), rest));
  const folders = list(start)
    .map((name) => path.join(start, name))
    .filter((entry) => kindOf(entry) === "folder");
  return [
    ...walk(start, rest.length > 0 ? rest : ["*"]),
    ...folders.flatMap((folder) => walk(folder, segments)),
  ];
}

/** Absolute paths, perhaps with repeats. Nothing in the path of `folder` is taken for a pattern. */
export function matchGlob(pattern: string, folder: string): string[] {
  const { root } = path.parse(pattern);
  const relative = path.normalize(pattern.slice(root.length)).replaceAll(path.sep, "/");
  return expandBraces(tokensOf(relative)).flatMap((each) =>
    walk(path.resolve(folder, root), each.split("/")),
  );
}
