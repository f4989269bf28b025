// Watch mode follows every kind of input, however it is saved.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { run, writeFiles } from "../support/project.ts";
import { configWith, eventually, KITE_SHOP, query, SCHEMA, startWatching } from "./watching.ts";

const OPERATIONS = "api/operations.ts";
const TYPES = "api/types.ts";

test("follows documents, the schema and the config, and restores its outputs", async () => {
  const watching = await startWatching(KITE_SHOP);
  watching.write({ "src/a.graphql": query("Edited", "size") });
  await watching.expectFile(OPERATIONS, "Edited");
  watching.write({ "src/new/deep/b.graphql": query("Added") });
  await watching.expectFile(OPERATIONS, "Added");
  watching.remove("src/new");
  await watching.expectFile(OPERATIONS, "Added", false);
  watching.write({ "schema.graphql": SCHEMA.replace("LARGE", "LARGE HUGE") });
  await watching.expectFile(TYPES, "HUGE");
  watching.write({ "codegen.yml": configWith({ mocks: true }) });
  await watching.expectFile("api/mocks.ts", "Edited");

  watching.write({ [TYPES]: watching.read(TYPES).replaceAll("HUGE", "TINY") });
  await watching.expectFile(TYPES, "HUGE");
  watching.remove(TYPES);
  await watching.expectFile(TYPES, "HUGE");
  fs.renameSync(watching.path("api"), watching.path("moved"));
  await watching.expectFile(TYPES, "HUGE");
});

test("copes with each way of saving, and with folders that are made again", async () => {
  const watching = await startWatching({ ...KITE_SHOP, "src/x/y/b.graphql": query("Deep") });
  const file = watching.path("src/a.graphql");
  for (const name of ["Renamed", "RenamedAgain"]) {
    watching.saveByRenaming("src/a.graphql", query(name));
    await watching.expectFile(OPERATIONS, `query ${name} `);
  }
  fs.renameSync(file, `${file}~`);
  watching.write({ "src/a.graphql": query("BackedUp") });
  await watching.expectFile(OPERATIONS, "BackedUp");
  fs.truncateSync(file);
  await watching.expectFile(OPERATIONS, "BackedUp", false);
  fs.appendFileSync(file, query("Refill1"));
  await watching.expectFile(OPERATIONS, "Refill1");

  const { atime, mtime } = fs.statSync(file);
  fs.writeFileSync(file, query("Refill2"));
  fs.utimesSync(file, atime, mtime);
  await watching.expectFile(OPERATIONS, "Refill2");

  for (const replace of [
    () => watching.remove("src"),
    () => fs.renameSync(watching.path("src"), watching.path("old")),
  ]) {
    replace();
    watching.write({ "src/x/y/b.graphql": query("Remade") });
    await watching.expectFile(OPERATIONS, "Remade");
    watching.write({ "src/x/y/b.graphql": query("StillWatched") });
    await watching.expectFile(OPERATIONS, "StillWatched");
  }
});

test("follows links to files and to folders, and links that are pointed elsewhere", async () => {
  const elsewhere = {
    "one/linked.graphql": query("One"),
    "two/linked.graphql": query("Two"),
    "shared/c.graphql": query("Shared"),
  };
  const watching = await startWatching({ ...KITE_SHOP, ...elsewhere }, (dir) => {
    fs.symlinkSync("one", path.join(dir, "current"));
    fs.symlinkSync("../current/linked.graphql", path.join(dir, "src/b.graphql"));
    fs.symlinkSync("../shared", path.join(dir, "src/shared"));
  });
  watching.saveByRenaming("one/linked.graphql", query("OneEdited"));
  await watching.expectFile(OPERATIONS, "OneEdited");
  watching.write({ "shared/d.graphql": query("SharedAdded") });
  await watching.expectFile(OPERATIONS, "SharedAdded");
  watching.remove("current");
  fs.symlinkSync("two", watching.path("current"));
  await watching.expectFile(OPERATIONS, "query Two ");
  watching.remove("two");
  await watching.expectFile(OPERATIONS, "query Two ", false);
  watching.write({ "two/linked.graphql": query("TwoIsBack") });
  await watching.expectFile(OPERATIONS, "TwoIsBack");
});

test("follows imports and the modules of bindings, also while they are missing", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ packageBindings: [{ package: "../lib/scalars" }] }),
    "src/a.graphql": `#import "../parts/kite.graphql"\n${query("First", "price ...Part")}`,
  });
  expect(watching.output).toContain("../lib/scalars");
  watching.write({ "lib/scalars.ts": "export type Other = string;\n" });
  watching.write({ "parts/kite.graphql": "fragment Part on Kite { name }" });
  await watching.expectFile(TYPES, "name:");
  watching.write({ "parts/kite.graphql": "fragment Part on Kite { size }" });
  await watching.expectFile(TYPES, "size:");
  expect(watching.read(TYPES)).not.toContain("lib/scalars");
  watching.write({ "lib/scalars.ts": "export type Money = string;\n" });
  await watching.expectFile(TYPES, "lib/scalars");
});

test("ends with the right output after git has switched branches", async () => {
  const git = (dir: string, ...args: string[]): void => {
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
    expect(run(dir, "git", ...identity, ...args)).toMatchObject({ status: 0 });
  };
  const many = (folder: string, field: string): Record<string, string> =>
    Object.fromEntries(
      Array.from({ length: 30 }, (_, index) => [
        `src/${folder}/${index}/q.graphql`,
        query(`${folder}${index}`, field),
      ]),
    );
  const files = { ...KITE_SHOP, ...many("Old", "name"), ".gitignore": "api\n*.generated.ts\n" };
  const watching = await startWatching(files, (dir) => {
    git(dir, "init", "--initial-branch=old");
    git(dir, "add", ".");
    git(dir, "commit", "--message=Old");
    git(dir, "checkout", "-b", "new");
    git(dir, "rm", "-r", "src/Old");
    writeFiles(dir, {
      ...many("New", "title"),
      "schema.graphql": SCHEMA.replace("name", "title"),
      "codegen.yml": configWith({ colocate: true }),
    });
    git(dir, "add", ".");
    git(dir, "commit", "--message=New");
    git(dir, "checkout", "old");
  });
  const before = watching.read(OPERATIONS);
  git(watching.dir, "checkout", "new");
  await eventually(() => expect(watching.read("api/index.ts").match(/src\/New/g)).toHaveLength(30));
  await eventually(() => expect(watching.has(OPERATIONS)).toBe(false));
  git(watching.dir, "checkout", "old");
  await watching.expectFile(OPERATIONS, before);
  await eventually(() => expect(watching.has("src/New/9/q.generated.ts")).toBe(false));
});

test("follows a genqlient.yaml and the operations in Go files", async () => {
  const config = "schema: schema.graphql\noperations: ['*.go']\ngenerated: generated.go\n";
  const code = (name: string): string =>
    `package kites\n\nvar _ = \`# @genqlient\n${query(name)}\`\n`;
  const watching = await startWatching({
    "genqlient.yaml": config,
    "schema.graphql": SCHEMA,
    "go.mod": "module example.com/kites\n\ngo 1.20\n",
    "a.go": code("First"),
  });
  watching.write({ "b.go": code("Added") });
  await watching.expectFile("generated.go", "func Added(");
  watching.write({ "genqlient.yaml": config.replace("generated.go", "client.go") });
  await watching.expectLine("wrote 1 file (client.go), deleted 1 file (generated.go)");
});

const hasGo = process.env["PATH"]
  ?.split(path.delimiter)
  .some((folder) => fs.existsSync(path.join(folder, "go")));

test("follows go.mod and, where Go is installed, the packages of bindings", async () => {
  const configFor = (config: object): string =>
    configWith({}, { generates: { "api/client.go": { preset: "typeqlient", config } } });
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configFor({}),
    "go.mod": "module example.com/one\n\ngo 1.20\n",
    "src/a.graphql": query("First", "size"),
  });
  watching.write({ "go.mod": "module example.com/two\n\ngo 1.20\n" });
  await watching.expectFile("api/client.go", "example.com/two/");
  if (!hasGo) return;

  watching.write({
    "codegen.yml": configFor({ packageBindings: [{ package: "example.com/two/models" }] }),
  });
  await watching.expectLine("Go cannot load");
  watching.write({ "models/a.go": "package models\n" });
  await watching.expectLine("up to date");
  watching.write({ "models/b.go": "package models\n\ntype Size string\n" });
  await watching.expectFile("api/client.go", "models.Size");
});
