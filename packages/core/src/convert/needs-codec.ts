// Spots a bound type that JSON cannot hold, which without a codec would be a lie at run time.
import { isRelative, resolveTypesOf } from "../config/resolve-module.js";
import { outsideBrackets, withoutStrings } from "../config/user-type.js";
import { readText } from "../diagnostics/locate.js";
import type { UserType } from "../model/model.js";

// File and Blob are not here, because uploads carry them.
const NOT_JSON =
  /(?<![\w$.])(Date|bigint|BigInt|(Readonly|Weak)?(Map|Set)|URL(SearchParams)?|RegExp|(Array)?Buffer|\w+\d+(Clamped)?Array|Temporal|symbol)\b(?!\??:)/;

export function needsCodec(type: UserType, outputDir: string): boolean {
  if ("text" in type) {
    const text = withoutStrings(type.text);
    const isUnion = outsideBrackets(text)?.includes("|");
    // `Date | string` is true of a string.
    return (isUnion ? text.split("|") : [text]).every((member) => NOT_JSON.test(member));
  }
  const file = isRelative(type.module) ? resolveTypesOf(type.module, outputDir) : undefined;
  const name = type.name.replaceAll("$", "\\$");
  const declaration = new RegExp(`^(export |declare |abstract )*class ${name}(?![\\w$])`, "m");
  return file !== undefined && declaration.test(readText(file) ?? "");
}
