// Runs the command in watch mode, and waits for what it does.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach } from "@jest/globals";
import { makeProject, repoRoot, writeFiles } from "../support/project.ts";

export const COMMAND: string = path.join(repoRoot, "dist/cjs/cli/index.js");

export const SCHEMA = `scalar Money
enum Size { SMALL LARGE }
type Kite { id: ID!, name: String, size: Size, price: Money, tail: Kite }
type Query { kite(size: Size): Kite }
`;

export function query(name: string, fields = "id"): string {
  return `query ${name} { kite { ${fields} } }\n`;
}

/** As JSON, which is YAML too. */
export function configWith(config: object = {}, topLevel: object = {}): string {
  return JSON.stringify({
    schema: "schema.graphql",
    documents: "src/**/*.graphql",
    generates: { "api/": { preset: "typeqlient", config } },
    ...topLevel,
  });
}

export const KITE_SHOP: Readonly<Record<string, string>> = {
  "codegen.yml": configWith(),
  "schema.graphql": SCHEMA,
  "src/a.graphql": query("First"),
};

/** The text of every file in a folder, by its path from there. */
export function filesIn(dir: string): Record<string, string> {
  const names = fs.readdirSync(dir, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => fs.statSync(path.join(dir, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, fs.readFileSync(path.join(dir, name), "utf8")]),
  );
}

/** Tries `check` until it stops throwing. */
export async function eventually(check: () => void): Promise<void> {
  const deadline = Date.now() + 20_000;
  while (true) {
    try {
      return check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(2);
    }
  }
}

const running = new Set<Watching>();
afterEach(() => Promise.all([...running].map((watching) => watching.stop())));

export class Watching {
  readonly dir: string;
  readonly process: ChildProcess;
  /** Resolves to the status once no process holds the command's output open, its children included. */
  readonly ended: Promise<number | null>;
  /** Both streams. */
  output = "";
  #seenUpTo = 0;

  constructor(dir: string, args = ["--watch"], nodeArgs: string[] = []) {
    this.dir = dir;
    const env = { ...process.env, NODE_ENV: "", NO_COLOR: "1" };
    this.process = spawn(process.execPath, [...nodeArgs, COMMAND, ...args], { cwd: dir, env });
    for (const stream of [this.process.stdout, this.process.stderr])
      stream?.setEncoding("utf8").on("data", (text: string) => (this.output += text));
    this.ended = once(this.process, "close").then(([status]) => status as number | null);
    running.add(this);
  }

  path(name: string): string {
    return path.join(this.dir, name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  has(name: string): boolean {
    return fs.existsSync(this.path(name));
  }

  write(files: Record<string, string>): void {
    writeFiles(this.dir, files);
  }

  remove(name: string): void {
    // Watch mode may put back an output while its folder is being emptied.
    const remove = (): void => fs.rmSync(this.path(name), { recursive: true, force: true });
    try {
      remove();
    } catch {
      remove();
    }
  }

  /** As an editor does that saves a copy and renames it. */
  saveByRenaming(name: string, text: string): void {
    this.write({ [`${name}.tmp`]: text });
    fs.renameSync(this.path(`${name}.tmp`), this.path(name));
  }

  /** Waits for `text` to be printed after whatever was last waited for. */
  async expectLine(text: string): Promise<void> {
    await eventually(() => {
      const index = this.output.indexOf(text, this.#seenUpTo);
      if (index < 0) throw new Error(`"${text}" was not printed:\n${this.output.slice(-3000)}`);
      this.#seenUpTo = index + text.length;
    });
  }

  async expectFile(name: string, part: string, isWanted = true): Promise<void> {
    await eventually(() => {
      const text = this.has(name) ? this.read(name) : "";
      const isFound = text.includes(part);
      if (isFound !== isWanted)
        throw new Error(`${name} ${isFound ? "has" : "lacks"} ${part}:\n${this.output}`);
    });
  }

  stop(signal: NodeJS.Signals = "SIGINT"): Promise<number | null> {
    running.delete(this);
    this.process.kill(signal);
    return this.ended;
  }
}

/** Resolves after the first run. */
export async function startWatching(
  files: Record<string, string>,
  prepare?: (dir: string) => void,
): Promise<Watching> {
  const dir = makeProject(files);
  prepare?.(dir);
  const watching = new Watching(dir);
  await watching.expectLine("watching.");
  return watching;
}
