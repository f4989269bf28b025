// Runs commands as a user would, with nothing inherited from this checkout's scripts.
import { spawnSync } from "node:child_process";
import path from "node:path";

export interface Shell {
  readonly dir: string;
  /** Standard output, then standard error. Throws if the command fails. */
  readonly run: (...command: [string, ...string[]]) => string;
  /** Likewise, but throws if the command succeeds. */
  readonly fail: (...command: [string, ...string[]]) => string;
}

function userEnvironment(node: string): NodeJS.ProcessEnv {
  const setByScripts = /^(npm_(package|lifecycle|command|config_(local_)?prefix)|NODE_(ENV|PATH)$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !setByScripts.test(name));
  const folders = (process.env["PATH"] ?? "")
    .split(path.delimiter)
    .filter((folder) => path.basename(folder) !== ".bin");
  const PATH = [path.dirname(node), ...folders].join(path.delimiter);
  return { ...Object.fromEntries(inherited), PATH, NO_COLOR: "1" };
}

/** `node` is the binary that every command finds first. */
export function shellIn(dir: string, node: string = process.execPath): Shell {
  const env = userEnvironment(node);
  const spawn = (shouldSucceed: boolean, [name, ...args]: [string, ...string[]]): string => {
    const result = spawnSync(name, args, { cwd: dir, env, encoding: "utf8", timeout: 600_000 });
    if (result.error) throw result.error;
    const output = result.stdout + result.stderr;
    if ((result.status === 0) === shouldSucceed) return output;
    throw new Error(`${[name, ...args].join(" ")} exited with ${result.status}:\n${output}`);
  };
  return {
    dir,
    run: (...command) => spawn(true, command),
    fail: (...command) => spawn(false, command),
  };
}
