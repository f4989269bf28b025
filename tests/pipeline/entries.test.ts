import fs from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { compile, makeProject, runCodegen, writeFiles } from "../support/project.ts";
import {
  binary,
  CONFIG,
  DOCUMENTS,
  failure,
  generated,
  GET_USER,
  HEADER,
  MEMBERSHIP,
  modifiedTimes,
  node,
  PLUGINS,
  PRESET,
  project,
  read,
  readFolder,
  SCHEMA,
} from "./support/pipeline.ts";

const ORDERS = ["012", "021", "102", "120", "201", "210"];

describe("one config with every kind of output", () => {
  const add = { add: { content: "/* Licence */" } };
  const counted = { ...CONFIG, extensions: ["./count.mjs"] };
  // The type and its functions are one import, which the plugins need in different ways.
  const stamp = {
    type: "../stamp#Stamp",
    marshaler: "../stamp#Stamp.format",
    unmarshaler: "../stamp#Stamp.parse",
  };
  const stamped = { ...CONFIG, bindings: { DateTime: stamp } };
  const inEachOrder = ORDERS.map((order): [string, object] => [
    `out/order-${order}.ts`,
    { plugins: Array.from(order, (index) => PLUGINS[Number(index)]), config: stamped },
  ]);
  const generates = {
    "out/folder/": PRESET,
    "out/file.ts": PRESET,
    "out/stamped.ts": { ...PRESET, config: stamped },
    ...Object.fromEntries(inEachOrder),
    "out/types-only.ts": { plugins: ["typeqlient/types"], config: CONFIG },
    "out/preset-config.ts": { preset: "typeqlient", presetConfig: CONFIG },
    "out/plugin-config.ts": {
      plugins: [PLUGINS[0], { "typeqlient/marshalers": CONFIG }, PLUGINS[2]],
    },
    "out/listed-under-preset.ts": {
      preset: "typeqlient",
      plugins: [{ "typeqlient/types": CONFIG }],
    },
    "out/added/": { ...PRESET, plugins: [add, "./names.cjs"] },
    "out/added.ts": { plugins: [add, ...PLUGINS], config: CONFIG },
    "out/counted.ts": { plugins: PLUGINS, config: counted },
    "out/counted/": { ...PRESET, config: counted },
    "out/names.ts": { plugins: ["./names.cjs"] },
  };
  const files = {
    ...DOCUMENTS,
    "stamp.ts": `export class Stamp {
      static parse(_json: unknown): Stamp { return new Stamp(); }
      static format(_stamp: Stamp): string { return ""; }
    }`,
    "count.mjs": `import fs from "node:fs";
      export default { beforeValidation() { fs.appendFileSync("builds.log", "built\\n"); } };`,
    "names.cjs": `exports.plugin = (_schema, documents) =>
      "export const files = " + documents.length + ";";`,
  };
  let dir: string;
  beforeAll(() => {
    dir = generated(project(files, { generates }));
  });

  test("a folder gets four files", () => {
    const names = ["index.ts", "marshalers.ts", "operations.ts", "types.ts"];
    expect(Object.keys(readFolder(dir, "out/folder"))).toEqual(names);
  });

  test("all of it compiles", () => {
    writeFiles(dir, {
      "use.ts": `import * as folder from "./out/folder/index.js";
        import * as file from "./out/file.js";
        import type { Person } from "./out/types-only.js";
        export const joined = (person: Person): Date => person.joined;
        export const same: typeof folder.getUser = file.getUser;`,
    });
    expect(() => compile(dir)).not.toThrow();
  });

  test.each(ORDERS)("the plugins in the order %s give the preset's file", (order) => {
    expect(read(dir, `out/order-${order}.ts`)).toBe(read(dir, "out/stamped.ts"));
  });

  test("the types plugin alone has no functions and no imports", () => {
    expect(read(dir, "out/types-only.ts")).not.toMatch(/function|import/);
  });

  test.each(["preset-config", "plugin-config", "listed-under-preset"])(
    "settings hold wherever they are given: %s",
    (name) => expect(read(dir, `out/${name}.ts`)).toBe(read(dir, "out/file.ts")),
  );

  test("the model is built once for each output", () => {
    expect(read(dir, "builds.log")).toBe("built\nbuilt\n");
  });

  test("add heads every file, and another plugin's code goes in the index", () => {
    const plain = readFolder(dir, "out/folder");
    expect(readFolder(dir, "out/added")).toEqual({
      "types.ts": `/* Licence */\n${plain["types.ts"]}`,
      "marshalers.ts": `/* Licence */\n${plain["marshalers.ts"]}`,
      "operations.ts": `/* Licence */\n${plain["operations.ts"]}`,
      "index.ts": `/* Licence */\n${plain["index.ts"]}\nexport const files = 2;`,
    });
    expect(read(dir, "out/added.ts")).toBe(`/* Licence */\n${read(dir, "out/file.ts")}`);
  });

  test("another output is left alone", () => {
    expect(read(dir, "out/names.ts")).toBe("export const files = 2;");
  });

  test("the CommonJS binary agrees with the ES module one", () => {
    expect(node(dir, binary("cjs"), "--check")).not.toContain("stale");
  });
});

test("codegen.ts type-checks, and works with both binaries", () => {
  const dir = makeProject({
    "schema.graphql": SCHEMA,
    "src/user.ts": `export const query = \`# @genqlient\n\n${GET_USER}\`;
      export const fragment = /* GraphQL */ \`${MEMBERSHIP}\`;`,
    "codegen.ts": `import type { CodegenConfig } from "@graphql-codegen/cli";
      import { pluckConfig, preset, type TypeqlientConfig } from "typeqlient";

      const config: TypeqlientConfig = { bindings: { DateTime: "Date" } };
      // @ts-expect-error There is no such casing.
      export const wrong: TypeqlientConfig = { casing: "kebab" };

      export default {
        schema: "schema.graphql",
        documents: "src/*.ts",
        pluckConfig,
        generates: {
          "preset.ts": { preset, config },
          "plugins.ts": { plugins: ${JSON.stringify(PLUGINS)}, config },
        },
      } satisfies CodegenConfig;`,
  });
  node(dir, binary("cjs"));
  generated(dir, "--check");
  compile(dir);
  expect(read(dir, "preset.ts")).toContain("joined: Date");
  expect(read(dir, "plugins.ts")).toBe(read(dir, "preset.ts"));
});

test("--check names the stale files, and writes nothing", () => {
  const dir = generated(project(DOCUMENTS));
  const before = modifiedTimes(dir);
  writeFiles(dir, { "src/user.graphql": GET_USER.replace("Person", "Member") });
  const { status, output } = runCodegen(dir, "--check");
  expect(status).toBe(1);
  expect(output).toContain("src/api/types.ts");
  expect(output).not.toContain("src/api/index.ts");
  expect(modifiedTimes(dir)).toEqual(before);
});

describe("documentTransforms", () => {
  const transform = (body: string): string => `const { parse, print, visit } = require("graphql");
    exports.transform = ({ documents }) => {
      require("node:fs").appendFileSync("transforms.log", "ran\\n");
      return documents.map((file) => ({ ...file, document: ${body} }));
    };`;
  const addName = `visit(file.document, { Field: (node) => node.name.value !== "user" ? undefined : {
    ...node,
    selectionSet: { ...node.selectionSet, selections: [
      ...node.selectionSet.selections, { kind: "Field", name: { kind: "Name", value: "name" } },
    ] },
  } })`;
  const files = {
    "visit.cjs": transform(addName),
    "reparse.cjs": transform(`parse(print(${addName}))`),
  };
  const generates = {
    "out/visit/": { ...PRESET, documentTransforms: ["./visit.cjs"] },
    "out/visit.ts": { ...PRESET, documentTransforms: ["./visit.cjs"] },
    "out/reparse.ts": { ...PRESET, documentTransforms: ["./reparse.cjs"] },
    "out/plugins.ts": { plugins: PLUGINS, config: CONFIG, documentTransforms: ["./reparse.cjs"] },
  };

  test.each([
    [".graphql files", DOCUMENTS],
    ["gql tags", { "src/user.ts": `gql\`${GET_USER}\`; gql\`${MEMBERSHIP}\`;` }],
  ])("run once for each output, and comments in %s survive them", (_name, documents) => {
    const dir = generated(project({ ...files, ...documents }, { generates }));
    const code = read(dir, "out/visit.ts");
    expect(code).toMatch(/interface Person[^}]*name: string \| null/);
    expect(code).toContain("Finds a user.");
    expect(read(dir, "out/reparse.ts")).toBe(code);
    expect(read(dir, "out/plugins.ts")).toBe(code);
    expect(read(dir, "transforms.log")).toBe("ran\n".repeat(4));
  });

  test("may make a document valid", () => {
    const strip = transform(
      `visit(file.document, { Field: (node) => node.name.value === "local" ? null : undefined })`,
    );
    const dir = project(
      { "strip.cjs": strip, "src/a.graphql": "query A { local user { id } }" },
      { generates: { "api.ts": { ...PRESET, documentTransforms: ["./strip.cjs"] } } },
    );
    expect(read(generated(dir), "api.ts")).not.toContain("local");
  });

  test("a failure names the transform", () => {
    const dir = project(
      { ...DOCUMENTS, "forgetful.cjs": "exports.transform = () => {};" },
      { generates: { "api.ts": { ...PRESET, documentTransforms: ["./forgetful.cjs"] } } },
    );
    expect(failure(dir)).toContain('"./forgetful.cjs" failed: It must return the array');
  });
});

test("externalDocuments lend their fragments, and not their operations", () => {
  const shared = `${MEMBERSHIP} query Elsewhere { user { id } } fragment Unused on User { id }`;
  const dir = project(
    { "src/user.graphql": GET_USER, "lib/shared.graphql": shared },
    {
      externalDocuments: "lib/*.graphql",
      generates: { "preset.ts": PRESET, "plugins.ts": { plugins: PLUGINS, config: CONFIG } },
    },
  );
  const code = read(generated(dir), "preset.ts");
  expect(code).toContain("fragment Membership on User");
  expect(code).not.toMatch(/Elsewhere|Unused/);
  expect(read(dir, "plugins.ts")).toBe(code);
});

test("two schemas in one config keep apart, even with the same documents", () => {
  const outputs = ["numbers", "words"].flatMap((name) => [
    [`${name}/`, { preset: "typeqlient", schema: `${name}.graphql` }],
    [
      `${name}.ts`,
      { plugins: name === "words" ? PLUGINS : [PLUGINS[0]], schema: `${name}.graphql` },
    ],
  ]);
  const dir = project(
    {
      "numbers.graphql": "type Query { value: Int! }",
      "words.graphql": "type Query { value: String! }",
      "src/value.graphql": "query GetValue { value }",
    },
    { schema: undefined, generates: Object.fromEntries(outputs) },
  );
  generated(dir);
  expect(read(dir, "numbers/types.ts")).toContain("value: number");
  expect(read(dir, "numbers.ts")).toContain("value: number");
  expect(read(dir, "words/types.ts")).toContain("value: string");
  expect(read(dir, "words.ts")).toContain("value: string");
});

describe("the working directory", () => {
  const config = { exportOperations: "safelist.json", packageBindings: ["../scalars"] };
  const runner = { generates: { "src/api/": { preset: "typeqlient", config } } };
  const files = { ...DOCUMENTS, "src/scalars.ts": "export type DateTime = string;" };
  const expectOutputIn = (dir: string): void => {
    expect(JSON.parse(read(dir, "safelist.json"))).toMatchObject({
      operations: [{ operationName: "GetUser", sourceLocation: "src/user.graphql" }],
    });
    expect(read(dir, "src/api/types.ts")).toContain('import type { DateTime } from "../scalars"');
  };

  test("is what exportOperations is relative to", () => {
    const dir = generated(project(files, runner));
    expectOutputIn(dir);
    expect(read(dir, "safelist.json")).not.toContain(HEADER);
  });

  test("may be given to generate(), and differ from the process's", () => {
    const dir = project(files, runner);
    const config = { ...JSON.parse(read(dir, "codegen.yml")), cwd: dir };
    const elsewhere = makeProject({
      "run.mjs": `import { generate } from "@graphql-codegen/cli";
        await generate(${JSON.stringify(config)});`,
    });
    node(elsewhere, "run.mjs");
    expectOutputIn(dir);
    expect(fs.readdirSync(elsewhere)).toEqual(["run.mjs"]);
  });
});

test("a graphql-config file works, and only the preset's outputs see marked strings", () => {
  const generates = { "api.ts": PRESET, "types.ts": { plugins: [PLUGINS[0]], config: CONFIG } };
  const dir = makeProject({
    ...DOCUMENTS,
    "src/marked.ts": "`# @genqlient\nquery Marked { user { id } }`;",
    "schema.graphql": SCHEMA,
    "graphql.config.json": JSON.stringify({
      schema: "schema.graphql",
      documents: "src/*",
      extensions: { codegen: { generates } },
    }),
  });
  generated(dir);
  expect(read(dir, "api.ts")).toContain("MarkedResponse");
  expect(read(dir, "types.ts")).not.toContain("MarkedResponse");
});
