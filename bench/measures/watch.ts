import type { Project } from "../support/codegen.ts";
import { linear, saleor } from "../support/corpus.ts";
import {
  ourCommand,
  ourLabelledPreset,
  typescriptOperations,
  type Generator,
} from "../support/generators.ts";
import { milliseconds, table, times, type Row } from "../support/markdown.ts";
import type { MeasureOptions, Measure } from "../support/measure.ts";
import { assertSameOutput } from "../support/output.ts";
import { interleave } from "../support/sampling.ts";
import { prepareEditedJob, type SmallFile } from "../watch/edited-job.ts";
import { WatchProcess } from "../watch/watch-process.ts";

const IN_SALEOR: SmallFile = { name: "siteSettings__queries.graphql" };

// Linear keeps all of its operations in one large file.
const IN_LINEAR: SmallFile = {
  name: "small.graphql",
  text: "query Small { viewer { id name } }\n",
};

async function tableFor(
  project: Project,
  file: SmallFile,
  { dir, runs }: MeasureOptions,
): Promise<string> {
  const started: WatchProcess[] = [];
  const stopAll = (): Promise<unknown> => Promise.all(started.map((each) => each.stop()));
  // A watcher would otherwise outlive a benchmark that is told to end.
  const onSignal = (signal: NodeJS.Signals): void => {
    void stopAll();
    process.kill(process.pid, signal);
  };

  const start = async (generator: Generator): Promise<WatchProcess> => {
    const watcher = new WatchProcess(prepareEditedJob(dir, project, generator, file));
    started.push(watcher);
    await watcher.warmUp();
    return watcher;
  };

  process.once("SIGINT", onSignal).once("SIGTERM", onSignal);
  try {
    const peer = await start(typescriptOperations);
    const preset = await start(ourLabelledPreset);
    const command = await start(ourCommand);
    const median = await interleave(started, runs, async (each) => ({ ms: await each.timeSave() }));
    assertSameOutput(command.job, preset.job);

    const row = (watcher: WatchProcess): Row => {
      const ms = median(watcher, "ms");
      return [watcher.job.generator.name, milliseconds(ms), times(ms / median(peer, "ms"))];
    };
    return table([project.name, "Time", "Ratio"], started.map(row));
  } finally {
    process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
    await stopAll();
  }
}

async function run(options: MeasureOptions): Promise<string> {
  const first = await tableFor(saleor, IN_SALEOR, options);
  return `${first}\n\n${await tableFor(linear, IN_LINEAR, options)}`;
}

export const watch: Measure = {
  title: "From saving a small file to its output, in watch mode",
  needsCorpus: true,
  run,
};
