// The request text in code. A fragment's text is written once, however many operations send it.
import {
  DEFINITION_SEPARATOR,
  fillLines,
  LINE_WIDTH,
  stringLiteral,
  type CodeFile,
  type Model,
  type Operation,
} from "@typeqlient/core";

/** One string, as literals joined by `+` where it is too long for a line. */
function wrappedString(text: string, margin: string): string {
  const lines = fillLines(text.split(" "), LINE_WIDTH - margin.length - 5);
  const literals = lines.map((line, index) =>
    stringLiteral(index < lines.length - 1 ? `${line} ` : line),
  );
  return literals.join(` +\n${margin}`);
}

/** `head` is what comes before the string on its first line. */
function assigned(head: string, text: string, margin: string): string {
  const literal = stringLiteral(text);
  if (head.length + literal.length + 2 <= LINE_WIDTH) return `${head} ${literal}`;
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
