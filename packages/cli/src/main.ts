// The command, from its arguments to its exit status.
import { readProject } from "./config/read-project.js";
import { messageOf } from "./core.js";
import { tuneForOneRun } from "./engine.js";
import { Memory } from "./generate/memory.js";
import { handOver } from "./hand-over.js";
import { EXIT, HELP, readOptions, type Options } from "./options.js";
import { hasExtensions } from "./project.js";
import { printFailure, printOutOfDate, printSummary } from "./report.js";
import { run } from "./run.js";
import { isSupervised, supervise } from "./watch/supervisor.js";
import { watch } from "./watch/watch.js";

/** The build defines this. */
declare const TYPEQLIENT_VERSION: string;

const GRACE_IN_MS = 100;

/** Nothing if the runner has taken over, since it sets the exit status itself. */
type Status = Promise<number | undefined>;

/**
 * Given to the build that has graphql in it: runs the other build instead. Extensions need that one,
 * since they import the project's graphql, and watch mode may meet one at any time.
 */
type Linked = () => Status;

async function runOnce(args: string[], options: Options, linked: Linked | undefined): Status {
  const project = await readProject(options);
  if (project.kind === "for the runner") return handOver(project, options);
  if (project.asksToWatch && !options.check) return supervise(["--watch", ...args]);
  if (linked && project.outputs.some(hasExtensions)) return linked();

  tuneForOneRun();
  const outcome = await run(project, new Memory(), options.check);
  outcome.failures.forEach(printFailure);
  const isOutOfDate = options.check && outcome.changes.length > 0;
  if (isOutOfDate) printOutOfDate(outcome);
  else if (!project.isQuiet) printSummary(outcome);
  return isOutOfDate || outcome.failures.length > 0 ? EXIT.failed : EXIT.done;
}

async function dispatch(args: string[], linked: Linked | undefined): Status {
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
    if (!options.watch) return await runOnce(args, options, linked);
    if (!isSupervised()) return await supervise(args);
    return await (linked ? linked() : watch(options));
  } catch (error) {
    printFailure(error);
    return EXIT.failed;
  }
}

/**
 * A config or an extension may leave a timer or a connection open, which would keep Node running.
 * If nothing does, the process ends before this timer fires.
 */
function exitEvenIfBusy(status: number): void {
  const afterFlushing = (stream: NodeJS.WriteStream) =>
    new Promise((resolve) => stream.write("", resolve));
  setTimeout(() => {
    void Promise.all([process.stdout, process.stderr].map(afterFlushing)).then(() =>
      process.exit(status),
    );
  }, GRACE_IN_MS).unref();
}

export async function main(args: string[], linked?: Linked): Status {
  const status = await dispatch(args, linked);
  if (status !== undefined) exitEvenIfBusy(status);
  return status;
}
