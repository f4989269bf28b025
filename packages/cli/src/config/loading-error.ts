// The report for a config that is code and fails to load: what went wrong, and at which line.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { displayPath, messageOf, readText } from "../core.js";
import { inputError, type PlaceInFile } from "../input-error.js";

/** A path or a file URL and its line, in a stack or in the message of a syntax error. */
const FRAME = /((?:file:\/\/|[A-Z]:)?[\\/].*?):(\d+)(?::\d+)?\)?$/gm;

/** The first line of the user's own code that the error names. */
function lineNamedBy(error: Error, folder: string): PlaceInFile | undefined {
  for (const [, name = "", line] of `${error.message}\n${error.stack}`.matchAll(FRAME)) {
    const file = name.startsWith("file:") ? fileURLToPath(name) : path.resolve(name);
    if (/^\.\.|node_modules/.test(path.relative(folder, file))) continue;
    const text = readText(file);
    if (text === undefined) continue;
    // jiti keeps the lines of the code that it compiles, but not the columns.
    const before = new RegExp(`^(?:[^\\n]*\\n){${Number(line) - 1}}[ \\t]*`).exec(text);
    if (before) return { file, text, offset: before[0].length };
  }
  return undefined;
}

function placeOfImport(module: string, file: string): PlaceInFile | undefined {
  const text = readText(file) ?? "";
  const offset = Math.max(text.indexOf(`"${module}"`), text.indexOf(`'${module}'`));
  return offset < 0 ? undefined : { file, text, offset };
}

export function loadingError(file: string, error: unknown): Error {
  const [firstLine = ""] = messageOf(error).split("\n");
  const message = `Cannot load ${displayPath(file)}. ${firstLine.trim().replace(/\.?$/, ".")}`;
  const missing = /^Cannot find (?:module|package) '(.+?)'/.exec(firstLine)?.[1];
  if (missing === undefined) {
    const place = error instanceof Error ? lineNamedBy(error, path.dirname(file)) : undefined;
    return inputError(message, "Correct the code.", place);
  }
  const [importer = file] = (error as { requireStack?: string[] }).requireStack ?? [];
  const fix = /^[./]/.test(missing)
    ? "Correct the path."
    : 'Install it. If it is an alias from "paths" in a tsconfig.json, write a relative path instead.';
  return inputError(message, fix, placeOfImport(missing, importer));
}
