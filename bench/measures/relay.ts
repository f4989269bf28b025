import { convertForRelay } from "../relay/convert-project.ts";
import { runRelayBin, runRelayBinary } from "../relay/run-relay.ts";
import { prepareJob, runJob, type Job } from "../support/codegen.ts";
import { saleor } from "../support/corpus.ts";
import { ourCommand, ourPreset } from "../support/generators.ts";
import { count, milliseconds, table, times, type Row } from "../support/markdown.ts";
import type { MeasureOptions, Measure } from "../support/measure.ts";
import { assertSameOutput } from "../support/output.ts";
import { interleave } from "../support/sampling.ts";

interface Contender {
  readonly name: string;
  /** Returns the wall time in milliseconds. */
  readonly time: () => number;
}

function ours(name: string, job: Job): Contender {
  return { name, time: () => runJob(job).wallMs };
}

async function run({ dir, runs }: MeasureOptions): Promise<string> {
  const converted = convertForRelay(dir, saleor);
  const onTags = prepareJob(dir, converted, ourCommand);
  const peer: Contender = { name: "relay-compiler", time: () => runRelayBin(converted) };
  const contenders = [
    peer,
    { name: "relay-compiler, its binary alone", time: () => runRelayBinary(converted) },
    ours("the command, on the same tags", onTags),
    ours("the command, on `.graphql` files", prepareJob(dir, saleor, ourCommand)),
  ];
  const median = await interleave(contenders, runs, ({ time }) => ({ wallMs: time() }));

  // graphql-codegen finds tags in its own way, so this shows that the command missed none.
  const presetOnTags = prepareJob(dir, converted, ourPreset);
  runJob(presetOnTags);
  assertSameOutput(onTags, presetOnTags);

  const row = (contender: Contender): Row => {
    const wallMs = median(contender, "wallMs");
    return [contender.name, milliseconds(wallMs), times(wallMs / median(peer, "wallMs"))];
  };
  const title = `${count(converted.definitionNames.length)} operations and fragments`;
  return table([title, "Time", "Ratio"], contenders.map(row));
}

export const relay: Measure = {
  title: "Beside relay-compiler, on saleor-dashboard",
  needsCorpus: true,
  run,
};
