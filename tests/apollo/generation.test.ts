import { expect, test } from "@jest/globals";
import { PLUGINS } from "../pipeline/support/pipeline.ts";
import { bundle } from "../support/bundle.ts";
import { generate, generationError, load, type Api } from "../support/generate.ts";
import { compile, makeProject, runCodegen } from "../support/project.ts";
import { connect, day, iso, PROJECT, SCHEMA } from "./support.ts";

const GET_NOW = "query GetNow { now }";
const bindings = { DateTime: "Date", BigInt: "bigint" };
const codec = { type: "number", unmarshaler: "./percent#read", is: "./percent#isRead" };

test.each([
  ['"casing"', GET_NOW, { casing: "camelCase" }],
  ['"optional"', GET_NOW, { optional: "undefined" }],
  ["a binding for User", "query Q { user { id } }", { bindings: { User: "object" } }],
  [
    "a binding for Percent with no marshaler",
    "query Q { user { share } }",
    { bindings: { Percent: codec } },
  ],
  ['"alias"', 'query Q {\n# @genqlient(alias: "at")\nnow }', {}],
  ['"bind"', 'query Q {\n# @genqlient(bind: "string")\nnow }', {}],
  [
    '"bind"',
    '# @genqlient(for: "Range.from", bind: "string")\nquery Q(\n$f: Filter) { events(filter: $f) { at } }',
    {},
  ],
  [
    '"omitempty"',
    "query Q(\n# @genqlient(omitempty: true)\n$f: Filter) { events(filter: $f) { at } }",
    {},
  ],
  ["@defer", "query Q { ... @defer { now } }", {}],
  ["@stream", "query Q { nodes @stream { id } }", {}],
  ["@_optional", "query Q { now @_optional }", {}],
  ["the unused variable $f", "query Q($f: Filter) { now }", {}],
])("refuses %s", async (what, documents, config) => {
  const message = await generationError({
    ...PROJECT,
    documents,
    config: { adapter: "apollo", bindings, ...config },
  });
  expect(message).toContain(`"adapter: apollo" cannot be used with ${what}`);
  expect(message.match(/cannot be used/g)).toHaveLength(1);
  // A setting has no place here, because this config is in no file.
  expect(/operations\.graphql:\d+:\d+/.test(message)).toBe(documents !== GET_NOW);
});

test("refuses a codec whose values cannot be told from JSON, and one on a required local field", async () => {
  const Percent = { type: "number", unmarshaler: "./percent#read", marshaler: "./percent#write" };
  const message = await generationError({
    ...PROJECT,
    documents: "query Q { user { id share @client } }",
    config: { adapter: "apollo", bindings: { Percent } },
  });
  expect(message).toContain('is: "./codecs#isPercent"');
  expect(message).toContain("Make the field nullable in your local schema.");
});

test("converts a bound enum, a numeric ID, and a scalar that only inputs convert", async () => {
  const Mood = {
    type: "boolean",
    unmarshaler: "./mood#read",
    marshaler: "./mood#write",
    is: "./mood#is",
  };
  const generated = await generate({
    ...PROJECT,
    documents: "query Q($f: Filter) { now user { id mood } events(filter: $f) { at } }",
    config: {
      adapter: "apollo",
      bindings: { Mood, ID: "number", BigInt: "bigint" },
      scalars: { DateTime: { input: "Date", output: "string" } },
    },
    files: {
      ...PROJECT.files,
      "api/mood.ts": `export const read = (name: unknown) => name === "GLAD";
        export const write = (isGlad: boolean) => (isGlad ? "GLAD" : "SAD");
        export const is = (value: unknown) => typeof value === "boolean";`,
    },
  });
  generated.compile();
  const api = await generated.load("entry.ts");
  const { client, requests } = connect(api);
  const variables = { f: { ranges: [{ from: day(1) }] } };
  const { data } = await client.query({ query: api.QDocument, variables });
  expect(data).toMatchObject({ now: iso(9), user: { id: 1, mood: true } });
  expect(requests[0].variables).toEqual({ f: { ranges: [{ from: iso(1) }] } });
});

test("works in one file, under plugins, colocated, and with nothing to convert", async () => {
  const config = { adapter: "apollo", bindings, importExtension: ".js" };
  const dir = makeProject({
    "schema.graphql": SCHEMA,
    "src/now.graphql": GET_NOW,
    "entry.ts": `export * as one from "./one.js";
      export * as plugins from "./plugins.js";
      export * as near from "./near-entry.js";`,
    "near-entry.ts": 'export * from "./near/index.js"; export * from "./near/apollo.js";',
    "codegen.json": JSON.stringify({
      schema: "schema.graphql",
      documents: "src/*.graphql",
      generates: {
        "one.ts": { preset: "typeqlient", config },
        "plugins.ts": { plugins: PLUGINS, config },
        "near/": { preset: "typeqlient", config: { ...config, colocate: true } },
        "plain/": { preset: "typeqlient", config: { ...config, bindings: { DateTime: "string" } } },
      },
    }),
  });
  expect(runCodegen(dir)).toMatchObject({ status: 0 });
  compile(dir);
  for (const api of Object.values<Api>(await load(dir, "entry.ts"))) {
    const { data } = await connect(api).client.query({ query: api.GetNowDocument });
    expect(data).toEqual({ now: day(9) });
  }
});

test("adds at most 3 KB gzipped to an app with one operation", async () => {
  const { dir } = await generate({
    schema: SCHEMA,
    documents: "query GetUser { user { id name createdAt } }",
    config: { adapter: "apollo", bindings },
  });
  const size = (contents: string): number =>
    bundle(dir, contents, ["@apollo/client", "*/parser.bundled.js"]).gzipBytes;
  const operation = size('export { GetUserOperation } from "./api/index.js";');
  const adapted = size(`export { GetUserDocument } from "./api/index.js";
    export { withScalars } from "./api/apollo.js";
    export { checkLink } from "typeqlient/apollo";`);
  expect(adapted - operation).toBeLessThanOrEqual(3072);
});
