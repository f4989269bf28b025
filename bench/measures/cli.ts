import { prepareJob, runJob, type Job, type Project } from "../support/codegen.ts";
import { linear, saleor } from "../support/corpus.ts";
import {
  clientPreset,
  doNothing,
  ourCommand,
  ourLabelledPreset,
  typescriptOperations,
} from "../support/generators.ts";
import { megabytes, milliseconds, table, times, type Row } from "../support/markdown.ts";
import type { MeasureOptions, Measure } from "../support/measure.ts";
import { assertSameOutput } from "../support/output.ts";
import { interleave } from "../support/sampling.ts";

async function tableFor(project: Project, { dir, runs }: MeasureOptions): Promise<string> {
  const floor = prepareJob(dir, project, doNothing);
  const peers = [typescriptOperations, clientPreset].map((peer) => prepareJob(dir, project, peer));
  const preset = prepareJob(dir, project, ourLabelledPreset);
  const command = prepareJob(dir, project, ourCommand);
  const jobs = [floor, ...peers, preset, command];
  const median = await interleave(jobs, runs, (job) => runJob(job));
  assertSameOutput(command, preset);

  const row = (job: Job): Row => {
    const wallMs = median(job, "wallMs");
    return [
      job.generator.name,
      milliseconds(wallMs),
      times(wallMs / median(floor, "wallMs")),
      job === command ? times(wallMs / median(preset, "wallMs")) : "",
      megabytes(median(job, "peakBytes")),
    ];
  };
  return table([project.name, "Time", "Ratio", "To the preset", "Peak memory"], jobs.map(row));
}

async function run(options: MeasureOptions): Promise<string> {
  return `${await tableFor(saleor, options)}\n\n${await tableFor(linear, options)}`;
}

export const cli: Measure = { title: "The whole CLI run", needsCorpus: true, run };
