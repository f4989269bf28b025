// The command, from its arguments to its exit status.
import { readProject } from "./config/read-project.js";
import { messageOf } from "./core.js";
import { Memory } from "./generate/memory.js";
import { handOver } from "./hand-over.js";
import { EXIT, HELP, readOptions, type Options } from "./options.js";
import { printFailure, printOutOfDate, printSummary } from "./report.js";
import { run } from "./run.js";
import { isSupervised, supervise } from "./watch/supervisor.js";
import { watch } from "./watch/watch.js";

/** The build defines this. */
declare const TYPEQLIENT_VERSION: string;

async function runOnce(args: string[], options: Options): Promise<number | undefined> {
  const project = await readProject(options);
  if (project.kind === "for the runner") return handOver(project, options);
  if (project.asksToWatch && !options.check) return supervise(["--watch", ...args]);

  const outcome = await run(project, new Memory(), options.check);
  outcome.failures.forEach(printFailure);
  const isOutOfDate = options.check && outcome.changes.length > 0;
  if (isOutOfDate) printOutOfDate(outcome);
  else if (!project.isQuiet) printSummary(outcome);
  return isOutOfDate || outcome.failures.length > 0 ? EXIT.failed : EXIT.done;
}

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
  try {
    if (!options.watch) return await runOnce(args, options);
    return await (isSupervised() ? watch(options) : supervise(args));
  } catch (error) {
    printFailure(error);
    return EXIT.failed;
  }
}
