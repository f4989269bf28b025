// Watch mode and the user's code, which Node cannot unload.
import { expect, test } from "@jest/globals";
import { configWith, KITE_SHOP, query, SCHEMA, startWatching } from "./watching.ts";

const OPERATIONS = "api/operations.ts";

test("follows a codegen.ts that appears, and what it imports, broken or missing", async () => {
  const watching = await startWatching({ "schema.graphql": SCHEMA, "src/a.graphql": query("A") });
  expect(watching.output).toContain("There is no config");
  watching.write({
    "codegen.ts": `import { config } from "./settings/index.js";
      export default { ...${configWith()}, config };`,
  });
  await watching.expectLine("Cannot load codegen.ts");
  watching.write({ "settings/index.ts": "export const config: object = {" });
  await watching.expectLine("Cannot load codegen.ts");
  watching.write({ "settings/index.ts": "export const config: object = { mocks: true };" });
  await watching.expectFile("api/mocks.ts", "typeqlient");
  watching.write({ "settings/index.ts": "export const config: object = {};" });
  await watching.expectLine("deleted 1 file (api/mocks.ts)");
});

test("follows an extension, what it imports and what it requires by a computed name", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ extensions: ["../tools/log.mjs"] }),
    "tools/log.mjs": `import { word } from "./word.mjs";
      import { createRequire } from "node:module";
      const other = createRequire(import.meta.url)(["..", "other.cjs"].join("/"));
      export default { afterValidation() { console.log(word, other); } };`,
    "tools/word.mjs": 'export const word = "red";',
    "other.cjs": 'module.exports = "kite";',
  });
  watching.write({ "tools/word.mjs": "export const word = ;" });
  await watching.expectLine("Cannot load the extension");
  watching.write({ "tools/word.mjs": 'export const word = "blue";' });
  await watching.expectLine("blue kite");
  await watching.expectLine("up to date");
  watching.write({ "other.cjs": "module.exports = ;" });
  await watching.expectLine("Cannot load the extension");
  watching.write({ "other.cjs": 'module.exports = "tail";' });
  await watching.expectLine("blue tail");
});

test("follows a naming function", async () => {
  const naming = (prefix: string): string => `exports.recase = (name) => "${prefix}" + name;`;
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ codegenCompat: true, namingConvention: "./naming.cjs#recase" }),
    "naming.cjs": naming("Red"),
  });
  await watching.expectFile("api/compat.ts", "RedFirst");
  watching.write({ "naming.cjs": naming("Blue") });
  await watching.expectFile("api/compat.ts", "BlueFirst");
});

test("loses no edit that is made during a run, before anything is watched", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ colocate: true, extensions: ["./edit.cjs"] }),
    "edit.cjs": `const fs = require("node:fs");
      const edits = [["src/a.graphql", "Edited"], ["src/b.graphql", "Added"]];
      exports.afterValidation = () => {
        const [file, name] = edits.shift() ?? [];
        if (file) fs.writeFileSync(file, "query " + name + " { kite { id } }");
      };`,
  });
  await watching.expectFile("src/a.generated.ts", "Edited");
  await watching.expectFile("src/b.generated.ts", "Added");
});

test("prints no error that was mended during the run", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ extensions: ["./mend.cjs"] }),
    "src/a.graphql": query("First", "...Missing"),
    "mend.cjs": `require("node:fs").writeFileSync("src/b.graphql", "fragment Missing on Kite { id }");
      exports.afterValidation = () => {};`,
  });
  await watching.expectLine("wrote");
  expect(watching.output).not.toContain("error");
});

test("loses no edit to a required module that is made just after it was loaded", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith({ extensions: ["./edit.cjs"] }),
    "edit.cjs": `const file = __dirname + "/word.cjs";
      console.log(require(file));
      exports.afterValidation = () => require("node:fs").writeFileSync(file, "module.exports = 'blue';");`,
    "word.cjs": "module.exports = 'red';",
  });
  await watching.expectLine("blue");
});

test("does not run for its own writes or for unrelated files", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "codegen.yml": configWith(
      { colocate: true, extensions: ["./log.cjs"] },
      { documents: "**/*.{graphql,ts}" },
    ),
    "log.cjs": 'exports.afterValidation = () => console.log("a run");',
  });
  const unrelated = ["src/.a.graphql.swp", "src/a.graphql~", "api/.index.ts.swp", ".git/index"];
  const names = ["One", "Two", "Three"];
  for (const name of names) {
    watching.write(Object.fromEntries([...unrelated, `src/${name}/a.md`].map((x) => [x, name])));
    watching.saveByRenaming("src/a.graphql", KITE_SHOP["src/a.graphql"] ?? "");
    // A run that is not due shows no sign of itself to wait for.
    await new Promise((resolve) => setTimeout(resolve, 100));
    watching.saveByRenaming(`src/${name}.graphql`, query(name));
    await watching.expectLine(`${name}.generated.ts`);
  }
  await watching.stop();
  expect(watching.output.match(/a run/g)).toHaveLength(1 + names.length);
  expect(watching.output.match(/typeqlient: /g)).toHaveLength(2 + names.length);
});

test("hands over when the config comes to need the runner, which watches on", async () => {
  const watching = await startWatching(KITE_SHOP);
  watching.write({ "codegen.yml": configWith({}, { hooks: { afterStart: "node --version" } }) });
  await watching.expectLine("uses hooks, so graphql-codegen does the whole job");
  await watching.expectLine("Watching for changes");
  // It prints that before it listens, so one save may be too early.
  const saving = setInterval(() => watching.write({ "src/a.graphql": query("ByRunner") }), 300);
  await watching.expectFile(OPERATIONS, "ByRunner").finally(() => clearInterval(saving));
  expect(await watching.stop()).toBe(0);
});

test("watches on if the runner does not start", async () => {
  const watching = await startWatching({
    ...KITE_SHOP,
    "package.json": "{}",
    "node_modules/@graphql-codegen/cli/package.json": JSON.stringify({
      version: "8.0.0",
      bin: { "graphql-codegen": "bin.cjs" },
    }),
    "node_modules/@graphql-codegen/cli/bin.cjs": 'throw new Error("The runner is broken");',
  });
  watching.write({ "codegen.yml": configWith({}, { hooks: { afterStart: "node --version" } }) });
  await watching.expectLine("The runner is broken");
  watching.write({ ...KITE_SHOP, "src/b.graphql": query("Added") });
  await watching.expectFile(OPERATIONS, "Added");
  watching.write({ "src/b.graphql": query("Edited") });
  await watching.expectFile(OPERATIONS, "Edited");
});
