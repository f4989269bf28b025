import type { Types } from "@graphql-codegen/plugin-helpers";

/** Comments go above imports, and anything else below them. */
function rankOf(line: string): number {
  if (/^(\/[/*]| \*)/.test(line)) return 0;
  return line.startsWith("import") ? 1 : 2;
}

/** The text that the runner makes of what the plugins of one file return. */
export function joinParts(parts: readonly Types.PluginOutput[]): string {
  const complex = parts.map((part) => (typeof part === "string" ? { content: part } : part));
  const head = [
    ...new Set(complex.flatMap(({ prepend = [] }) => prepend.flatMap((line) => line ?? []))),
  ];
  return [...head.sort((a, b) => rankOf(a) - rankOf(b)), ...complex.map(({ content }) => content)]
    .filter(Boolean)
    .join("\n");
}
