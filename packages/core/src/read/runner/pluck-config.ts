// Teaches the runner's plucker, which takes GraphQL out of code files, two things: that a template
// literal which starts with `# @genqlient` is a document, and to read a literal as JavaScript does.
import { asMeant } from "../documents/embedded-document.js";
import { hasOnlyComments } from "../documents/follow-imports.js";
import { readTemplate } from "../documents/template-literal.js";

/** The parts of a Babel node that matter here. */
interface CodeNode {
  readonly start?: number | null;
  readonly end?: number | null;
  readonly loc?: { readonly start: { column: number } } | null;
  readonly quasis?: readonly { readonly value: { readonly raw: string } }[];
  readonly leadingComments?: readonly { readonly value: string }[] | null;
}

export interface PluckConfig {
  readonly gqlMagicComment?: string;
  readonly gqlHashComment?: string;
  readonly isGqlTemplateLiteral?: (node: CodeNode, config: PluckConfig) => boolean | undefined;
  readonly pluckStringFromFile?: (code: string, node: CodeNode) => string | null | undefined;
}

function textOf({ quasis = [] }: CodeNode): string {
  return quasis.map(({ value }) => value.raw).join("");
}

function startsWithMarker(node: CodeNode): boolean {
  const text = textOf(node);
  return /^\s*#[ \t]*@genqlient\b/.test(text) && !hasOnlyComments(text);
}

/** The plucker's own test, which it does not export and which ours replaces. */
export function hasMagicComment(node: CodeNode, config: PluckConfig): boolean {
  const { gqlMagicComment = "graphql", gqlHashComment } = config;
  const inside = /^\s*#(.*?)\s*\n/.exec(textOf(node))?.[1]?.toLowerCase();
  const before = node.leadingComments?.at(-1)?.value.trim().toLowerCase();
  return before === gqlMagicComment || (inside !== undefined && inside === gqlHashComment);
}

/** A config that finds marked strings as well as all that `config` finds. */
export function withMarkedStrings(config: PluckConfig = {}): PluckConfig {
  const { isGqlTemplateLiteral = hasMagicComment } = config;
  return {
    ...config,
    isGqlTemplateLiteral: (node, options) => {
      if (!startsWithMarker(node)) return isGqlTemplateLiteral(node, options);
      // Before version 8, the runner fails on a string that starts in Babel's column 0.
      if (node.loc) node.loc.start.column ||= 1;
      return true;
    },
  };
}

/** The GraphQL in a literal. It is empty if there is none, as in `${A} ${B}`. */
export function pluckText(code: string, { start, end }: CodeNode): string {
  let text = code.slice((start ?? 0) + 1, (end ?? 0) - 1);
  if (/\\|\$\{|`/.test(text)) {
    const template = readTemplate(code, start ?? 0);
    text = template ? asMeant(code, template).text : "";
  }
  return text.trim() === "" ? "" : text;
}

/** For `codegen.ts`, where the plugins are used without the preset. */
export const pluckConfig: PluckConfig = withMarkedStrings({ pluckStringFromFile: pluckText });
