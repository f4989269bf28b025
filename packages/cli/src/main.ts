// The command, from its arguments to its exit status.
import { messageOf } from "./core.js";
import { handOver } from "./hand-over.js";
import { EXIT, HELP, readOptions, type Options } from "./options.js";
import { run } from "./run.js";
import { Memory } from "./generate/memory.js";

/** The build defines this. */
declare const TYPEQLIENT_VERSION: string;

/** Resolves to nothing if the runner has taken over, since it sets the status itself. */
export async function main(args: string[]): Promise<number | undefined> {
  let options: Options;
  try {
    options = readOptions(args);
  } catch (error) {
    console.error(`typeqlient: ${messageOf(error)}\nRun typeqlient --help for the options.`);
    return EXIT.misused;
  }
  if (options.help || options.version) {
    console.log(options.help ? HELP : TYPEQLIENT_VERSION);
    return EXIT.done;
  }
  const outcome = await run(options, new Memory());
  return outcome.kind === "for the runner" ? handOver(outcome, options) : EXIT[outcome.kind];
}
