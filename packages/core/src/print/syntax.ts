// Small pieces of TypeScript. All escaping of users' text happens here.
import { isIdentifier } from "../naming/identifiers.js";

export const LINE_WIDTH = 100;

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
}

/** A key in a type. */
export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function literalKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : propertyKey(name);
}

export function propertyAccess(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${stringLiteral(name)}]`;
}

/** `items` between `open` and `close`, on one line if it fits, or else one to a line. */
export function commaList(
  open: string,
  items: readonly string[],
  close: string,
  margin = "",
): string {
  const line = `${margin}${open}${items.join(", ")}${close}`;
  if (line.length <= LINE_WIDTH || items.length === 0) return line;
  const inner = `\n${margin}  `;
  return `${margin}${open.trimEnd()}${inner}${items.join(`,${inner}`)},\n${margin}${close.trimStart()}`;
}

/** A type alias for a union, on one line if it fits. */
export function unionAlias(name: string, members: readonly string[]): string {
  const line = `export type ${name} = ${members.join(" | ") || "never"};`;
  if (line.length <= LINE_WIDTH || members.length < 2) return line;
  return `export type ${name} =\n  | ${members.join("\n  | ")};`;
}

/** Joins `words` with spaces into lines of at most `width`, where it can. */
export function fillLines(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of words) {
    if (line === undefined) {
      line = word;
    } else if (line.length + 1 + word.length <= width) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      line = word;
    }
  }
  return line === undefined ? lines : [...lines, line];
}

/** Neither ends the comment nor reads as a tag or a compiler directive. */
function escapeComment(text: string): string {
  return text
    .trim()
    .replaceAll("*/", "*\\/")
    .replace(/(?<![\w`])@/g, "\\@");
}

export interface Documented {
  readonly description?: string | undefined;
  readonly deprecationReason?: string | undefined;
}

/** A JSDoc comment and the line end after it, or nothing. */
export function jsDoc({ description, deprecationReason }: Documented, margin = ""): string {
  let text = description ? escapeComment(description) : "";
  if (deprecationReason !== undefined) {
    text += `${text && "\n"}@deprecated ${escapeComment(deprecationReason)}`.trimEnd();
  }
  if (text === "") return "";
  if (margin.length + text.length + 7 <= LINE_WIDTH && !/[\r\n\u2028\u2029]/.test(text)) {
    return `${margin}/** ${text} */\n`;
  }
  const width = LINE_WIDTH - margin.length - 3;
  let comment = `${margin}/**\n`;
  for (const paragraph of text.split(/\r\n|[\r\n\u2028\u2029]/)) {
    for (const line of paragraph.length > width
      ? fillLines(paragraph.split(" "), width)
      : [paragraph]) {
      comment += `${`${margin} * ${line}`.trimEnd()}\n`;
    }
  }
  return `${comment}${margin} */\n`;
}
