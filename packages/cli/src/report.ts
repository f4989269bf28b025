// What the command prints. Errors go to standard error, and the summary to standard output.
import { displayPath, messageOf } from "./core.js";
import type { Outcome } from "./run.js";

const NAMED_IN_SUMMARY = 3;

function count(number: number): string {
  return `${number} ${number === 1 ? "file" : "files"}`;
}

/** Such as `wrote 4 files (a.ts, b.ts, c.ts and 1 more)`. */
function describe(verb: string, files: readonly string[]): string[] {
  if (files.length === 0) return [];
  const more = files.length - NAMED_IN_SUMMARY;
  const names = files.slice(0, NAMED_IN_SUMMARY).map(displayPath).join(", ");
  return [`${verb} ${count(files.length)} (${names}${more > 0 ? ` and ${more} more` : ""})`];
}

export function printFailure(error: unknown): void {
  // A `GenerationError` has its report for a stack. Any other error is a bug, in us or in an extension.
  console.error((error as Partial<Error> | undefined)?.stack ?? messageOf(error));
}

/** Every file, for a CI log. */
export function printOutOfDate({ changes }: Outcome): void {
  const heading = `typeqlient: ${count(changes.length)} out of date. Run typeqlient to generate again.`;
  console.error([heading, ...changes.map(({ path }) => displayPath(path))].join("\n  "));
}

/** One line, or none if the run gave nothing but errors. */
export function printSummary(
  { files, changes, failures }: Outcome,
  deleted: readonly string[] = [],
): void {
  if (files.length === 0 && failures.length > 0) return;
  const written = changes.map(({ path }) => path);
  const actions = [...describe("wrote", written), ...describe("deleted", deleted)];
  console.log(
    actions.length === 0
      ? `typeqlient: ${count(files.length)} up to date.`
      : `typeqlient: ${actions.join(", ")}, ${files.length - changes.length} unchanged.`,
  );
}
