// What the command prints. Errors go to standard error, and the summary to standard output.
import { displayPath, messageOf } from "./core.js";
import type { Change } from "./write/changes.js";

const NAMED_IN_SUMMARY = 3;

function count(number: number): string {
  return `${number} ${number === 1 ? "file" : "files"}`;
}

export function printFailure(error: unknown): void {
  // A `GenerationError` has its report for a stack. Any other error is a bug, in us or in an extension.
  console.error((error as Partial<Error> | undefined)?.stack ?? messageOf(error));
}

/** One line, except that a failed check lists every file, for a CI log. */
export function printSummary(changes: readonly Change[], total: number, isCheck: boolean): void {
  const names = changes.map(({ path }) => displayPath(path));
  if (names.length === 0) {
    console.log(`typeqlient: ${count(total)} up to date.`);
  } else if (isCheck) {
    const heading = `typeqlient: ${count(names.length)} out of date. Run typeqlient to generate again.`;
    console.error([heading, ...names].join("\n  "));
  } else {
    const more = names.length - NAMED_IN_SUMMARY;
    const shown =
      names.slice(0, NAMED_IN_SUMMARY).join(", ") + (more > 0 ? ` and ${more} more` : "");
    console.log(
      `typeqlient: wrote ${count(names.length)} (${shown}), ${total - names.length} unchanged.`,
    );
  }
}
