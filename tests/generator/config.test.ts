import { createHash } from "node:crypto";
import { expect, test } from "@jest/globals";
import { buildSchema, parse } from "graphql";
import { buildModel } from "typeqlient/core";
import { generate } from "../support/generate.ts";
import { start, viaJSON } from "./helpers.ts";

const schema = `
  enum Mood { GLAD }
  type Query { name(as: String, among: [String]): String names: [String] mood(not: Mood): Mood! moods: [Mood!] }
  type Subscription { ticks: Int! }`;
const root = { name: null, names: ["a", null], mood: "GLAD" };

test("optional: undefined stands for null in results, and inputs can still send null", async () => {
  const documents =
    "query Q($as: String, $on: Boolean!) { name(as: $as) names maybe: name @include(if: $on) }";
  const { api, client, compile, exchanges } = await start(
    { schema, documents, config: { optional: "undefined" } },
    root,
  );
  compile(
    "same<api.QResponse, { name: string | undefined; names: (string | undefined)[] | undefined; maybe?: string | undefined }>(true);",
  );
  const data = await api.q(client, { as: null, on: true });
  expect(data).toStrictEqual({ name: undefined, names: ["a", undefined], maybe: undefined });
  expect(exchanges[0]?.variables).toStrictEqual({ as: null, on: true });
  expect(viaJSON(api.marshalQResponse(data))).toEqual(exchanges[0]?.reply.data);
});

test("optional can be a generic, in results and in inputs", async () => {
  const { api, client, compile, exchanges } = await start(
    {
      schema,
      documents:
        "query Q($as: String, $among: [String], $not: Mood) { name(as: $as, among: $among) names mood(not: $not) }",
      config: {
        optional: { type: "./maybe#Maybe", wrap: "./maybe#Maybe.of", unwrap: "./maybe#open" },
      },
      files: {
        "api/maybe.ts": `
          export type Maybe<T> = T[];
          export const Maybe = { of: <T>(value: T | null): Maybe<T> => (value === null ? [] : [value]) };
          export const open = <T>(maybe: Maybe<T>) => maybe[0];`,
      },
    },
    root,
  );
  compile("same<api.QResponse, { name: string[]; names: string[][][]; mood: 'GLAD' }>(true);");
  expect(await api.q(client, { as: [], among: [[["a"], []]] })).toStrictEqual({
    name: [],
    names: [[["a"], []]],
    mood: "GLAD",
  });
  expect(exchanges[0]?.variables).toStrictEqual({ as: null, among: ["a", null] });
});

test("futureProofEnums adds a member in results only, and comparisons still narrow", async () => {
  const documents = "query Q($not: Mood!) { mood(not: $not) moods }";
  const { api, compile } = await start({ schema, documents, config: { futureProofEnums: true } });
  compile(`
    same<api.QResponse["moods"], (api.Mood | api.UnknownEnumValue)[] | null>(true);
    same<api.QVariables["not"], "GLAD">(true);
    declare const mood: api.QResponse["mood"];
    if (mood !== "GLAD") accepts<api.UnknownEnumValue>(mood);`);
  expect(api.unmarshalQResponse({ mood: "NEW" }).mood).toBe("NEW");
  expect(api.UnknownEnumValue).toBeUndefined();
});

test("with clientGetter, functions take no client and ask for it on each call", async () => {
  const { api, client, compile } = await start(
    {
      schema,
      documents: "query Q { mood } subscription S { ticks }",
      config: { clientGetter: "./client#client" },
      files: {
        "api/client.ts": `
          import type { Client, SubscriptionClient } from "typeqlient/runtime";
          export const holder: { current?: Client & SubscriptionClient } = {};
          export function client() { if (!holder.current) throw new Error("No client yet"); return holder.current; }`,
        "entry.ts": 'export * from "./api/index.js"; export { holder } from "./api/client.js";',
      },
    },
    root,
  );
  compile("void api.q({}, { headers: {} }); api.s();");
  await expect(api.q()).rejects.toThrow("No client yet");
  api.holder.current = {
    ...client,
    async *subscribe() {
      yield { data: { ticks: 1 } };
    },
  };
  expect(await api.q()).toEqual({ mood: "GLAD" });
  expect((await api.s().next()).value).toEqual({ ticks: 1 });
});

test("runtimeModule says where the runtime comes from", async () => {
  const files = { "runtime.ts": 'export * from "typeqlient/runtime";' };
  const { api, client, code, compile } = await start(
    { schema, documents: "query Q { mood }", config: { runtimeModule: "../runtime" }, files },
    root,
  );
  compile();
  expect(code).not.toContain("typeqlient/runtime");
  expect(await api.q(client)).toEqual({ mood: "GLAD" });
});

test("exportOperations lists the exact text that is sent, with its hash", async () => {
  const documents = {
    "b.graphql": "query B { ...F }",
    "a.graphql": "fragment F on Query { mood } query A { name }",
  };
  const { api, client, files, exchanges } = await start(
    { schema, documents, config: { exportOperations: "operations.json" } },
    root,
  );
  await api.a(client);
  await api.b(client);
  expect(JSON.parse(files["operations.json"] ?? "")).toEqual({
    operations: exchanges.map(({ query }, index) => ({
      operationName: "AB"[index],
      query,
      sourceLocation: expect.stringMatching(new RegExp(`^tests/.*/${"ab"[index]}.graphql$`)),
      sha256: createHash("sha256").update(query).digest("hex"),
    })),
  });
});

test("a key that is nearly one of ours gets a warning", async () => {
  const { warnings } = await generate({
    schema,
    documents: "query Q { mood }",
    config: { binding: {}, enumsAsTypes: true },
  });
  expect(warnings).toEqual([
    'typeqlient: The setting "binding" is not one of ours. Did you mean "bindings"?',
  ]);
});

test("skipDocumentsValidation switches off the rules that it names", async () => {
  const documents = "query Q($unused: Int) { name(nope: 1) @client }";
  const ignoreRules = ["NoUnusedVariables", "KnownDirectivesRule", "KnownArgumentNamesRule"];
  for (const skipDocumentsValidation of [
    true,
    { skipValidationAgainstSchema: true },
    { ignoreRules },
  ]) {
    const { api } = await start({ schema, documents, config: { skipDocumentsValidation } });
    expect(api.QOperation.query).toBe(documents);
  }
});

test("a project without operations still gives modules that compile", async () => {
  const { compile, files } = await generate({ schema, documents: "fragment F on Query { mood }" });
  compile();
  expect(Object.keys(files)).toEqual([
    "api/types.ts",
    "api/marshalers.ts",
    "api/operations.ts",
    "api/index.ts",
  ]);
});

test("the model is plain data", async () => {
  const documents = [
    {
      document: parse("query Q($as: String) { name(as: $as) ...F } fragment F on Query { moods }"),
    },
  ];
  const { model } = await buildModel({ schema: buildSchema(schema), documents });
  expect(viaJSON(model)).toEqual(model);
});
