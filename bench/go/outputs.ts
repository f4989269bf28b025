// How long each corpus project takes to generate, how large its output is, and how long that builds.
import fs from "node:fs";
import path from "node:path";
import type { Project } from "../support/codegen.ts";
import { linear, saleor } from "../support/corpus.ts";
import { count, kilobytes, milliseconds, table, type Row } from "../support/markdown.ts";
import type { MeasureOptions } from "../support/measure.ts";
import { interleave } from "../support/sampling.ts";
import { prepareCommand, prepareGenqlient, preparePreset, run, type GoProject } from "./module.ts";

/** A large output takes a minute to build. */
const MOST_RUNS = 3;

const GENERATORS = { genqlient: prepareGenqlient, command: prepareCommand, preset: preparePreset };

function besideSaleor(name: string): Project {
  const dir = path.join(saleor.schemaDir, "../..", name);
  const [schemaDir, operationsDir] = [path.join(dir, "schema"), path.join(dir, "operations")];
  return { name, schemaDir, operationsDir, config: {} };
}

/** Every custom scalar is bound to a string. */
function goProject({ schemaDir, operationsDir, config }: Project): GoProject {
  const schema = fs
    .readdirSync(schemaDir)
    .map((file) => fs.readFileSync(path.join(schemaDir, file), "utf8"))
    .join("\n");
  const names = schema.match(/(?<=^scalar )\w+/gm) ?? [];
  return {
    schema: path.join(schemaDir, "*.graphql"),
    operations: path.join(operationsDir, "*.graphql"),
    scalars: Object.fromEntries(names.map((name) => [name, "string"])),
    config,
  };
}

/** A new comment makes Go compile this package again, and take its imports from the cache. */
function buildMs(dir: string): number {
  fs.appendFileSync(path.join(dir, "generated.go"), `\n// ${crypto.randomUUID()}\n`);
  return run(dir, "go", "build", ".").ms;
}

async function rowsFor(
  project: Project,
  generators: readonly (keyof typeof GENERATORS)[],
  options: MeasureOptions,
): Promise<Row[]> {
  const contenders = generators.map((name) => {
    const dir = path.join(options.dir, project.name, name);
    return { name, dir, generate: GENERATORS[name](dir, goProject(project)) };
  });
  const median = await interleave(contenders, Math.min(options.runs, MOST_RUNS), (contender) => {
    const generateMs = contender.generate();
    const code = fs.readFileSync(path.join(contender.dir, "generated.go"), "utf8");
    run(contender.dir, "go", "build", ...importsOf(contender.dir));
    const size = { bytes: Buffer.byteLength(code), lines: code.split("\n").length };
    return { generateMs, ...size, buildMs: buildMs(contender.dir) };
  });
  return contenders.map((contender) => [
    `${project.name}, ${contender.name}`,
    milliseconds(median(contender, "generateMs")),
    kilobytes(median(contender, "bytes")),
    count(median(contender, "lines")),
    milliseconds(median(contender, "buildMs")),
  ]);
}

function importsOf(dir: string): string[] {
  return run(dir, "go", "list", "-f", '{{join .Imports " "}}', ".").out.trim().split(" ");
}

export async function outputsTable(options: MeasureOptions): Promise<string> {
  const rows: Row[] = [];
  for (const project of ["guac", "buildkite-terraform"].map(besideSaleor)) {
    if (!fs.existsSync(project.operationsDir)) continue;
    rows.push(...(await rowsFor(project, ["genqlient", "command", "preset"], options)));
  }
  // These two were not written for genqlient, which refuses a field that is selected twice.
  for (const project of [saleor, linear]) {
    rows.push(...(await rowsFor(project, ["preset"], options)));
  }
  return table(["Output", "Generating", "Size", "Lines", "`go build`"], rows);
}
