import { ourPreset } from "../support/generators.ts";
import { count, milliseconds, table, times, type Row } from "../support/markdown.ts";
import type { MeasureOptions, Measure } from "../support/measure.ts";
import { interleave, lowestDecile } from "../support/sampling.ts";
import { CONTENDERS, WIDE_CONTENDERS, type Contender } from "../unmarshal/contenders.ts";
import { startDecoder, type DecoderProcess } from "../unmarshal/decoder-process.ts";
import { generateForReply } from "../unmarshal/generate-for-reply.ts";
import { reply as usualReply, textOf, type Reply } from "../unmarshal/reply.ts";
import { reply as wideReply } from "../unmarshal/wide-reply.ts";

// A batch is short, so many rounds are cheap, and they even out the machine's noise.
const ROUNDS_PER_RUN = 10;

async function tableFor(
  reply: Reply,
  contenders: readonly Contender[],
  generatedDir: string,
  runs: number,
): Promise<string> {
  const decoders = new Map<Contender, DecoderProcess>();
  try {
    for (const each of contenders) decoders.set(each, await startDecoder(each, generatedDir));
    const sample = async (contender: Contender): Promise<{ msPerReply: number }> => ({
      msPerReply: (await decoders.get(contender)?.timeBatch()) ?? NaN,
    });
    const timeOf = await interleave(contenders, runs * ROUNDS_PER_RUN, sample, lowestDecile);

    const [baseline = NaN] = contenders.map((each) => timeOf(each, "msPerReply"));
    const row = (contender: Contender): Row => {
      const ratio = timeOf(contender, "msPerReply") / baseline;
      return [contender.name, milliseconds(timeOf(contender, "msPerReply")), times(ratio)];
    };
    const size = `${count(textOf(reply).length / 1024)} KB`;
    const title = `${size}, ${count(reply.objects)} objects of ${reply.fields} fields`;
    return table([title, "Time", "Ratio"], contenders.map(row));
  } finally {
    for (const decoder of decoders.values()) decoder.stop();
  }
}

async function run({ dir, runs }: MeasureOptions): Promise<string> {
  const generatedDir = generateForReply(dir, ourPreset);
  const usual = await tableFor(usualReply, CONTENDERS, generatedDir, runs);
  return `${usual}\n\n${await tableFor(wideReply, WIDE_CONTENDERS, generatedDir, runs)}`;
}

export const unmarshal: Measure = {
  title: "`JSON.parse` plus unmarshal",
  needsCorpus: false,
  run,
};
