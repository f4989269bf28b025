// Runs relay-compiler on a converted project, and returns the wall time in milliseconds.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { runProgram } from "../support/run-node.ts";
import type { RelayProject } from "./convert-project.ts";

const require = createRequire(import.meta.url);

function compile(project: RelayProject, program: string, args: readonly string[]): number {
  const out = path.join(project.dir, "out");
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  const { wallMs } = runProgram(project.dir, program, [...args, "--noWatchman"]);
  const missing = project.definitionNames.filter(
    (name) => !fs.statSync(path.join(out, `${name}.graphql.ts`), { throwIfNoEntry: false })?.size,
  );
  if (missing.length > 0) throw new Error(`Relay wrote no artifact for ${missing.join(", ")}.`);
  return wallMs;
}

/** As its users do: the package's `bin` is a Node script, which starts the binary. */
export function runRelayBin(project: RelayProject): number {
  return compile(project, process.execPath, [require.resolve("relay-compiler/cli.js")]);
}

export function runRelayBinary(project: RelayProject): number {
  // The package exports the path of its binary.
  const binary = require("relay-compiler") as string | null;
  if (binary === null) throw new Error("relay-compiler has no binary for this platform.");
  return compile(project, binary, []);
}
