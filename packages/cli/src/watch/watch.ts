// Watch mode: run, wait until an input changes, and run again. Enter here. This is the child process
// that `supervisor.ts` starts.
import { readProject } from "../config/read-project.js";
import {
  holdsExactly,
  leftoverWarning,
  readText,
  setDiskObserver,
  type DiskObserver,
} from "../core.js";
import { tuneForWatching } from "../engine.js";
import { Memory } from "../generate/memory.js";
import { handOver } from "../hand-over.js";
import { findRunner } from "../installed-runner.js";
import type { Options } from "../options.js";
import type { ForTheRunner, Project } from "../project.js";
import { printFailure, printSummary } from "../report.js";
import { run, type Outcome } from "../run.js";
import { readGoPackages } from "./go-packages.js";
import { InputWatcher } from "./input-watcher.js";
import { LoadedCode } from "./loaded-code.js";
import { Observations, type Change } from "./observations.js";
import { withoutOwnChanges } from "./own-changes.js";
import { deleteStale, findStale, noteGenerated, type GeneratedFiles } from "./stale-files.js";
import { joinSupervisor, restart } from "./supervisor.js";
import { collectWarnings, printNewWarnings } from "./warnings.js";

/** What outlives a restart. */
interface History {
  readonly generated: GeneratedFiles;
  readonly shownWarnings: Set<string>;
  readonly requiredFiles: Set<string>;
  lastRun: "none" | "done" | "failed";
}

/** What a run has done to the disk, and the errors that it has yet to print. */
interface Effects {
  readonly written: Outcome["changes"];
  readonly deleted: readonly string[];
  readonly failures: readonly unknown[];
}

class Watch {
  readonly #options: Options;
  readonly #history: History;
  readonly #memory = new Memory();
  readonly #code: LoadedCode;
  readonly #observations = new Observations();
  readonly #inputs = new InputWatcher(this.#observations);
  readonly #observer: DiskObserver = {
    answer: (question) => {
      if (question.topic === "content") this.#code.beforeRead(question.path);
      return this.#observations.answer(question);
    },
    beforeGoSearch: readGoPackages,
  };
  #isQuiet = false;
  #hasWithheldFailures = false;

  constructor(options: Options, history: History) {
    this.#options = options;
    this.#history = history;
    this.#code = new LoadedCode(history.requiredFiles);
  }

  /** Resolves once the runner has taken over. */
  async keepUpToDate(): Promise<void> {
    setDiskObserver(this.#observer);
    try {
      let isFirst = this.#history.lastRun === "none";
      while (true) {
        const effects = await this.#runAgain();
        if (effects === "handed over") return;
        const isCodeInDoubt = this.#code.addRequiredFiles();
        const missed = this.#changesDuringRun(effects);
        this.#printFailures(effects, missed);
        if (isFirst && !this.#isQuiet) console.log("typeqlient: watching. Press Ctrl-C to stop.");
        isFirst = false;
        if (isCodeInDoubt) await restart(this.#history);
        await this.#inputs.settle(missed.length > 0 ? missed : await this.#inputs.waitForChange());
      }
    } finally {
      this.#inputs.close();
    }
  }

  async #runAgain(): Promise<Effects | "handed over"> {
    this.#observations.beginRun();
    if (this.#code.hasChanged()) await restart(this.#history);
    const failures: unknown[] = [];
    try {
      const project = await this.#code.loadConfig(() => readProject(this.#options));
      if (this.#code.hasOtherConfig()) await restart(this.#history);
      if (project.kind === "ours") return await this.#generate(project);
      if (await this.#handOver(project)) return "handed over";
    } catch (error) {
      failures.push(error);
    }
    this.#history.lastRun = "failed";
    return { written: [], deleted: [], failures };
  }

  /**
   * A run in the middle of a `git checkout` may find hundreds of errors that are already mended. So if
   * inputs changed under it, the next run reports in its place. That one does, whatever has changed.
   */
  #printFailures({ failures }: Effects, missed: readonly Change[]): void {
    this.#hasWithheldFailures =
      failures.length > 0 && missed.length > 0 && !this.#hasWithheldFailures;
    if (!this.#hasWithheldFailures) failures.forEach(printFailure);
  }

  /** If the runner does not start, we watch on: the user may install it, or take back their edit. */
  async #handOver(project: ForTheRunner): Promise<boolean> {
    // Looking for it makes its installation an input.
    findRunner("");
    setDiskObserver(undefined);
    let hasStarted = false;
    try {
      hasStarted = (await handOver(project, this.#options)) === undefined;
    } finally {
      if (!hasStarted) setDiskObserver(this.#observer);
    }
    return hasStarted;
  }

  async #generate(project: Project): Promise<Effects> {
    const { generated, shownWarnings, lastRun } = this.#history;
    this.#isQuiet = project.isQuiet;
    this.#code.addModulesOf(project.outputs, project.runnerConfig.cwd);
    const warnings: string[] = [];
    const outcome = await collectWarnings(warnings, () => run(project, this.#memory, false));
    this.#memory.forgetUnused();

    noteGenerated(generated, outcome);
    const stale = findStale(generated, outcome, project);
    // A failed output gives none of its files, so what is stale shows only in a run without errors.
    const { deleted, failures } =
      outcome.failures.length > 0
        ? { deleted: [], failures: outcome.failures }
        : deleteStale(generated, stale, outcome);
    const hasFailed = failures.length > 0;

    const needless = new Set(stale.map((file) => `typeqlient: ${leftoverWarning(file)}`));
    const needed = warnings.filter((warning) => !needless.has(warning));
    printNewWarnings(needed, shownWarnings, hasFailed);
    const hasNews = outcome.changes.length + deleted.length > 0 || lastRun !== "done";
    if (hasNews && !project.isQuiet) printSummary(outcome, deleted);
    this.#history.lastRun = hasFailed ? "failed" : "done";
    return { written: outcome.changes, deleted, failures };
  }

  /** What others have changed since the run read or wrote it. */
  #changesDuringRun({ written, deleted }: Effects): Change[] {
    const own = [...written.map(({ path }) => path), ...deleted];
    const changes = withoutOwnChanges(this.#inputs.catchUp(), own);
    for (const { path, text } of written) {
      // The next run will read it in any case, and then the user is waiting.
      const after = readText(path);
      if (!holdsExactly(path, text)) changes.push({ path, before: text, after });
    }
    return changes;
  }
}

/** Ends only by handing over to the runner, or by throwing if the system cannot watch. */
export async function watch(options: Options): Promise<undefined> {
  tuneForWatching();
  const history = await joinSupervisor<History>();
  const start: History = {
    generated: new Map(),
    shownWarnings: new Set(),
    requiredFiles: new Set(),
    lastRun: "none",
  };
  await new Watch(options, history ?? start).keepUpToDate();
  return undefined;
}
