import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { repoRoot, run } from "../support/project.ts";
import { runProject, withExtensions } from "./helpers.ts";

const hooks = (name: string): string =>
  `{ emit: (_model, file) => file.add("export const ${name} = 1;") }`;

const namesIn = (code: string): string[] =>
  [...code.matchAll(/export const (\w+)/g)].map(([, name = ""]) => name);

const MODULES: [name: string, specifier: string, files: Record<string, string>][] = [
  ["esm", "./esm.mjs", { "api/esm.mjs": `export default ${hooks("esm")};` }],
  ["loose", "./loose.mjs", { "api/loose.mjs": `export const { emit } = ${hooks("loose")};` }],
  ["named", "./named.mjs#mine", { "api/named.mjs": `export const mine = ${hooks("named")};` }],
  ["cjs", "./cjs.cjs", { "api/cjs.cjs": `module.exports = ${hooks("cjs")};` }],
  [
    "cjsNamed",
    "./cn.cjs#mine",
    { "api/cn.cjs": `module.exports = { mine: ${hooks("cjsNamed")} };` },
  ],
  [
    "compiled",
    "./compiled.cjs",
    { "api/compiled.cjs": `exports.__esModule = true; exports.default = ${hooks("compiled")};` },
  ],
  ["typed", "../typed.ts", { "typed.ts": `export default ${hooks("typed")} as object;` }],
  ["asJs", "../as-js.js", { "as-js.ts": `export default ${hooks("asJs")};` }],
  ["bare", "./bare", { "api/bare.js": `export default ${hooks("bare")};` }],
  ["fromCwd", "./tools/cwd.mjs", { "tools/cwd.mjs": `export default ${hooks("fromCwd")};` }],
  [
    "instance",
    "./instance.mjs",
    {
      "api/instance.mjs": `export default new (class {
        #code = "export const instance = 1;";
        emit(_model, file) { file.add(this.#code); }
      })();`,
    },
  ],
  [
    "packaged",
    "old-extension",
    { "node_modules/old-extension/index.js": `module.exports = ${hooks("packaged")};` },
  ],
  [
    "importOnly",
    "@new/extension/sub#mine",
    {
      "node_modules/@new/extension/package.json": JSON.stringify({
        exports: { "./sub": { types: "./sub.d.ts", import: "./sub.mjs" } },
      }),
      "node_modules/@new/extension/sub.mjs": `export const mine = ${hooks("importOnly")};`,
    },
  ],
];

test("every kind of module loads, in both of the runner's binaries", () => {
  const { dir, read, status, output } = runProject(
    Object.assign({}, ...MODULES.map(([, , files]) => files)),
    withExtensions(...MODULES.map(([, specifier]) => specifier)),
  );
  expect({ status, output }).toMatchObject({ status: 0 });
  const names = MODULES.map(([name]) => name);
  expect(namesIn(read("api/extensions.ts"))).toEqual(names);

  fs.rmSync(path.join(dir, "api/extensions.ts"));
  run(dir, process.execPath, path.join(repoRoot, "node_modules/@graphql-codegen/cli/cjs/bin.js"));
  expect(namesIn(read("api/extensions.ts"))).toEqual(names);
});

test("codegen.ts can list the extension itself", () => {
  const { read } = runProject({
    "codegen.ts": `export default {
      schema: "schema.graphql",
      documents: "operations.graphql",
      generates: { "api/": { preset: "typeqlient", config: { extensions: [${hooks("inline")}] } } },
    };`,
  });
  expect(namesIn(read("api/extensions.ts"))).toEqual(["inline"]);
});

test("every extension that cannot load is reported at once, and nothing is written", () => {
  const failures = {
    "./missing.mjs": "There is no such module.",
    "missing-package": "There is no such module.",
    "./throws.mjs": "Broken at the top",
    "./empty.mjs": "It has no hooks.",
    "./empty.mjs#mine": 'It has no export "mine".',
    "./factory.mjs": "It is not an object.",
    "./misspelt.mjs": 'It has no hook "afterValidate". Did you mean "afterValidation"?',
    "./wrong.mjs": 'Its "emit" is not a function.',
  };
  const { dir, status, output } = runProject(
    {
      "operations.graphql": "query Q { user { __all } }",
      "throws.mjs": 'throw new Error("Broken at the top");',
      "empty.mjs": "export const other = 1;",
      "factory.mjs": "export default () => ({ emit() {} });",
      "misspelt.mjs": "export default { emit() {}, afterValidate() {} };",
      "wrong.mjs": 'export default { emit: "code" };',
      "enum.ts": "enum A { B }\nexport default { emit() {} };",
    },
    withExtensions(...Object.keys(failures), "./enum.ts", 7),
  );
  const report = output.replace(/\s+/g, " ");
  expect(status).toBe(1);
  for (const [specifier, reason] of Object.entries(failures)) {
    expect(report).toContain(`Cannot load the extension "${specifier}". ${reason}`);
  }
  expect(report).toContain("without enums");
  expect(report).toContain('"extensions[9]". It is not an object.');
  expect(report).not.toContain("__all");
  expect(fs.existsSync(path.join(dir, "api"))).toBe(false);
});
