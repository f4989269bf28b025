// The files that `schema` and `operations` stand for.
import { compareText, displayPath } from "../../core.js";
import { matchGlob } from "./glob.js";
import type { Report } from "./read-values.js";
import { childOf, itemsOf, type Tree } from "./yaml-tree.js";

const EXAMPLES = { schema: "schema.graphql", operations: "queries/*.graphql" };

function fixForNoMatch(pattern: string): string {
  if (pattern.includes("://")) return "Save the schema in a file, or use a codegen.yml for a URL.";
  if (pattern.startsWith("!")) return 'Remove it. A "!" does not leave files out here.';
  return "Correct it, or remove it. A path starts at the folder of this config.";
}

/**
 * Each file once, with the item that matched it. genqlient takes files in another order on each run,
 * so these are in the order of their paths, as under the preset.
 */
function findFiles(
  key: keyof typeof EXAMPLES,
  { tree, folder, report }: Search,
): [file: string, item: Tree][] {
  const entry = childOf(tree, key);
  const items = itemsOf(entry);
  if (items.length === 0)
    report(`"${key}" is missing.`, `Set it, as in ${key}: ${EXAMPLES[key]}`, entry ?? tree);
  const matches = items.flatMap((item) => {
    const pattern = item.value;
    if (typeof pattern !== "string") return [];
    const files = matchGlob(pattern, folder);
    if (files.length === 0)
      report(`No file matches "${pattern}" in "${key}".`, fixForNoMatch(pattern), item);
    return files.map((file) => [file, item] as const);
  });
  return [...new Map(matches)].sort(([a], [b]) => compareText(a, b));
}

export interface Search {
  readonly tree: Tree;
  /** That of the config. */
  readonly folder: string;
  readonly report: Report;
}

/** A file of any name is SDL, except that one introspection result may stand alone. */
export function findSchemaFiles(search: Search): string[] {
  const found = findFiles("schema", search);
  for (const [file, item] of found) {
    if (found.length === 1 || !file.endsWith(".json")) continue;
    const message = `"schema" matches ${displayPath(file)}, and JSON cannot be joined with other files.`;
    search.report(message, "Leave it out, or make it the only file.", item);
  }
  return found.map(([file]) => file);
}

export function findOperationFiles(search: Search): string[] {
  const found = findFiles("operations", search);
  for (const [file, item] of found) {
    if (/\.(?:graphqls?|gql|go)$/.test(file)) continue;
    search.report(
      `"operations" matches ${displayPath(file)}, which is neither GraphQL nor Go.`,
      "Match only files that end in .graphql, .graphqls, .gql or .go.",
      item,
    );
  }
  return found.map(([file]) => file);
}
