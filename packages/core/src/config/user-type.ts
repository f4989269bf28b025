// Reads the TypeScript types that users write in the config and in `bind`.
import type { Diagnostics, Place } from "../diagnostics/diagnostic.js";
import type { ModuleExport, UserType } from "../model/model.js";
import { fromGoSpelling } from "./go-spelling.js";

const STRING_LITERAL = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`\n]*`/g;

/** `text` with its string literals emptied, so that what is in them is not taken for code. */
export function withoutStrings(text: string): string {
  return text.replace(STRING_LITERAL, "0");
}

/** `text` with everything in brackets taken out, or nothing if they do not match. */
export function outsideBrackets(text: string): string | undefined {
  let rest = withoutStrings(text).replaceAll("=>", "=");
  const innermost = /\([^()[\]{}<>]*\)|\[[^()[\]{}<>]*\]|\{[^()[\]{}<>]*\}|<[^()[\]{}<>]*>/g;
  for (let before = ""; before !== rest;) [before, rest] = [rest, rest.replace(innermost, "_")];
  return /[()[\]{}<>]/.test(rest) ? undefined : rest;
}

/** Whether `text` can be printed where a type goes without changing the code around it. */
function staysAType(text: string): boolean {
  if (/["'`\\#]|\/[/*]/.test(withoutStrings(text))) return false;
  const outside = outsideBrackets(text);
  return outside !== undefined && !/[;,/]/.test(outside);
}

export function parseModuleExport(text: string): ModuleExport | undefined {
  // Other plugins allow `as Name` to avoid a clash, which our imports do by themselves.
  const match = /^([^"'`\n]+)#([\p{ID_Start}_$][\p{ID_Continue}$]*)(.*?)(?: as \w+)?$/u.exec(
    text.trim(),
  );
  if (!match) return undefined;
  const [, module = "", name = "", suffix = ""] = match;
  return /^($|[.<[]| *\|)/.test(suffix) && staysAType(suffix)
    ? { module, name, suffix }
    : undefined;
}

export function parseUserType(
  written: string,
  place: Place | undefined,
  diagnostics: Diagnostics,
): UserType | undefined {
  const text = written.trim().replace(/\s*\n\s*/g, " ");
  const imported = parseModuleExport(text);
  if (imported) return imported;
  const translated = fromGoSpelling(text);
  if (translated !== undefined) {
    diagnostics.error(`"${text}" is a Go type.`, `Write "${translated}".`, place);
    return undefined;
  }
  if (text !== "" && staysAType(text)) return { text };
  diagnostics.error(
    `${JSON.stringify(text)} is not a TypeScript type.`,
    'Write a type such as "string", or a module and one of its exports, such as "./money#Money".',
    place,
  );
  return undefined;
}

export function spellUserType(type: UserType): string {
  return "text" in type ? type.text : `${type.module}#${type.name}${type.suffix}`;
}
