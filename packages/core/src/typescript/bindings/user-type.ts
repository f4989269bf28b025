// Reads the TypeScript types, and the exports of modules, that users name in the config and in `bind`.
import type { Diagnostics, Place } from "../../diagnostics/diagnostic.js";
import type { ModuleExport, UserType } from "../model/model.js";
import { IMPORTED, parseType, WORD } from "../model/type-syntax.js";
import { fromGoSpelling } from "./go-spelling.js";
import type { ConfigValue } from "../../read/config/config-value.js";

/** What may come before the module, as in `readonly (./money#Money | null)[]`. */
const PREFIX = /(?:readonly +|\( *|\w+< *|\w+ *\| *)*/.source;
// As in other plugins, a second `#` names a member of a namespace. Their `as Name` avoids a clash,
// which our imports do by themselves.
const MODULE_EXPORT = new RegExp(
  `^(${PREFIX})([^"'\`\\n“”‘’]+?)#(${WORD})((?:#${WORD})*)((?:[.<[]| *[|)>]).*?)?(?: as \\w+)?$`,
  "u",
);

function parseModuleExport(text: string): ModuleExport | undefined {
  const match = MODULE_EXPORT.exec(text.trim());
  if (!match) return undefined;
  const [, prefix = "", module = "", name = "", members = "", rest = ""] = match;
  const suffix = members.replaceAll("#", ".") + rest;
  if (!parseType(prefix + IMPORTED + suffix)) return undefined;
  return prefix === "" ? { module, name, suffix } : { module, name, suffix, prefix };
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
  if (parseType(text)) return { text };
  diagnostics.error(
    `${JSON.stringify(text)} is not a TypeScript type.`,
    /[“”‘’]/.test(text)
      ? "Replace its curly quotes with straight ones."
      : 'Write a type such as "string", or a module and one of its exports, such as "./money#Money".',
    place,
  );
  return undefined;
}

export function spellUserType(type: UserType): string {
  if ("text" in type) return type.text;
  return `${type.prefix ?? ""}${type.module}#${type.name}${type.suffix}`;
}

/** A setting that names a function or another value, such as `./money#Money.parse`. */
export function readModuleExport(config: ConfigValue, example: string): ModuleExport | undefined {
  const expected = `a module and one of its exports, such as "${example}"`;
  const text = config.string(expected);
  if (text === undefined) return undefined;
  const parsed = parseModuleExport(text);
  return parsed && !parsed.prefix && /^(\.[\w$]+)*$/.test(parsed.suffix)
    ? parsed
    : config.reject(expected);
}
