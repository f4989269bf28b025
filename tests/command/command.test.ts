// The command as a user meets it. That its files are the runner's is checked by `runCodegen`,
// wherever a test calls that.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { buildSchema, introspectionFromSchema } from "graphql";
import {
  CONFIG,
  DOCUMENTS,
  PLUGINS,
  PRESET,
  project,
  read,
  readFolder,
  SCHEMA,
  type Files,
} from "../pipeline/support/pipeline.ts";
import {
  makeProject,
  placesIn,
  repoRoot,
  runCommand,
  runRunner,
  writeFiles,
} from "../support/project.ts";

const YAML = `schema: schema.graphql
documents: src/*.graphql
generates:
  src/api/:
    preset: typeqlient
    config: { bindings: { DateTime: Date } }
`;
const SETTINGS = { schema: "schema.graphql", documents: "src/*.graphql" };
const CODEGEN = { ...SETTINGS, generates: { "src/api/": PRESET } };
const JSON_TEXT = JSON.stringify(CODEGEN);
const GRAPHQL_CONFIG = { ...SETTINGS, extensions: { codegen: { generates: CODEGEN.generates } } };

function withConfig(files: Files, parent?: string): string {
  return makeProject({ "schema.graphql": SCHEMA, ...DOCUMENTS, ...files }, parent);
}

function expectGenerated(dir: string, ...args: string[]): void {
  expect(runCommand(dir, ...args)).toEqual({
    status: 0,
    output: expect.stringMatching(/^typeqlient: wrote \d+ files? .*\n$/),
  });
}

/** The command generates by itself, and the runner finds nothing to change. */
function expectSameAsRunner(dir: string, ...args: string[]): void {
  expectGenerated(dir, ...args);
  expect(runRunner(dir, "--check", ...args)).toMatchObject({ status: 0 });
}

describe("the command line", () => {
  const empty = makeProject({}, os.tmpdir());

  test("--help and --version need no config", () => {
    const { version } = JSON.parse(read(repoRoot, "package.json"));
    expect(runCommand(empty, "--version")).toEqual({ status: 0, output: `${version}\n` });
    expect(runCommand(empty, "-h")).toEqual({
      status: 0,
      output: expect.stringMatching(/--config[^]*--watch[^]*--check[^]*Exit status/),
    });
  });

  test.each([
    [["--wach"], "no option --wach"],
    [["-r", "dotenv/config"], "no option -r. Import that module"],
    [["--watch", "src/**/*.ts"], "--watch takes no pattern"],
    [["--config"], "argument missing"],
    [["--watch", "--check"], "Choose one"],
    [["a.yml", "-c", "b.yml"], "b.yml and a.yml"],
  ])("%j is a misuse", (args, text) => {
    expect(runCommand(empty, ...args)).toEqual({
      status: 2,
      output: expect.stringContaining(text),
    });
  });

  test("says when there is no config", () => {
    expect(runCommand(empty)).toEqual({ status: 1, output: expect.stringContaining("no config") });
    expect(runCommand(withConfig({ "codegen.mts": "" }, os.tmpdir())).output).toContain(
      "Add --config codegen.mts.",
    );
    expect(runCommand(empty, "-c", "x.yml").output).toContain("There is no file x.yml.");
  });

  test("sums up a run in one line, and --check writes nothing", () => {
    const dir = project(DOCUMENTS);
    expect(runCommand(dir, "--check").status).toBe(1);
    expect(fs.existsSync(path.join(dir, "src/api"))).toBe(false);
    expectGenerated(dir);
    const upToDate = { status: 0, output: "typeqlient: 4 files up to date.\n" };
    expect([runCommand(dir), runCommand(dir, "--check")]).toEqual([upToDate, upToDate]);

    const before = readFolder(dir);
    writeFiles(dir, { "schema.graphql": SCHEMA.replace("Someone", "Anyone") });
    expect(runCommand(dir, "--check")).toEqual({
      status: 1,
      output: expect.stringMatching(/1 file out of date.*\n {2}src\/api\/types.ts\n$/),
    });
    expect(readFolder(dir)).toEqual(before);
    expect(runCommand(dir).output).toBe(
      "typeqlient: wrote 1 file (src/api/types.ts), 3 unchanged.\n",
    );
  });
});

describe("finding the config", () => {
  test.each<[string, Files]>([
    ["codegen.yaml before codegen.yml", { "codegen.yaml": YAML, "codegen.yml": "schema: x" }],
    [".codegenrc.json", { ".codegenrc.json": JSON_TEXT }],
    ["package.json", { "package.json": JSON.stringify({ codegen: CODEGEN }) }],
    ["codegen.js", { "package.json": "{}", "codegen.js": `module.exports = ${JSON_TEXT};` }],
    [
      "a config that leaves a timer running",
      { "codegen.ts": `setInterval(() => {}, 1000); export default ${JSON_TEXT};` },
    ],
    [
      "a codegen.ts that imports a type as a value, a neighbour and the preset",
      {
        "settings.ts": `export const config: object = ${JSON.stringify(CONFIG)};`,
        "codegen.ts": `import { CodegenConfig } from "@graphql-codegen/cli";
          import { preset } from "typeqlient";
          import { config } from "./settings";
          const all: CodegenConfig = { ...${JSON_TEXT}, generates: { "src/api/": { preset, config } } };
          export default all;`,
      },
    ],
    [
      "graphql-config before codegen.yml",
      { ".graphqlrc.yml": JSON.stringify(GRAPHQL_CONFIG), "codegen.yml": "schema: x" },
    ],
    [
      "codegen.yml beside a graphql-config for an editor",
      { "graphql.config.json": JSON.stringify(SETTINGS), "codegen.yml": YAML },
    ],
    [
      "codegen.yml beside a graphql-config without a schema",
      { ".graphqlrc": JSON.stringify({ extensions: { codegen: {} } }), "codegen.yml": YAML },
    ],
    [
      "a package.json whose scripts use variables",
      {
        "package.json": JSON.stringify({ scripts: { a: 'echo ${NO_SUCH_VARIABLE:-"a"}' } }),
        "codegen.yml": YAML,
      },
    ],
    [
      "a graphql.config.mjs that imports TypeScript",
      {
        "settings.ts": `export const config: object = ${JSON.stringify(GRAPHQL_CONFIG)};`,
        "graphql.config.mjs": 'import { config } from "./settings"; export default config;',
      },
    ],
    [
      "the format of a .graphqlconfig",
      {
        ".graphqlconfig": JSON.stringify({
          schemaPath: "schema.graphql",
          extensions: {
            codegen: { generates: { "src/api/": { ...PRESET, documents: "src/*.graphql" } } },
          },
        }),
      },
    ],
    [
      "variables and anchors",
      {
        "codegen.yml": `base: &base { preset: typeqlient }\n${YAML}`
          .replace("    preset: typeqlient", "    <<: *base")
          .replace("schema.graphql", "${NO_SUCH_VARIABLE:schema.graphql}"),
      },
    ],
  ])("%s", (_, files) => {
    const dir = withConfig(files);
    expectSameAsRunner(dir);
    expect(read(dir, "src/api/operations.ts")).toContain("function getUser");
  });

  test("paths in a config elsewhere start at the working directory", () => {
    expectSameAsRunner(withConfig({ "config/mine.yml": YAML }), "--config", "config/mine.yml");
  });

  test("paths in a graphql-config start at its folder, and --project chooses", () => {
    const dir = withConfig({ ".graphqlrc": JSON.stringify({ projects: { web: GRAPHQL_CONFIG } }) });
    expect(runCommand(dir).output).toContain("Choose one with --project: web.");
    expectGenerated(path.join(dir, "src"), "--project", "web");
    expect(runRunner(dir, "--check", "--project", "web")).toMatchObject({ status: 0 });
  });

  test("TOML that is only for an editor is passed over", () => {
    expectGenerated(withConfig({ ".graphqlrc.toml": 'schema = "a"', "codegen.yml": YAML }));
  });

  test("a codegen.yml further up is found only for a runner that would find it", () => {
    const dir = makeProject({ "codegen.yml": YAML }, os.tmpdir());
    const app = path.join(dir, "app");
    writeFiles(app, { "schema.graphql": SCHEMA, ...DOCUMENTS });
    expect(runCommand(app).output).toContain("no config");
    const manifest = JSON.stringify({ version: "5.0.0", bin: {} });
    writeFiles(dir, { "node_modules/@graphql-codegen/cli/package.json": manifest });
    expectGenerated(app);
  });

  test("a genqlient.yaml wins over a graphql-config further up, which is not even loaded", () => {
    const dir = withConfig({
      "graphql.config.js": 'require("not-installed");',
      "server/genqlient.yaml": "schema: ../schema.graphql\noperations: a.graphql",
      "server/a.graphql": "query A { user { id } }",
    });
    expect(runCommand(path.join(dir, "server")).output).toContain("wrote 1 file (generated.go)");
  });

  test.each([
    ["UTF-16", Buffer.from(`\uFEFF${YAML}`, "utf16le")],
    ["a byte-order mark and CR alone", `\uFEFF${YAML.replaceAll("\n", "\r")}`],
  ])("reads a config saved with %s", (_, text) => {
    expectGenerated(withConfig({ "codegen.yml": text }));
  });
});

describe("the same files as the runner", () => {
  const introspection = introspectionFromSchema(buildSchema(SCHEMA));
  const tag = (name: string) => `export const q = gql\`query ${name} { user { id } }\`;`;

  test.each<[string, Files, object]>([
    ["introspection", { "s.json": JSON.stringify({ data: introspection }) }, { schema: "s.json" }],
    [
      "a schema in several files, some of which the documents match too",
      { "src/more.graphql": "extend type User { age: Int } type Query { me: User }" },
      { schema: ["schema.graphql", "src/more.graphql"], documents: "**/*.graphql" },
    ],
    [
      "folders with brackets, hidden folders and exclusions",
      {
        "src/(shop)/[id]/a.tsx": `${tag("A")} export const x = <p />;`,
        "src/.hidden/b.ts": tag("B"),
        "src/c.test.ts": tag("C"),
        "lib/(admin)/d.ts": tag("D"),
        "all/e.gql": "query E { user { id } }",
      },
      { documents: ["src/**/*.{graphql,ts,tsx}", "!**/*.test.ts", "lib/(admin)/*.ts", "all"] },
    ],
    [
      "every way to mark a literal",
      {
        "src/a.ts": 'import t from "graphql-tag"; t`query A { user { id } }`;',
        "src/b.ts": 'import { gql as g } from "urql"; g`query B { user { id } }`;',
        "src/c.ts": 'import { graphql } from "./gql"; graphql(`query C { user { id } }`);',
        "src/d.ts": "export const d = /* GraphQL */ `query D { user { id } }`;",
        "src/e.ts": "export const e = `#graphql\n query E { user { id } }`;",
        "src/g.js": 'const t = require("urql"); t`query G { user { id } }`;',
        "src/f.ts": "export const f = `# @genqlient\n query F { user { id } }`;",
      },
      {
        documents: "src/*.{graphql,ts,js}",
        generates: { "src/api/": PRESET, "api.ts": { plugins: PLUGINS, config: CONFIG } },
      },
    ],
    [
      "a tag of the user's own",
      { "src/a.ts": "export const a = ask`query A { user { id } }`;" },
      { pluckConfig: { globalGqlIdentifierName: "ask" } },
    ],
    [
      "plugins in a map, with a config of their own",
      {},
      { generates: { "api.ts": { plugins: { typeqlient: CONFIG } } } },
    ],
  ])("%s", (_, files, config) => {
    expectSameAsRunner(project({ ...DOCUMENTS, ...files }, config));
  });

  test("broken code with no sign of GraphQL stops the runner, and not the command", () => {
    const dir = project({ ...DOCUMENTS, "src/code.ts": "export {};\nconst = 1;" });
    const { status, output } = runRunner(dir);
    expect([status, placesIn(output)]).toEqual([1, ["src/code.ts:2:7"]]);
    expect(output).toContain("Unexpected token");
    expectGenerated(dir);
  });

  test("overwrite: false leaves a file that is there", () => {
    const generates = { "a.ts": PRESET, "b.ts": PRESET };
    const dir = project({ ...DOCUMENTS, "a.ts": "// Mine." }, { generates, overwrite: false });
    expectSameAsRunner(dir);
    expect(read(dir, "a.ts")).toBe("// Mine.");
  });

  test.each([
    ["api/generated.go", ["typeqlient/go"], { bindings: { DateTime: { type: "time.Time" } } }],
    ["api.ts", PLUGINS, CONFIG],
  ])(
    "under plugins, %s lacks the operations of .go files, with a warning",
    (key, plugins, config) => {
      const files = {
        ...DOCUMENTS,
        "go.mod": "module example.com/app\n",
        "src/query.go": "package src\n\nvar _ = `# @genqlient\nquery InGo { user { id } }`\n",
        "src/other.go": "package src\n",
      };
      const generates = { [key]: { plugins, config } };
      const dir = project(files, { documents: "src/*.{graphql,go}", generates });
      expect(runCommand(dir)).toEqual({
        status: 0,
        output: expect.stringContaining("the operations in src/query.go are not read"),
      });
      expect(read(dir, key)).not.toContain("InGo");
      const { status, output } = runRunner(dir, "--check");
      expect([status, output.includes("from .go files")]).toEqual([0, key.endsWith(".go")]);
    },
  );

  test("one failed output stops the others, unless allowPartialOutputs is set", () => {
    const generates = { "a.ts": PRESET, "b.ts": { ...PRESET, documents: "bad.graphql" } };
    for (const allowPartialOutputs of [false, true]) {
      const files = { ...DOCUMENTS, "bad.graphql": "query B { nope }" };
      const dir = project(files, { generates, allowPartialOutputs });
      expect(runCommand(dir).status).toBe(1);
      expect(fs.existsSync(path.join(dir, "a.ts"))).toBe(allowPartialOutputs);
    }
  });
});

describe("handing over", () => {
  const ADD = { ...PRESET, plugins: [{ add: { content: "// Licence." } }] };

  test.each<[string, object]>([
    [
      'the plugin "typescript"',
      { generates: { "a.ts": PRESET, "b.ts": { plugins: ["typescript"] } } },
    ],
    ['the preset "client"', { generates: { "gql/": { preset: "client" } } }],
    ["a schema URL", { schema: "http://127.0.0.1:1/graphql?token=secret" }],
    ["a schema written in the config", { schema: "type Query { a: Int }" }],
    ["a schema in code (schema.ts)", { schema: "schema.ts" }],
    ["#import in a schema (imports.graphql)", { schema: "imports.graphql" }],
    ["hooks", { hooks: { afterAllFileWrite: "echo" } }],
    ['the setting "$import"', { $import: "base.json", generates: undefined }],
    ['the setting "noSilentErrors"', { noSilentErrors: false }],
    ['the setting "sort"', { config: { sort: false } }],
  ])("with no runner installed, %s is an error that says what to install", (need, config) => {
    const files = {
      "codegen.json": JSON.stringify({ ...CODEGEN, ...config }),
      "schema.ts": "",
      "imports.graphql": '#import "./schema.graphql"',
    };
    const dir = withConfig(files, os.tmpdir());
    expect(runCommand(dir)).toEqual({
      status: 1,
      output:
        `typeqlient: codegen.json uses ${need}, which only graphql-codegen has, and that is not installed.\n` +
        "Fix: npm install --save-dev @graphql-codegen/cli\n",
    });
    expect(fs.readdirSync(dir).sort()).toEqual(
      [...Object.keys(files), "schema.graphql", "src"].sort(),
    );
  });

  test("a misspelt preset of ours is not taken for another", () => {
    const dir = withConfig({ "codegen.yml": YAML.replace("typeqlient", "typeqlent") }, os.tmpdir());
    expect(runCommand(dir).output).toContain(
      'codegen.yml:5:5: Unknown preset "typeqlent". Did you mean "typeqlient"?',
    );
  });

  test("the runner gets the whole job, with --check and the exit status", () => {
    const dir = project(DOCUMENTS, { generates: { "src/api/": ADD, "api.ts": PRESET } });
    expect(runCommand(dir, "--check").status).toBe(1);
    expect(runCommand(dir)).toEqual({
      status: 0,
      output: expect.stringContaining(
        'uses the plugin "add", so graphql-codegen does the whole job',
      ),
    });
    expect(read(dir, "src/api/types.ts")).toContain("// Licence.");
    expect(read(dir, "api.ts")).toContain("function getUser");
  });
});

describe("a mistake is reported at its place, with a fix, and nothing is written", () => {
  const unreached = (sdl: string): Files => ({ "schema.graphql": `${SCHEMA}${sdl}` });

  test.each<[string, Files, string]>([
    ["YAML", { "codegen.yml": "schema: a\nschema: b" }, "codegen.yml:2:1"],
    ["JSON", { "codegen.json": '{\n  "schema" 1 }' }, "codegen.json:2:12"],
    ["syntax in code", { "codegen.yml": "", "codegen.ts": "\n  let a = ;" }, "codegen.ts:2:3"],
    [
      "a module that throws",
      { "codegen.yml": "", "codegen.ts": 'import "./a";', "a.ts": "\nnull.a;" },
      "a.ts:2:1",
    ],
    ["a missing module", { "codegen.yml": "", "codegen.ts": 'import "@/a";' }, "codegen.ts:1:8"],
    ["no schema file", { "codegen.yml": YAML.replace("schema.", "shema.") }, "codegen.yml:1:1"],
    ["no documents", { "codegen.yml": YAML.replace("src/*", "scr/*") }, "codegen.yml:2:1"],
    ["no preset", { "codegen.yml": YAML.replace("preset", "prest") }, "codegen.yml:4:3"],
    ["a setting", { "codegen.yml": YAML.replace("bindings", "naming") }, "codegen.yml:6:15"],
    ["syntax that no document reaches", unreached("type Far { a Int }"), "schema.graphql:6:14"],
    ["a type that no document reaches", unreached("type Far { a: Usr }"), "schema.graphql:6:15"],
    [
      "a reason that is no text",
      unreached("enum E { A @deprecated(reason: 1) }"),
      "schema.graphql:6:32",
    ],
  ])("%s", (_, files, place) => {
    const dir = withConfig({ "codegen.yml": YAML, ...files });
    const { status, output } = runCommand(dir);
    expect([status, placesIn(output)]).toEqual([1, [place]]);
    expect(output).toMatch(/\nFix: .*\n$/);
    expect(fs.existsSync(path.join(dir, "src/api"))).toBe(false);
  });

  test.each<[string, Files, string]>([
    ["a config that throws", { "codegen.js": 'throw new Error("No token.");' }, "No token."],
    [
      "a variable that is not set",
      { "codegen.yml": YAML.replace("schema.graphql", "${NO_SUCH_VARIABLE}") },
      "Set the environment variable",
    ],
    [
      "a schema that nests too deep",
      { "codegen.yml": YAML, ...unreached(`type Far { a: ${"[".repeat(50_000)}Int }`) },
      "Shorten the list type",
    ],
    [
      "a file whose compiler is not installed",
      {
        "codegen.yml": YAML.replace("*.graphql", "*"),
        "src/Page.svelte": "<script>gql`query Page { user { id } }`</script>",
      },
      'Fix: Install "svelte2tsx" and "svelte"',
    ],
    ["an empty schema", { "codegen.yml": YAML, "schema.graphql": "" }, "The schema is empty"],
    [
      "definitions that disagree",
      { "codegen.yml": YAML, ...unreached("type Far { a: Int } type Far { a: ID }") },
      'Unable to merge GraphQL type "Far"',
    ],
    [
      "JSON that is no schema",
      { "codegen.yml": YAML.replace("schema.graphql", "s.json"), "s.json": '{ "errors": [] }' },
      "Cannot read a schema from s.json",
    ],
  ])("%s", (_, files, text) => {
    const { status, output } = runCommand(withConfig(files));
    expect([status, output]).toEqual([1, expect.stringContaining(text)]);
    expect(output).not.toMatch(/^\s+at /m);
  });
});
