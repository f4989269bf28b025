import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test } from "@jest/globals";
import { writeFiles } from "../support/project.ts";
import {
  CONFIG,
  DOCUMENTS,
  GET_USER,
  modifiedTimes,
  PLUGINS,
  PRESET,
  project,
  read,
  readFolder,
  SCHEMA,
  type Files,
} from "./support/pipeline.ts";
import { Watcher } from "./support/watcher.ts";

const generates = { "src/api/": PRESET, "plugins.ts": { plugins: PLUGINS, config: CONFIG } };

let dir: string;
let watcher: Watcher;
afterEach(() => watcher.stop());

function outputsHave(text: string): boolean[] {
  return ["src/api/types.ts", "plugins.ts"].map((file) => read(dir, file).includes(text));
}

function editUntil(files: Files, text: string): Promise<void> {
  return watcher.after(
    () => writeFiles(dir, files),
    () => outputsHave(text).every(Boolean),
  );
}

test("each kind of edit updates the output, and only the files that change", async () => {
  dir = project(DOCUMENTS, { generates });
  watcher = await Watcher.start(dir);

  await editUntil({ "src/user.graphql": GET_USER.replace(" id\n", " key: id\n") }, "key: string");
  await editUntil({ "src/new.ts": "gql`query Added { user { id } }`;" }, "AddedResponse");
  await watcher.after(
    () => fs.rmSync(path.join(dir, "src/new.ts")),
    () => !outputsHave("AddedResponse").some(Boolean),
  );
  await editUntil({ "src/user.graphql": GET_USER }, "id: string");
  await editUntil({ "src/user.graphql": GET_USER.replace("Person", "Holder") }, "interface Holder");

  const before = modifiedTimes(dir);
  await editUntil({ "schema.graphql": SCHEMA.replace("Someone", "Anyone") }, "Anyone who");
  const after = modifiedTimes(dir);
  expect(Object.keys(after).filter((file) => after[file] !== before[file])).toEqual(["types.ts"]);
});

test("a broken edit reports its error, keeps the last good output, and recovers", async () => {
  dir = project(DOCUMENTS, { generates });
  watcher = await Watcher.start(dir);
  const good = [readFolder(dir), modifiedTimes(dir)];

  const breakages: [Files, string][] = [
    [
      { "src/user.graphql": GET_USER.replace(" id\n", " idd\n") },
      "src/user.graphql:5:5: Cannot query",
    ],
    [{ "src/user.graphql": GET_USER.replace(/}\n$/, "") }, "src/user.graphql:8:1: Syntax Error"],
    [{ "schema.graphql": "type Query {" }, "Failed to load schema"],
  ];
  for (const [files, error] of breakages) {
    await watcher.after(
      () => writeFiles(dir, files),
      () => watcher.output.includes(error),
    );
    expect([readFolder(dir), modifiedTimes(dir)]).toEqual(good);
  }

  const mended = GET_USER.replace("Person", "Mended");
  await editUntil({ "schema.graphql": SCHEMA, "src/user.graphql": mended }, "interface Mended");
});

test("memory is flat over 100 edits", async () => {
  // Anything that held on to a run's documents, model or output would hold on to this.
  const ballast = (edit: number): string => `# ${`Edit${edit}`.repeat(40_000)}\n`;
  dir = project(DOCUMENTS, { generates, documents: "src/*.graphql" });
  watcher = await Watcher.start(dir);

  let warmedUp = 0;
  for (let edit = 1; edit <= 100; edit++) {
    const name = `Version${edit}Person`;
    await editUntil({ "src/user.graphql": ballast(edit) + GET_USER.replace("Person", name) }, name);
    if (edit === 20) warmedUp = await watcher.heapUsed();
  }
  const ifEachRunLeaked = 80 * ballast(50).length;
  expect((await watcher.heapUsed()) - warmedUp).toBeLessThan(ifEachRunLeaked / 4);
}, 240_000);
