// The real CLI in watch mode.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { writeFiles } from "../../support/project.ts";
import { binary } from "./pipeline.ts";

const REPORT_HEAP = `process.on("message", () => {
  gc();
  process.send(process.memoryUsage().heapUsed);
});`;

export class Watcher {
  readonly #child: ChildProcess;
  #output = "";

  private constructor(dir: string) {
    const preload = `data:text/javascript,${encodeURIComponent(REPORT_HEAP)}`;
    const args = ["--expose-gc", "--import", preload, binary("esm"), "--watch"];
    this.#child = spawn(process.execPath, args, {
      cwd: dir,
      env: { ...process.env, NODE_ENV: "", NO_COLOR: "1" },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => (this.#output += text));
    }
  }

  /** Resolves once an edit is sure to be seen. */
  static async start(dir: string): Promise<Watcher> {
    const watcher = new Watcher(dir);
    try {
      await watcher.until(() => watcher.#runs > 0);
      // The CLI says that it is watching a moment before it is.
      while (
        !watcher.#output.includes("Parse Configuration", watcher.#output.indexOf("Watching"))
      ) {
        writeFiles(dir, { "src/empty.graphql": "" });
        await sleep(300);
      }
      await watcher.until(() => watcher.#runs > 1);
    } catch (error) {
      await watcher.stop();
      throw error;
    }
    return watcher;
  }

  get output(): string {
    return this.#output;
  }

  get #runs(): number {
    return this.#output.split("Watching for changes").length - 1;
  }

  async until(condition: () => boolean): Promise<void> {
    const deadline = Date.now() + 60_000;
    while (!condition()) {
      if (Date.now() > deadline || this.#child.exitCode !== null) {
        throw new Error(`Gave up on ${String(condition)}\n${this.#output.slice(-2000)}`);
      }
      await sleep(10);
    }
  }

  /** Makes an edit, and waits for `isDone` and for the end of the run that brings it about. */
  async after(edit: () => void, isDone: () => boolean): Promise<void> {
    const before = this.#runs;
    edit();
    await this.until(() => isDone() && this.#runs > before && /changes.*\n$/.test(this.#output));
  }

  async heapUsed(): Promise<number> {
    this.#child.send("heap");
    const [bytes] = (await once(this.#child, "message")) as [number];
    return bytes;
  }

  async stop(): Promise<void> {
    if (this.#child.exitCode !== null) return;
    this.#child.kill("SIGKILL");
    await once(this.#child, "exit");
  }
}
