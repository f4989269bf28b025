import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "@jest/globals";
import { generate } from "../support/generate.ts";
import { compile as compileDir, makeProject, runCodegen } from "../support/project.ts";
import {
  DOCUMENTS,
  expectRoundTrip,
  expectSoundMocks,
  generateMocks,
  OPTION,
  SCHEMA,
} from "./helpers.ts";

test("casing and futureProofEnums", async () => {
  const { api, compile } = await generateMocks({
    config: { casing: "camelCase", futureProofEnums: true },
  });
  compile("mocks.mockGetUserResponse(mocks.mockGetUserResponse());");
  expectSoundMocks(api);
  const client = api.createMockClient({ GetUser: { user: { nickName: "Al" } } });
  expect((await api.getUser(client)).user.nickName).toBe("Al");
});

test("two properties for one field agree", async () => {
  const { api, compile } = await generateMocks({
    documents: `query Q { user { ...A ...B } }
      fragment A on User {
        # @genqlient(alias: "title")
        name
      }
      fragment B on User { name }`,
  });
  compile();
  expectSoundMocks(api);
  expect(api.mockQResponse({ user: { name: "x" } }).user).toEqual({ name: "x", title: "x" });
});

test("optional: undefined", async () => {
  const { api, compile } = await generateMocks({ config: { optional: "undefined" } });
  compile("mocks.mockGetUserResponse({ user: { nick_name: undefined, grid: null } });");
  expectSoundMocks(api);
  const value = api.mockGetUserResponse({
    user: { nick_name: undefined, grid: null, tags: [undefined, null, "a"] },
  });
  const expected = { nick_name: undefined, grid: undefined, tags: [undefined, undefined, "a"] };
  expect(value.user).toMatchObject(expected);
  expectRoundTrip(api, "GetUserResponse", value);
});

test("a generic optional", async () => {
  const { api, compile } = await generateMocks({
    config: { optional: OPTION.config },
    files: OPTION.files,
  });
  compile(`mocks.mockGetUserResponse(mocks.mockGetUserResponse());
    mocks.mockGetUserResponse({ user: { some: { nick_name: null } } });
    // @ts-expect-error
    mocks.mockGetUserResponse({ user: { some: { id: "", nmae: "" } } });`);
  expectSoundMocks(api);
  const overrides = { user: { some: { nick_name: null, tags: [{ none: true }, { some: "a" }] } } };
  const { user } = await api.getUser(api.createMockClient({ GetUser: overrides }));
  expect(user.some).toMatchObject({
    nick_name: { none: true },
    tags: [{ none: true }, { some: "a" }],
    grid: { some: [{ some: [1] }] },
  });
});

test("clientGetter and hash-only", async () => {
  const { api, compile } = await generateMocks({
    config: { clientGetter: "./client#getClient", persistedDocuments: "hash-only" },
    files: {
      "api/client.ts": `import { createMockClient, type MockClient } from "./mocks.js";
        const client = createMockClient({ Rename: ({ name }) => ({ rename: { name } }), OnRenamed: [{}] });
        export const getClient = (): MockClient => client;`,
    },
  });
  compile();
  expect(await api.rename({ name: "Bo" })).toEqual({ rename: { name: "Bo" } });
  expect((await api.onRenamed({ login: "" }).next()).value).toEqual(api.mockOnRenamedResponse());
});

const LONELY = {
  schema: `interface Lonely { id: ID! } type Box { lonely: Lonely! }
    type Query { one: Lonely, many: [Lonely!]!, box: Box, required: Lonely! }`,
  documents: `query Optional { one { id } many { id } box { lonely { id } } }
    query Required { required { id } }`,
};

test("an interface with no implementers is a type from a newer server", async () => {
  const { api, compile } = await generateMocks(LONELY);
  compile();
  expectSoundMocks(api);
  expect(api.mockRequiredResponse().required.__typename).toBe("FutureType");
});

test("under futureProofUnions: false, such an interface has no value", async () => {
  const { api, compile } = await generateMocks({ ...LONELY, config: { futureProofUnions: false } });
  compile();
  expect(api.mockOptionalResponse()).toEqual({ one: null, many: [], box: null });
  expect(() => api.mockRequiredResponse()).toThrow("required.__typename: the schema has no type");
});

test("under futureProofUnions: false, an unknown __typename is an error", async () => {
  const { api, compile } = await generateMocks({
    documents: "query Q { pet { ... on Cat { lives } ... on Dog { name } ... on Fish { name } } }",
    config: { futureProofUnions: false },
  });
  compile();
  expectSoundMocks(api);
  expect(() => api.mockQResponse({ pet: { __typename: "Bird" } })).toThrow(
    'pet.__typename: "Bird" is not one of the possible types.',
  );
});

test("a wide interface costs its names once", async () => {
  const types = Array.from({ length: 300 }, (_, index) => index).map(
    (index) =>
      `type T${index} implements Node ${index % 2 ? "& Named" : ""} { id: ID!, name: String! }`,
  );
  const { api, compile, files } = await generateMocks({
    schema: `interface Node { id: ID! } interface Named { name: String! } ${types.join(" ")}
      type Query { node: Node! }`,
    documents: ["A", "B", "C"]
      .map((name) => `query ${name} { node { id ... on Named { name } } }`)
      .join(" "),
  });
  compile('mocks.mockAResponse({ node: { __typename: "T7", name: "" } });');
  expectSoundMocks(api);
  expect(api.mockAResponse({ node: { __typename: "T7" } }).node).toHaveProperty("name");
  expect(api.mockAResponse({ node: { __typename: "T8" } }).node).not.toHaveProperty("name");
  expect(files["api/mocks.ts"]?.match(/"T77"/g)).toHaveLength(1);
});

test.each(["api/", "api.ts"])("no name in %s hides one that mocks need", async (output) => {
  const enums = `Date Record Promise Error Object BigInt Iterable AsyncIterable Pick Slot MockClient
    QResponseOverrides T K`.split(/\s+/);
  const operations =
    "FillString FieldSlot Slot MockQResponse CreateMockClient Respond Answers".split(" ");
  const { api, compile } = await generateMocks({
    schema: `scalar Time scalar Big ${enums.map((name) => `enum ${name} { A }`).join(" ")}
      type Cat { a: Int } type Dog { b: Int } union Pet = Cat | Dog
      type Query { time: Time!, big: Big!, text: String!, pet: Pet, ${enums.map((name) => `${name}: ${name}`).join(" ")} }
      type Subscription { tick: Int }`,
    documents: `query Q { time big text pet { ... on Cat { a } ... on Dog { b } } ${enums.join(" ")} }
      subscription Tick { tick }
      ${operations.map((name) => `query ${name} { text }`).join(" ")}`,
    config: { bindings: { Time: "Date", Big: "bigint" } },
    ...(output === "api.ts" && { output }),
  });
  compile();
  const client = api.createMockClient_({ Q: {}, Slot: { $errors: [{ message: "No" }] } });
  expect(await api.q(client)).toEqual(api.mockQResponse_());
  await expect(api.slot(client)).rejects.toThrow("No");
  await expect(api.respond(client)).rejects.toThrow("no answer");
});

test("keys that every object inherits", async () => {
  const { api, compile } = await generateMocks({
    documents: `query Q { user { __proto__: name, constructor: name, toString: age } }
      query valueOf { user { id } }`,
  });
  compile(`mocks.mockQResponse({ user: {} });
    mocks.mockQResponse({ user: { toString: 3 } });
    mocks.createMockClient({ Q: {} });`);
  const { user } = await api.q(
    api.createMockClient({ Q: { user: { ["__proto__"]: "given", toString: 3 } } }),
  );
  expect(Object.entries(user)).toEqual([
    ["__proto__", "given"],
    ["constructor", "user.constructor"],
    ["toString", 3],
  ]);
  await expect(api.valueOf(api.createMockClient())).rejects.toThrow("no answer");
});

test("a bundle that imports no mock has none of their code", async () => {
  const { dir } = await generateMocks();
  const { outputFiles } = buildSync({
    stdin: { contents: 'import "./api/mocks.ts";', resolveDir: dir },
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
    logLevel: "silent",
  });
  expect(outputFiles[0]?.text.trim()).toBe("");
});

test("output grows in step with the depth of fragments", async () => {
  async function sizeAt(depth: number): Promise<number> {
    const fragments = Array.from({ length: depth }, (_, level) => {
      const next = level + 1 < depth ? `...F${level + 1}` : "id";
      return `fragment F${level} on User { a: friends { ${next} } b: friends { name ${next} } }`;
    });
    const documents = `query Q { user { ...F0 } } ${fragments.join(" ")}`;
    const { files } = await generate({ schema: SCHEMA, documents, config: { mocks: true } });
    return files["api/mocks.ts"]?.length ?? NaN;
  }
  expect(await sizeAt(20)).toBeLessThan(2 * (await sizeAt(10)));
});

test("typeqlient/mocks works as a plugin", () => {
  const plugins = ["mocks", "types", "marshalers", "operations"].map(
    (name) => `typeqlient/${name}`,
  );
  const dir = makeProject({
    "schema.graphql": SCHEMA,
    "operations.graphql": DOCUMENTS,
    "codegen.yml": JSON.stringify({
      schema: "schema.graphql",
      documents: "operations.graphql",
      generates: { "api.ts": { plugins, config: { bindings: { DateTime: "Date" } } } },
    }),
  });
  expect(runCodegen(dir)).toMatchObject({ status: 0 });
  expect(fs.readFileSync(path.join(dir, "api.ts"), "utf8")).toContain("function createMockClient(");
  compileDir(dir);
});
