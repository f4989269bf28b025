import { spawnSync } from "node:child_process";

/** Runs Node in `cwd` and returns the wall time in milliseconds. A run that fails throws. */
export function runNode(cwd: string, args: readonly string[]): number {
  // Libraries change their behaviour with NODE_ENV, and a user's shell has none.
  const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: "1" };
  const start = performance.now();
  const result = spawnSync(process.execPath, args, { cwd, env, maxBuffer: 1 << 28 });
  const elapsed = performance.now() - start;
  if (result.error) throw result.error;
  if (result.status === 0) return elapsed;
  const output = `${result.stdout.toString()}${result.stderr.toString()}`.slice(0, 3000);
  throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${output}`);
}
