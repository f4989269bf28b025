// Runs the real graphql-codegen CLI, or our command, in a fresh process each time.
import fs from "node:fs";
import path from "node:path";
import type { Generator } from "./generators.ts";
import { ownTimes, type OwnTimes, type TraceEvent } from "./profile.ts";
import { runProgram } from "./run-node.ts";
import { benchDir, repoRoot, writeFile } from "./scratch.ts";

export interface Project {
  readonly name: string;
  readonly schemaDir: string;
  readonly operationsDir: string;
  /** The files of `operationsDir` that hold documents. The default is `*.graphql`. */
  readonly documents?: string;
  /** What every generator needs for this project. */
  readonly config: object;
}

/** A folder with a codegen config in it. The output goes to its `out/`. */
export interface Job {
  readonly dir: string;
  readonly generator: Generator;
}

export interface WholeRun {
  readonly wallMs: number;
  readonly peakBytes: number;
}

const REPORT_PEAK_MEMORY = path.join(import.meta.dirname, "in-runner/report-peak-memory.cjs");
export const RUNNER: string = path.join(benchDir, "node_modules/@graphql-codegen/cli/esm/bin.js");
export const COMMAND: string = path.join(repoRoot, "dist/cjs/cli/index.js");

/** What to give Node, in the job's folder. */
export function argumentsFor({ generator }: Job): string[] {
  return [generator.isCommand ? COMMAND : RUNNER, "--config", "codegen.json"];
}

/** The command prints its summary only for work of its own, and not when graphql-codegen takes over. */
export function assertNotHandedOver({ dir, generator }: Job, stdout: string): void {
  if (generator.isCommand && !/^typeqlient: /m.test(stdout))
    throw new Error(`The command handed the job in ${dir} over to graphql-codegen.`);
}

export function prepareJob(parent: string, project: Project, generator: Generator): Job {
  const dir = path.join(parent, `${project.name} ${generator.name}`.replace(/\W+/g, "-"));
  const config = { ...project.config, ...generator.config };
  const codegen = {
    schema: path.join(project.schemaDir, "*.graphql"),
    documents: path.join(project.operationsDir, project.documents ?? "*.graphql"),
    generates: { [generator.output]: { ...generator.entry, config } },
  };
  writeFile(dir, "codegen.json", JSON.stringify(codegen, null, 2));
  return { dir, generator };
}

export function runJob(job: Job, ...flags: string[]): WholeRun {
  const { dir } = job;
  // Neither program writes a file that is unchanged.
  fs.rmSync(path.join(dir, "out"), { recursive: true, force: true });
  const args = ["--require", REPORT_PEAK_MEMORY, ...argumentsFor(job), ...flags];
  const { wallMs, stdout } = runProgram(dir, process.execPath, args);
  assertNotHandedOver(job, stdout);
  if (!fs.existsSync(path.join(dir, "out"))) throw new Error(`Nothing was generated in ${dir}.`);
  return { wallMs, peakBytes: Number(fs.readFileSync(path.join(dir, "peak-bytes.txt"), "utf8")) };
}

export function profileJob(job: Job): WholeRun & OwnTimes {
  const run = runJob(job, "--profile");
  const written = fs.readdirSync(job.dir).find((name) => /^codegen-.*\.json$/.test(name));
  if (written === undefined) throw new Error(`The runner wrote no profile in ${job.dir}.`);
  const profile = path.join(job.dir, "profile.json");
  fs.renameSync(path.join(job.dir, written), profile);
  return { ...run, ...ownTimes(JSON.parse(fs.readFileSync(profile, "utf8")) as TraceEvent[]) };
}

/** Generates once, and returns the job's folder. */
export function generate(parent: string, project: Project, generator: Generator): string {
  const job = prepareJob(parent, project, generator);
  runJob(job);
  return job.dir;
}
