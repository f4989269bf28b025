// A scratch Go module, and the generators to run in it as a user would.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { COMMAND, RUNNER } from "../support/codegen.ts";
import { runNode } from "../support/run-node.ts";
import { repoRoot, writeFile } from "../support/scratch.ts";

const toolDir = path.join(repoRoot, "tests/go/tool");

export interface GoProject {
  /** Globs. */
  readonly schema: string;
  readonly operations: string;
  /** The Go type of each custom scalar. */
  readonly scalars: Readonly<Record<string, string>>;
  readonly config?: object;
}

export function hasGo(): boolean {
  return spawnSync("go", ["version"]).status === 0;
}

/** A run that fails throws. */
export function run(cwd: string, command: string, ...args: string[]): { out: string; ms: number } {
  const env = { ...process.env, GOFLAGS: "-mod=mod -buildvcs=false", GOWORK: "off" };
  const start = performance.now();
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  const ms = performance.now() - start;
  if (result.error) throw result.error;
  if (result.status === 0) return { out: result.stdout, ms };
  const output = (result.stdout + result.stderr).slice(0, 3000);
  throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${output}`);
}

export function makeModule(dir: string): void {
  const read = (name: string): string => fs.readFileSync(path.join(toolDir, name), "utf8");
  const goMod = read("go.mod")
    .replace(/^module .*/m, "module example.com/app")
    // As in a module whose own code imports genqlient's runtime.
    .replace(/(genqlient \S+) \/\/ indirect/, "$1");
  writeFile(dir, "go.mod", goMod);
  writeFile(dir, "go.sum", read("go.sum"));
}

/** Writes `generated.go` in its folder, and returns the time that took in milliseconds. */
export type Generate = () => number;

function bindingsOf({ scalars }: GoProject): object {
  return Object.fromEntries(Object.entries(scalars).map(([name, type]) => [name, { type }]));
}

function afresh(dir: string, generate: Generate): Generate {
  return () => {
    fs.rmSync(path.join(dir, "generated.go"), { force: true });
    return generate();
  };
}

export function preparePreset(dir: string, project: GoProject): Generate {
  const config = { ...project.config, bindings: bindingsOf(project) };
  const generates = { "generated.go": { preset: "typeqlient", config } };
  const codegen = { schema: project.schema, documents: project.operations, generates };
  writeFile(dir, "codegen.json", JSON.stringify(codegen));
  return afresh(dir, () => runNode(dir, [RUNNER, "--config", "codegen.json"]));
}

function writeGenqlientConfig(dir: string, project: GoProject): void {
  const { schema, operations } = project;
  const config = { schema, operations, generated: "generated.go", bindings: bindingsOf(project) };
  writeFile(dir, "genqlient.yaml", JSON.stringify({ ...config, package: path.basename(dir) }));
}

export function prepareCommand(dir: string, project: GoProject): Generate {
  writeGenqlientConfig(dir, project);
  return afresh(dir, () => runNode(dir, [COMMAND, "genqlient.yaml"]));
}

export function prepareGenqlient(dir: string, project: GoProject): Generate {
  const binary = run(toolDir, "go", "tool", "-n", "genqlient").out.trim();
  writeGenqlientConfig(dir, project);
  return afresh(dir, () => run(dir, binary, "genqlient.yaml").ms);
}
