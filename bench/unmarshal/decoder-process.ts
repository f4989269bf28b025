// Each contender has a process to itself, so none shares inline caches or a heap with another.
import { fork, type ChildProcess } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import type { Contender } from "./contenders.ts";

export interface DecoderProcess {
  /** Resolves to the milliseconds for one reply. */
  readonly timeBatch: () => Promise<number>;
  readonly stop: () => void;
}

function bundleProgram(
  contender: Contender,
  generatedDir: string,
  repliesPerBatch: number,
): string {
  const replyModule = contender.isWide ? "wide-reply" : "reply";
  const name = `${replyModule} ${contender.name}`.replace(/\W+/g, "-");
  const outfile = path.join(generatedDir, `${name}.mjs`);
  const contents = `import { reply } from "./${replyModule}.ts";
import { serve } from "./serve.ts";
${contender.source}
await serve(decode, reply, ${contender.givesDates}, ${repliesPerBatch});`;
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    conditions: ["production", "module"],
    define: { "process.env.NODE_ENV": '"production"' },
    alias: { ...contender.alias, generated: path.join(generatedDir, "out/index.ts") },
    outfile,
  });
  return outfile;
}

function nextMessage(child: ChildProcess, name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error(`The process of ${name} ended early.`));
    child.once("exit", onExit).once("message", (message) => {
      child.off("exit", onExit);
      resolve(message);
    });
  });
}

/** Resolves once the contender is checked and warm. */
export async function startDecoder(
  contender: Contender,
  generatedDir: string,
  repliesPerBatch = 20,
): Promise<DecoderProcess> {
  const child = fork(bundleProgram(contender, generatedDir, repliesPerBatch));
  await nextMessage(child, contender.name);
  return {
    timeBatch: async () => {
      child.send("batch");
      return Number(await nextMessage(child, contender.name));
    },
    stop: () => void child.kill(),
  };
}
