// The request text in code. A fragment's text is written once, however many operations send it.
import {
  DEFINITION_SEPARATOR,
  LINE_WIDTH,
  stringLiteral,
  type CodeFile,
  type Model,
  type Operation,
} from "@typeqlient/core";

/** Where the line that begins at `start` ends: after a brace if one is near, or else a whole field. */
function lineEnd(text: string, start: number, width: number): number {
  const window = text.slice(start, start + width);
  const afterBrace = Math.max(window.lastIndexOf("{ "), window.lastIndexOf("} ")) + 2;
  if (afterBrace > width / 2) return start + afterBrace;
  const afterField = /^.*(?<!:|\.\.\.| on) (?![{@])/.exec(window)?.[0].length;
  return afterField ? start + afterField : text.indexOf(" ", start + width) + 1 || text.length;
}

/** One string, as literals joined by `+` where it is too long for a line. */
function wrappedString(text: string, margin: string): string {
  const width = LINE_WIDTH - margin.length - 4;
  let code = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.length - start <= width ? text.length : lineEnd(text, start, width);
    code += (start > 0 ? ` +\n${margin}` : "") + stringLiteral(text.slice(start, end));
  }
  return code;
}

/** `head` is what comes before the string on its first line. */
function assigned(head: string, text: string, margin: string): string {
  if (head.length + text.length + 4 <= LINE_WIDTH) return `${head} ${stringLiteral(text)}`;
  return `${head}\n${margin}${wrappedString(text, margin)}`;
}

/** Declares the fragments' constants, and returns a printer of each operation's `query` entry. */
export function emitFragmentTexts(model: Model, file: CodeFile): (operation: Operation) => string {
  const constants = new Map<string, string>();
  for (const { name, text } of model.fragments) {
    const constant = file.declare(`${name}Text`);
    constants.set(name, constant);
    file.add(`${assigned(`const ${constant} =`, text, "  ")};`);
  }
  return ({ text, fragments }) => {
    if (fragments.length === 0) return assigned("  query:", text, "    ");
    const parts = [wrappedString(text, "      "), ...fragments.map((name) => constants.get(name))];
    // The annotation lets a bundler drop an operation that the app does not call.
    return `  query: /* @__PURE__ */ [\n    ${parts.join(",\n    ")},\n  ].join(${stringLiteral(DEFINITION_SEPARATOR)})`;
  };
}
