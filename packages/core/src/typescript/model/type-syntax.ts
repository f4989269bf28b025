// Parses the TypeScript types that users write in the config and in `bind`. It knows the forms that
// decide how a value is converted. Any other form is `other`, and is left to the compiler.
// Enter at `syntaxOf`.
import type { UserType } from "./model.js";

export type TypeSyntax = { readonly text: string } & (
  | { readonly kind: "name"; readonly name: string; readonly parts: readonly TypeSyntax[] }
  | { readonly kind: "array"; readonly item: TypeSyntax; readonly isReadonly: boolean }
  | { readonly kind: "union" | "intersection" | "tuple"; readonly parts: readonly TypeSyntax[] }
  /** A `dictionary` is an object type that has only an index signature. */
  | { readonly kind: "object" | "dictionary"; readonly parts: readonly TypeSyntax[] }
  | { readonly kind: "literal" | "other" }
);

/** A word, a literal or a sign, or an opening bracket with all that is up to its closing one. */
interface Token {
  readonly value: string;
  readonly start: number;
  end: number;
  readonly inside: Token[];
}

/** The source of a pattern for one JavaScript identifier. */
export const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/u.source;
const LITERAL = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`\n]*`|-?\d[\w.]*/.source;
const TOKEN = new RegExp(`${WORD}(?:\\.${WORD})*|${LITERAL}|=>|\\S`, "gu");
const IS_NAME = new RegExp(`^${WORD}`, "u");
const IS_LITERAL = new RegExp(`^(?:${LITERAL}|true|false)$`);
const IS_SIGN = /^(=>|[|&,;:?.=+-])$/;
const CLOSERS = new Map(["()", "[]", "{}", "<>"].map((pair) => [pair[0], pair[1]]));
const MAX_DEPTH = 100;

function tokenize(text: string): Token[] | undefined {
  const top: Token[] = [];
  const open: Token[] = [];
  for (const { 0: value, index: start } of text.matchAll(TOKEN)) {
    const end = start + value.length;
    const parent = open.at(-1);
    if (parent && value === CLOSERS.get(parent.value)) {
      parent.end = end;
      open.pop();
      continue;
    }
    const token = { value, start, end, inside: [] };
    (parent?.inside ?? top).push(token);
    if (CLOSERS.has(value)) open.push(token);
    else if (![IS_NAME, IS_LITERAL, IS_SIGN].some((form) => form.test(value))) return undefined;
    if (open.length > MAX_DEPTH) return undefined;
  }
  return open.length === 0 ? top : undefined;
}

function split(tokens: readonly Token[], ...signs: string[]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (signs.includes(token.value)) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}

function parseTokens(tokens: readonly Token[], source: string): TypeSyntax {
  const [first, second] = tokens;
  const last = tokens.at(-1);
  if (!first || !last) return { kind: "other", text: "" };
  const text = source.slice(first.start, last.end);
  const parse = (run: readonly Token[]): TypeSyntax => parseTokens(run, source);
  const has = (sign: string): boolean => tokens.some(({ value }) => value === sign);

  if (has("=>") || has("extends")) return { kind: "other", text };
  if (has("|")) return { kind: "union", text, parts: split(tokens, "|").map(parse) };
  if (has("&")) return { kind: "intersection", text, parts: split(tokens, "&").map(parse) };
  if (second && first.value !== "keyof" && last.value === "[" && last.inside.length === 0) {
    const isReadonly = first.value === "readonly";
    return { kind: "array", text, isReadonly, item: parse(tokens.slice(Number(isReadonly), -1)) };
  }
  if (first.value === "readonly") return { ...parse(tokens.slice(1)), text };
  if (!second && IS_LITERAL.test(first.value)) return { kind: "literal", text };
  if (IS_NAME.test(first.value) && (!second || (second === last && second.value === "<"))) {
    const name = first.value.replace(/^globalThis\./, "");
    const parts = split(second?.inside ?? [], ",").map(parse);
    return parts[0] && (name === "Array" || name === "ReadonlyArray")
      ? { kind: "array", text, isReadonly: name !== "Array", item: parts[0] }
      : { kind: "name", text, name, parts };
  }
  if (second) return { kind: "other", text };
  if (first.value === "(") return parse(first.inside);

  const members = split(first.inside, ",", ";");
  const parts = members.map((run) => parse(run.slice(run.findIndex(isColon) + 1)));
  if (first.value === "[") return { kind: "tuple", text, parts };
  const isIndex = ([key]: Token[]): boolean => key?.inside[2]?.value === "string";
  const isDictionary = members.length > 0 && members.every(isIndex);
  return { kind: isDictionary ? "dictionary" : "object", text, parts };
}

function isColon({ value }: Token): boolean {
  return value === ":";
}

/** Returns nothing for text that, printed where a type goes, would change the code around it. */
export function parseType(text: string): TypeSyntax | undefined {
  const tokens = tokenize(text);
  const isOneType = tokens?.length && !tokens.some(({ value }) => /^[,;=]$/.test(value));
  return tokens && isOneType ? parseTokens(tokens, text) : undefined;
}

/** Stands for the `./money#Money` in a type, so that it is never taken for a global. */
export const IMPORTED = "$imported";

const parsed = new WeakMap<UserType, TypeSyntax>();

export function syntaxOf(type: UserType): TypeSyntax {
  let syntax = parsed.get(type);
  if (!syntax) {
    const text = "text" in type ? type.text : (type.prefix ?? "") + IMPORTED + type.suffix;
    parsed.set(type, (syntax = parseType(text) ?? { kind: "other", text }));
  }
  return syntax;
}

/** The reverse of `syntaxOf`, for text that was made from parts of the syntax of `origin`. */
export function userTypeFrom(text: string, origin: UserType): UserType {
  const at = text.indexOf(IMPORTED);
  if ("text" in origin || at < 0) return { text };
  const { module, name } = origin;
  const suffix = text.slice(at + IMPORTED.length);
  return at === 0 ? { module, name, suffix } : { module, name, suffix, prefix: text.slice(0, at) };
}

/** The members of a union, however it is nested. Any other type is its own only member. */
export function membersOf(type: TypeSyntax): TypeSyntax[] {
  return type.kind === "union" ? type.parts.flatMap(membersOf) : [type];
}

/** The name of a type that is only a name, such as `Date`. Otherwise it is empty. */
export function bareName(type: TypeSyntax): string {
  return type.kind === "name" && type.parts.length === 0 ? type.name : "";
}

export function hasMember(type: TypeSyntax, ...names: string[]): boolean {
  return membersOf(type).some((member) => names.includes(bareName(member)));
}

export function withoutNullish(type: TypeSyntax): TypeSyntax {
  const all = membersOf(type);
  const parts = all.filter((member) => !hasMember(member, "null", "undefined"));
  if (parts.length === 1) return parts[0] as TypeSyntax;
  if (parts.length === 0 || parts.length === all.length) return type;
  return { kind: "union", parts, text: parts.map(asOperand).join(" | ") };
}

/** What is inside `depth` levels of arrays, any of which may be nullable. */
export function itemAt(type: TypeSyntax, depth: number): TypeSyntax | undefined {
  if (depth === 0) return type;
  const present = withoutNullish(type);
  return present.kind === "array" ? itemAt(present.item, depth - 1) : undefined;
}

/** The types that a type is directly made of. */
export function partsIn(type: TypeSyntax): readonly TypeSyntax[] {
  if (type.kind === "array") return [type.item];
  return "parts" in type ? type.parts : [];
}

/** The text of a type, in parentheses if a `[]` after it would bind to only a part of it. */
export function asOperand({ kind, text }: TypeSyntax): string {
  const isLoose =
    kind === "union" ||
    kind === "intersection" ||
    text.startsWith("readonly ") ||
    (kind === "other" && /[\s=]/.test(text));
  return isLoose ? `(${text})` : text;
}
