import path from "node:path";
import { LIBRARIES, type Library } from "../libraries/libraries.ts";
import { generate } from "../support/codegen.ts";
import { saleor } from "../support/corpus.ts";
import type { Generator } from "../support/generators.ts";
import { kilobytes, milliseconds, table, times, type Row } from "../support/markdown.ts";
import type { Measure, MeasureOptions } from "../support/measure.ts";
import { interleave, lowestDecile } from "../support/sampling.ts";
import { sizeOf } from "../support/size.ts";
import { startDecoder, type DecoderProcess } from "../unmarshal/decoder-process.ts";
import { generateForReply } from "../unmarshal/generate-for-reply.ts";

const SIDES = ["without", "with"] as const;
type Side = (typeof SIDES)[number];

/** A normalised cache takes a tenth of a second over this reply, so its batches are short. */
const REPLIES_PER_BATCH = 4;

async function timeRow(library: Library, { dir, runs }: MeasureOptions): Promise<Row> {
  const generatedDir = generateForReply(dir, library.generator);
  const alias = { "generated-apollo": path.join(generatedDir, "out/apollo.ts") };
  const decoders = new Map<Side, DecoderProcess>();
  try {
    for (const side of SIDES) {
      const contender = {
        name: side,
        source: library.decoders[side],
        givesDates: side === "with",
        alias,
      };
      decoders.set(side, await startDecoder(contender, generatedDir, REPLIES_PER_BATCH));
    }
    const sample = async (side: Side): Promise<{ ms: number }> => ({
      ms: (await decoders.get(side)?.timeBatch()) ?? NaN,
    });
    const timeOf = await interleave(SIDES, runs * 3, sample, lowestDecile);
    const [without, withUs] = [timeOf("without", "ms"), timeOf("with", "ms")];
    return [library.name, milliseconds(without), milliseconds(withUs), times(withUs / without)];
  } finally {
    for (const decoder of decoders.values()) decoder.stop();
  }
}

async function run(options: MeasureOptions): Promise<string> {
  const generated = new Map<Generator, string>();
  function gzipSize({ name, apps }: Library, side: Side, external: string[] = []): number {
    const { generator, source } = apps[side];
    const appDir = generated.get(generator) ?? generate(options.dir, saleor, generator);
    generated.set(generator, appDir);
    return sizeOf({ name: `${name} ${side}`, generator, source }, appDir, external).gzip;
  }
  const sizes = LIBRARIES.map((library): Row => {
    const [without, withUs] = [gzipSize(library, "without"), gzipSize(library, "with")];
    const withoutParser = gzipSize(library, "with", ["*/parser.bundled.js"]);
    return [
      library.name,
      ...[without, withUs, withUs - without, withoutParser - without].map(kilobytes),
    ];
  });
  const rows: Row[] = [];
  for (const library of LIBRARIES) rows.push(await timeRow(library, options));
  return [
    table(["An app with one query, gzipped", "Without", "With", "Added", "Less the parser"], sizes),
    table(["The 600 KB reply", "Without", "With", "Ratio"], rows),
  ].join("\n\n");
}

export const libraries: Measure = {
  title: "UI libraries, without and with our adapters",
  needsCorpus: true,
  run,
};
