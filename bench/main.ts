// Measures typeqlient beside its peers and prints Markdown. docs/benchmarks.md has the method.
import fs from "node:fs";
import { parseArgs } from "node:util";
import { go } from "./go/measure.ts";
import { bundle } from "./measures/bundle.ts";
import { cli } from "./measures/cli.ts";
import { generation } from "./measures/generation.ts";
import { growth } from "./measures/growth.ts";
import { libraries } from "./measures/libraries.ts";
import { relay } from "./measures/relay.ts";
import { routes } from "./measures/routes.ts";
import { tsc } from "./measures/tsc.ts";
import { unmarshal } from "./measures/unmarshal.ts";
import { watch } from "./measures/watch.ts";
import { hasCorpus, NO_CORPUS } from "./support/corpus.ts";
import { describeEnvironment } from "./support/environment.ts";
import type { Measure } from "./support/measure.ts";
import { makeScratchDir } from "./support/scratch.ts";

const MEASURES = new Map<string, Measure>(
  Object.entries({
    generation,
    cli,
    relay,
    watch,
    growth,
    unmarshal,
    bundle,
    routes,
    libraries,
    tsc,
    go,
  }),
);

const USAGE = `Usage: node bench/main.ts [measure ...] [--runs N] [--keep]

  measure   ${[...MEASURES.keys()].join(", ")} (default: all)
  --runs N  how many times to run each contender (default: 7)
  --keep    leave the generated files in bench/.tmp`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): { names: string[]; runs: number; keep: boolean; help: boolean } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "7" },
      keep: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  const unknown = positionals.find((name) => !MEASURES.has(name));
  if (unknown !== undefined) throw new Error(`There is no measure called "${unknown}".`);
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error("--runs takes a whole number above 0.");
  const names = positionals.length > 0 ? positionals : [...MEASURES.keys()];
  return { ...values, names, runs: Number(values.runs) };
}

async function report(name: string, measure: Measure, runs: number, keep: boolean): Promise<void> {
  console.log(`\n### ${measure.title}\n`);
  if (measure.needsCorpus && !hasCorpus()) return console.log(`Skipped. ${NO_CORPUS}`);
  const dir = makeScratchDir(name);
  try {
    console.log(await measure.run({ dir, runs }));
  } catch (error) {
    console.log("Failed.");
    console.error(error);
    process.exitCode = 1;
  } finally {
    if (keep) console.error(`Kept ${dir}`);
    else fs.rmSync(dir, { recursive: true, force: true });
  }
}

let options: ReturnType<typeof readArguments>;
try {
  options = readArguments();
} catch (error) {
  refuse((error as Error).message);
}

if (options.help) {
  console.log(USAGE);
} else {
  console.log(describeEnvironment(options.runs));
  for (const [name, measure] of MEASURES) {
    if (options.names.includes(name)) await report(name, measure, options.runs, options.keep);
  }
}
