// A generator in watch mode, and the time that it takes to answer a save.
//
// Reading megabytes of output while the generator works would take its processor. So this only notes
// when the output folder last changed, and reads the files once the folder has been still for a while.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { argumentsFor, assertNotHandedOver } from "../support/codegen.ts";
import { readOutput } from "../support/output.ts";
import { MEASURED_ENV } from "../support/run-node.ts";
import type { EditedJob } from "./edited-job.ts";

/** Also gives the process time to collect its garbage, before the next contender's turn. */
const STILL_MS = 500;
const PATIENCE_MS = 60_000;
const WARM_UP_SAVES = 2;

function aliasFor(save: number): string {
  return `alias${save}OfTheBenchmark`;
}

export class WatchProcess {
  readonly job: EditedJob;
  readonly #child: ChildProcess;
  readonly #outputWatcher: fs.FSWatcher;
  #saves = 0;
  #lastWriteAt = -Infinity;
  #stdout = "";
  #stderr = "";

  constructor(job: EditedJob) {
    this.job = job;
    job.save(aliasFor(0));
    const out = path.join(job.dir, "out");
    fs.mkdirSync(out);
    this.#outputWatcher = fs.watch(out, () => (this.#lastWriteAt = performance.now()));
    const args = [...argumentsFor(job), "--watch"];
    this.#child = spawn(process.execPath, args, { cwd: job.dir, env: MEASURED_ENV });
    this.#child.stdout?.on("data", (chunk: Buffer) => (this.#stdout += chunk.toString()));
    this.#child.stderr?.on("data", (chunk: Buffer) => (this.#stderr += chunk.toString()));
  }

  async warmUp(): Promise<void> {
    await this.#timeUntilWritten(performance.now());
    assertNotHandedOver(this.job, this.#stdout);
    // graphql-codegen starts to watch only after its first run.
    await sleep(STILL_MS);
    for (let done = 0; done < WARM_UP_SAVES; done++) await this.timeSave();
  }

  /** Resolves to the milliseconds from a save until the last write that it causes. */
  timeSave(): Promise<number> {
    const savedAt = performance.now();
    this.job.save(aliasFor(++this.#saves));
    return this.#timeUntilWritten(savedAt);
  }

  /** Sends the signal at once. "close" also waits for the process that the command watches in. */
  async stop(): Promise<void> {
    this.#outputWatcher.close();
    if (this.#child.kill("SIGKILL")) await once(this.#child, "close");
  }

  async #timeUntilWritten(savedAt: number): Promise<number> {
    while (performance.now() - savedAt < PATIENCE_MS) {
      await sleep(STILL_MS / 2);
      if ((this.#child.exitCode ?? this.#child.signalCode) !== null) throw this.#failure("ended");
      const isStill =
        this.#lastWriteAt > savedAt && performance.now() - this.#lastWriteAt > STILL_MS;
      if (isStill && this.#isUpToDate()) return this.#lastWriteAt - savedAt;
    }
    throw this.#failure("did not write the change");
  }

  #isUpToDate(): boolean {
    const texts = [...readOutput(this.job.dir).values()];
    const shows = (save: number): boolean => texts.some((text) => text.includes(aliasFor(save)));
    return shows(this.#saves) && !shows(this.#saves - 1);
  }

  #failure(problem: string): Error {
    const output = `${this.#stdout.slice(-1500)}${this.#stderr.slice(-1500)}`;
    return new Error(`Watch mode ${problem} in ${this.job.dir}:\n${output}`);
  }
}
