import { spawnSync } from "node:child_process";

export const MEASURED_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  // Libraries change their behaviour with NODE_ENV, and a user's shell has none.
  NODE_ENV: undefined,
  // No run may gain from what an earlier one left on disk.
  NODE_DISABLE_COMPILE_CACHE: "1",
  NO_COLOR: "1",
};

/** A run that fails throws. */
export function runProgram(
  cwd: string,
  program: string,
  args: readonly string[],
): { wallMs: number; stdout: string } {
  const start = performance.now();
  const result = spawnSync(program, args, { cwd, env: MEASURED_ENV, maxBuffer: 1 << 28 });
  const wallMs = performance.now() - start;
  if (result.error) throw result.error;
  const stdout = result.stdout.toString();
  if (result.status === 0) return { wallMs, stdout };
  const output = `${stdout}${result.stderr.toString()}`.slice(0, 3000);
  throw new Error(`${[program, ...args].join(" ")} failed in ${cwd}:\n${output}`);
}

/** Runs Node in `cwd` and returns the wall time in milliseconds. */
export function runNode(cwd: string, args: readonly string[]): number {
  return runProgram(cwd, process.execPath, args).wallMs;
}
