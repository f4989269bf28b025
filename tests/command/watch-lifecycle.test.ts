// How watch mode starts, fails, cleans up and ends.
import { expect, test } from "@jest/globals";
import { makeProject, run } from "../support/project.ts";
import {
  COMMAND,
  configWith,
  filesIn,
  KITE_SHOP,
  query,
  startWatching,
  Watching,
} from "./watching.ts";

const COLOCATED = {
  ...KITE_SHOP,
  "codegen.yml": configWith({ colocate: true }),
  "src/b.graphql": query("Second"),
  "src/c.graphql": query("Third"),
};

test("a failed run keeps the last good output and watches on, the first run too", async () => {
  const watching = await startWatching({ ...KITE_SHOP, "codegen.yml": "schema: [" });
  expect(watching.output).toContain("This is not valid YAML");
  watching.write(KITE_SHOP);
  await watching.expectLine("wrote 4 files");
  const good = filesIn(watching.path("api"));
  watching.write({ "src/a.graphql": query("First", "colour") });
  await watching.expectLine('Cannot query field "colour"');
  expect(filesIn(watching.path("api"))).toEqual(good);
  watching.write(KITE_SHOP);
  await watching.expectLine("4 files up to date");
});

test("deletes what it no longer generates, once a run succeeds, unless that was edited", async () => {
  const watching = await startWatching(COLOCATED);
  watching.write({ "src/a.graphql": "query {" });
  watching.remove("src/b.graphql");
  watching.remove("src/c.graphql");
  await watching.expectLine("Syntax Error");
  expect(watching.has("src/b.generated.ts")).toBe(true);
  watching.write({ "src/c.generated.ts": `${watching.read("src/c.generated.ts")}// Mine\n` });
  watching.write({ "src/a.graphql": query("First") });
  await watching.expectLine("wrote 1 file (api/index.ts), deleted 1 file (src/b.generated.ts), ");
  await watching.stop();
  expect(watching.has("src/b.generated.ts")).toBe(false);
  expect(watching.output.match(/\S+ is no longer generated/g)).toEqual([
    "src/c.generated.ts is no longer generated",
  ]);
});

test("deletes the files of an output that has left the config", async () => {
  const watching = await startWatching(KITE_SHOP);
  const generates = { "client.ts": { preset: "typeqlient" } };
  watching.write({ "codegen.yml": configWith({}, { generates }) });
  await watching.expectLine("wrote 1 file (client.ts), deleted 4 files");
  expect(filesIn(watching.path("api"))).toEqual({});
});

test("deletes nothing that overwrite protects, and warns of it once", async () => {
  const config = configWith({ colocate: true }, { overwrite: { removeStaleFiles: false } });
  const watching = await startWatching({ ...COLOCATED, "codegen.yml": config });
  watching.remove("src/b.graphql");
  await watching.expectLine("src/b.generated.ts is no longer generated");
  watching.write({ "src/a.graphql": query("Edited") });
  await watching.expectLine("src/a.generated.ts");
  await watching.stop();
  expect(watching.has("src/b.generated.ts")).toBe(true);
  expect(watching.output.match(/no longer generated/g)).toHaveLength(1);
});

test("the config can ask to watch, except under --check", async () => {
  const dir = makeProject({ ...KITE_SHOP, "codegen.yml": configWith({}, { watch: true }) });
  expect(run(dir, process.execPath, COMMAND, "--check").status).toBe(1);
  const watching = new Watching(dir, []);
  await watching.expectLine("watching.");
  watching.write({ "src/a.graphql": query("Edited") });
  await watching.expectFile("api/operations.ts", "Edited");
});

test.each([
  ["SIGINT", 0],
  ["SIGTERM", 0],
  ["SIGKILL", null],
] as const)("%s leaves no process behind", async (signal, status) => {
  const watching = await startWatching(KITE_SHOP);
  const { output } = watching;
  expect(await watching.stop(signal)).toBe(status);
  expect(watching.output).toBe(output);
});

test("Ctrl-C ends it even if the process that generates misses the signal", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ extensions: ["./deaf.cjs"] }),
    "deaf.cjs": 'process.on("SIGTERM", () => {}); exports.afterValidation = () => {};',
  });
  expect(await watching.stop()).toBe(0);
});

test("says what to do when the system will watch no more folders", async () => {
  const dir = makeProject({
    ...KITE_SHOP,
    "limit.cjs": `require("node:fs").watch = () => {
      throw Object.assign(new Error("System limit"), { code: "ENOSPC" });
    };`,
  });
  const watching = new Watching(dir, ["--watch"], ["--require", "./limit.cjs"]);
  expect(await watching.ended).toBe(1);
  expect(watching.output).toMatch(/limit on watched folders is reached\.\nFix: .*max_user_watches/);
});
