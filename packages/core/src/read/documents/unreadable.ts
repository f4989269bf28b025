// Files that do not parse, or that are not in the encoding that they were read in.
import { Kind, Source, visit, type GraphQLError, type ExecutableDefinitionNode } from "graphql";
import { messageOf, type Diagnostics } from "../../diagnostics/diagnostic.js";
import { encodingOf, readText } from "../disk.js";
import { MAX_SELECTION_DEPTH } from "../../support/limits.js";

const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/** How graphql-tag-pluck names what it needs for a Vue, Svelte, Astro or Glimmer file. */
const MISSING_COMPILER = /without having the (".+") package installed/;

/** What graphql-js throws, or Babel for a code file. */
type ParseError = Partial<Pick<GraphQLError, "source" | "positions">> & { readonly pos?: number };

function fixAt({ body }: Source, offset: number): string {
  if (offset >= body.length) return "Close the brace or bracket that is still open.";
  if (/['‘’“”]/.test(body.charAt(offset))) return 'Put strings in straight double quotes (").';
  if (/^(\/[/*]|--)/.test(body.slice(offset))) return "Start a comment with #.";
  if (/(?! )[\p{Z}\p{Cf}]/u.test(body.charAt(offset))) {
    return "Replace this invisible character with a plain space.";
  }
  return "Correct the GraphQL syntax here.";
}

export function reportUnreadable(file: string, error: unknown, diagnostics: Diagnostics): void {
  const { source, positions: [offset = 0] = [], pos = 0 } = error as ParseError;
  const whole = new Source(readText(file) ?? "", file);
  const start = { source: whole, offset: 0 };
  const compiler = MISSING_COMPILER.exec(messageOf(error))?.[1]?.replace("&", "and");
  if (whole.body.includes("\0")) {
    diagnostics.error(
      "This file has NUL bytes. It is binary, UTF-32, or UTF-16 with no byte-order mark.",
      SAVE_AS_UTF8,
      start,
    );
  } else if (/call stack/.test(messageOf(error))) {
    diagnostics.error(
      `This file nests too deep to be parsed. Fields may nest ${MAX_SELECTION_DEPTH} deep.`,
      "Split the operation, or pass a deep value in a variable.",
      start,
    );
  } else if (source) {
    diagnostics.error(messageOf(error), fixAt(source, offset), { source, offset });
  } else if (compiler) {
    diagnostics.error(
      `Finding the documents in this kind of file needs ${compiler}.`,
      `Install ${compiler}, or leave the file out of "documents".`,
      start,
    );
  } else if (encodingOf(file) === "UTF-16") {
    diagnostics.error(
      "This file is UTF-16, which graphql-codegen cannot read.",
      SAVE_AS_UTF8,
      start,
    );
  } else {
    diagnostics.error(
      `Cannot read the documents in this file. ${messageOf(error).replace(/ \(\d+:\d+\)$/, "")}`,
      'Correct the file, or leave it out of "documents".',
      // In a Vue or Svelte file, Babel counts from the start of the script.
      { source: whole, offset: /\.[cm]?[jt]sx?$/.test(file) ? pos : 0 },
    );
  }
}

/** Text in a legacy code page parses, but a string in it would reach the server garbled. */
export function checkEncodings(
  nodes: readonly ExecutableDefinitionNode[],
  diagnostics: Diagnostics,
): void {
  for (const source of new Set(nodes.flatMap(({ loc }) => loc?.source ?? []))) {
    const offset = source.body.indexOf("\uFFFD");
    if (offset < 0 || encodingOf(source.name) !== "a code page") continue;
    diagnostics.error(
      "This character is not UTF-8. The file may be in a code page such as Windows-1252.",
      SAVE_AS_UTF8,
      { source, offset },
    );
  }
}

/** Leaves out what needs a fragment from an unreadable file, which would only add false errors. */
export function withoutDependents(
  nodes: readonly ExecutableDefinitionNode[],
  unreadable: readonly string[],
): readonly ExecutableDefinitionNode[] {
  if (unreadable.length === 0) return nodes;
  const spreaders = new Map<string, ExecutableDefinitionNode[]>();
  for (const node of nodes) {
    visit(node, {
      FragmentSpread({ name }) {
        spreaders.set(name.value, [...(spreaders.get(name.value) ?? []), node]);
      },
    });
  }
  const texts = unreadable.map((file) => readText(file)?.replaceAll("\0", "") ?? "");
  const lost = new Set(texts.join("\n").match(/(?<=\bfragment\s+)\w+/g));
  const dependents = new Set<ExecutableDefinitionNode>();
  for (const name of lost) {
    for (const node of spreaders.get(name) ?? []) {
      dependents.add(node);
      if (node.kind === Kind.FRAGMENT_DEFINITION) lost.add(node.name.value);
    }
  }
  return nodes.filter((node) => !dependents.has(node));
}
