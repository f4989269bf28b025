// After any series of edits, watch mode's files are those of a fresh run in a clean copy.
// WATCH_SEEDS=20 tries more series.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "@jest/globals";
import { Random } from "../oracle/random.ts";
import { makeProject, run } from "../support/project.ts";
import {
  COMMAND,
  configWith,
  eventually,
  filesIn,
  query,
  SCHEMA,
  startWatching,
  type Watching,
} from "./watching.ts";

const SEEDS = Array.from({ length: Number(process.env["WATCH_SEEDS"] ?? 2) }, (_, seed) => seed);
const ROUNDS = 6;
const EDITS_IN_ROUND = 8;

const FIELDS = ["id", "name", "size", "price", "tail { id size }", "...Near", "tail { ...Far }"];
const FOLDERS = ["src", "src/a", "src/a/b", "src/c"];

/** A project that is valid after each of its edits, and knows what its inputs hold. */
class EditedProject {
  readonly inputs = new Map<string, string>();
  readonly #random: Random;
  #isColocated: boolean;
  #names = 0;
  watching: Watching | undefined;

  constructor(random: Random, isColocated: boolean) {
    this.#random = random;
    this.#isColocated = isColocated;
    for (const edit of this.#rewrites) edit();
  }

  #save(name: string, text: string): void {
    this.inputs.set(name, text);
    if (this.#random.chance(0.5)) this.watching?.saveByRenaming(name, text);
    else this.watching?.write({ [name]: text });
  }

  #delete(name: string): void {
    for (const file of this.inputs.keys())
      if (`${file}/`.startsWith(`${name}/`)) this.inputs.delete(file);
    this.watching?.remove(name);
  }

  #fields(choices: readonly string[]): string {
    return [this.#random.pick(choices), this.#random.pick(choices)].join(" ");
  }

  #newSource(): string {
    return `${this.#random.pick(FOLDERS)}/q${this.#names++}.graphql`;
  }

  #someSource(): string {
    const sources = [...this.inputs.keys()].filter((name) => /\/q\d+\.graphql$/.test(name));
    return sources.length > 0 ? this.#random.pick(sources) : this.#newSource();
  }

  #operation(): string {
    return query(`Op${this.#names++}`, this.#fields(FIELDS));
  }

  #saveConfig(): void {
    const config = {
      colocate: this.#isColocated,
      mocks: this.#random.chance(0.5),
      naming: this.#random.pick(["short", "genqlient"]),
      packageBindings: [{ package: "../lib/scalars" }],
    };
    this.#save("codegen.yml", configWith(config, { documents: "src/**/*.{graphql,ts}" }));
  }

  /** Each gives one file a new text. */
  readonly #rewrites: (() => void)[] = [
    () => this.#saveConfig(),
    () => {
      const schema = SCHEMA.replace("LARGE", `LARGE S${this.#names++}`);
      this.#save("schema.graphql", schema.replace("String", this.#random.pick(["Int", "[ID!]!"])));
    },
    () => this.#save("lib/scalars.ts", `export type ${this.#random.pick(["Money", "Other"])} = 1;`),
    () => {
      const target = this.#random.pick(["one", "two"]);
      const fragment = `fragment Near on Kite { ${this.#fields(FIELDS.slice(0, 4))} ...Far }`;
      this.#save("src/near.graphql", `#import "../parts/${target}.graphql"\n${fragment}`);
    },
    ...["one", "two"].map((name) => (): void => {
      const fields = this.#fields(FIELDS.slice(0, 4));
      this.#save(`parts/${name}.graphql`, `fragment Far on Kite { ${fields} }`);
    }),
    () => this.#save("src/code.ts", `export const document = gql\`${this.#operation()}\`;`),
    () => this.#save(this.#someSource(), this.#operation()),
  ];

  readonly #rearrangements: (() => void)[] = [
    () => this.#save(this.#newSource(), this.#operation()),
    () => this.#save(this.#newSource(), this.#operation()),
    () => this.#delete(this.#someSource()),
    () => this.#delete(this.#random.pick(["src/a", "src/c", "api", "api/index.ts"])),
    () => {
      const [from, to] = [this.#someSource(), `src/q${this.#names++}.graphql`];
      const text = this.inputs.get(from);
      if (!this.watching?.has(from) || text === undefined) return;
      fs.renameSync(this.watching.path(from), this.watching.path(to));
      this.inputs.set(to, text).delete(from);
    },
    () => {
      this.#isColocated = !this.#isColocated;
      this.#saveConfig();
    },
  ];

  edit(): void {
    this.#random.pick([...this.#rewrites, ...this.#rearrangements])();
  }

  /** Breaks or removes a file. Returns what mends it. */
  breakSomething(): () => void {
    const name = this.#random.pick([...this.inputs.keys()]);
    if (this.#random.chance(0.5)) this.watching?.remove(name);
    else this.watching?.write({ [name]: "{ [ gql`{" });
    return () => {
      const text = this.inputs.get(name);
      if (text !== undefined) this.#save(name, text);
    };
  }
}

test.each(SEEDS)("series %i", async (seed) => {
  const random = new Random(seed);
  const project = new EditedProject(random, seed % 2 === 0);
  const watching = await startWatching(Object.fromEntries(project.inputs));
  project.watching = watching;
  for (let round = 0; round < ROUNDS; round++) {
    const mends: (() => void)[] = [];
    for (let edit = 0; edit < EDITS_IN_ROUND; edit++) {
      project.edit();
      if (random.chance(0.15)) mends.push(project.breakSomething());
      // So that edits come together, during runs and between them.
      if (random.chance(0.7)) await sleep(random.pick([1, 4, 10, 60]));
    }
    for (const mend of mends) mend();

    const clean = makeProject(Object.fromEntries(project.inputs));
    expect(run(clean, process.execPath, COMMAND)).toMatchObject({ status: 0 });
    const fresh = filesIn(clean);
    await eventually(() => expect(filesIn(watching.dir)).toEqual(fresh));
  }
});
