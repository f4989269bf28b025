// The same fields three times over, under aliases. A fragment of this size is too large for an
// unmarshaler to repeat, so it calls the fragment's function and copies the result.
import { issue, type Reply } from "./reply.ts";

const ISSUE_COUNT = 650;
const SIBLING_COUNT = 5;
const SUFFIXES = ["", "B", "C"];

function wideIssue(index: number): object {
  const entries = SUFFIXES.flatMap((suffix, copy) =>
    Object.entries(issue(index * SUFFIXES.length + copy))
      .filter(([key]) => key !== "__typename" || suffix === "")
      .map(([key, value]) => [key + suffix, value as unknown] as const),
  );
  return Object.fromEntries(entries);
}

function selectionOf(key: string): string {
  const field = key.replace(/[BC]$/, "");
  const aliased = field === key ? key : `${key}: ${field}`;
  return field === "author" ? `${aliased} { __typename id login }` : aliased;
}

const SELECTIONS = Object.keys(wideIssue(0)).map(selectionOf);

export const WIDE_QUERIES: string = `query WideFlat { issues { ${SELECTIONS.join(" ")} } }
query WideThroughFragment { issues { ...WideFields ${SELECTIONS.slice(-SIBLING_COUNT).join(" ")} } }
fragment WideFields on Issue { ${SELECTIONS.slice(0, -SIBLING_COUNT).join(" ")} }`;

export const reply: Reply = {
  objects: ISSUE_COUNT,
  fields: SELECTIONS.length,
  expectedData: () => ({
    issues: Array.from({ length: ISSUE_COUNT }, (_, index) => wideIssue(index)),
  }),
};
