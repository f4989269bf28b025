// Scratch projects. They live under tests/.tmp, where `typeqlient` resolves to this checkout's build.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "@jest/globals";

export const repoRoot: string = fileURLToPath(new URL("../..", import.meta.url));

const made: string[] = [];
afterAll(() => {
  if (process.env["KEEP_TMP"]) return;
  for (const dir of made) fs.rmSync(dir, { recursive: true, force: true });
});

export function writeFiles(dir: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
}

/** A new folder with `files` in it. It is deleted after the test file, unless KEEP_TMP is set. */
export function makeProject(
  files: Record<string, string | Uint8Array> = {},
  parent: string = path.join(repoRoot, "tests/.tmp"),
): string {
  fs.mkdirSync(parent, { recursive: true });
  const dir = fs.mkdtempSync(path.join(parent, "project-"));
  made.push(dir);
  writeFiles(dir, files);
  return dir;
}

export interface Ran {
  readonly status: number | null;
  /** Standard output, then standard error. */
  readonly output: string;
}

export function run(cwd: string, command: string, ...args: string[]): Ran {
  // The runner prints nothing under NODE_ENV=test, which Jest sets.
  const env = { ...process.env, NODE_ENV: "", NO_COLOR: "1" };
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.error) throw result.error;
  return { status: result.status, output: result.stdout + result.stderr };
}

/** Runs the `typeqlient` command in `dir`. */
export function runCommand(dir: string, ...args: string[]): Ran {
  return run(dir, process.execPath, path.join(repoRoot, "dist/cjs/cli/index.js"), ...args);
}

/** Runs the real graphql-codegen in `dir`, and nothing else. */
export function runRunner(dir: string, ...args: string[]): Ran {
  const bin = path.join(repoRoot, "node_modules/@graphql-codegen/cli/esm/bin.js");
  return run(dir, process.execPath, bin, ...args);
}

/** The `file:line:column` that each error of a report starts with. */
export function placesIn(report: string): string[] {
  return report.match(/^\S+:\d+:\d+(?=: )/gm) ?? [];
}

/** Whether the command would leave the runner's files as they are, or fails at the same places. */
function agrees(runner: Ran, command: Ran): boolean {
  if (command.output.includes("graphql-codegen does the whole job")) return true;
  if (runner.status === 0) return command.status === 0;
  // The command may be able to read what the runner cannot.
  if (!runner.output.includes("typeqlient found")) return true;
  const places = placesIn(runner.output.replace(/.*graphql-codegen cannot read.*/g, ""));
  return command.status === 1 && places.every((place) => command.output.includes(place));
}

/** Some projects count their runs in a log, and this one must not count. */
function checkWithCommand(dir: string, args: string[]): Ran {
  const names = fs.readdirSync(dir).filter((name) => name.endsWith(".log"));
  const logs = names.map((name) => [name, fs.readFileSync(path.join(dir, name))]);
  const ran = runCommand(dir, "--check", ...args);
  writeFiles(dir, Object.fromEntries(logs));
  return ran;
}

/**
 * Runs the real graphql-codegen in `dir`, and throws unless the command agrees with it. So every
 * project that any test gives to the runner is a test of the command too.
 */
export function runCodegen(dir: string, ...args: string[]): Ran {
  const runner = runRunner(dir, ...args);
  const isPlainRun = /^((-c|--config) \S+)?$/.test(args.join(" "));
  const command = isPlainRun && checkWithCommand(dir, args);
  if (command && !agrees(runner, command))
    throw new Error(
      `The command disagrees with graphql-codegen:\n${command.output}\n${runner.output}`,
    );
  return runner;
}

const STRICTEST = {
  target: "es2022",
  module: "nodenext",
  types: [],
  noEmit: true,
  skipLibCheck: true,
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  noPropertyAccessFromIndexSignature: true,
  allowUnreachableCode: false,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
};

/** Compiles every `.ts` file in `dir` under the strictest settings, and throws if tsc objects. */
export function compile(dir: string, compilerOptions: object = {}): void {
  const tsconfig = { compilerOptions: { ...STRICTEST, ...compilerOptions }, include: ["**/*.ts"] };
  writeFiles(dir, { "tsconfig.json": JSON.stringify(tsconfig) });
  const tsc = path.join(repoRoot, "node_modules/typescript/bin/tsc");
  const { status, output } = run(dir, process.execPath, tsc, "-p", ".");
  if (status !== 0) throw new Error(`tsc failed in ${dir}:\n${output.slice(0, 5000)}`);
}
