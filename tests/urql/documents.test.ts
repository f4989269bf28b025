import { expect, test } from "@jest/globals";
import { cacheExchange, createRequest, stringifyDocument } from "@urql/core";
import { buildSchema, extendSchema, parse, print, visit } from "graphql";
import { operationDocument } from "typeqlient/runtime/documents";
import { bundle } from "../support/bundle.ts";
import { generate } from "../support/generate.ts";
import { clientOf, network } from "./support.ts";

const schema = buildSchema(`scalar DateTime
  type User { id: ID! born: DateTime! nickname: String best: User }
  type Query { me: User! }`);
const config = { adapter: "urql", bindings: { DateTime: "Date" } };
const user = { id: "1", born: "2000-01-01T00:00:00.000Z", best: () => user };

const documents = {
  "a.graphql": `query Me { me { ...Outer nickname @_optional @nonreactive } }
    fragment Outer on User { id best { ...Middle } }
    fragment Inner on User { born }`,
  "b.graphql": `fragment Middle on User { id ...Inner }
    fragment Unreached on User { born ...Outer }
    query Unused { me { unusedAlias: id } }`,
};

test("a document reads nothing until a library asks, and parses once", () => {
  let reads = 0;
  const document = operationDocument(() => (reads++, { text: "query A { a }" }) as never);
  expect([document.kind, reads]).toEqual(["Document", 0]);
  const { definitions } = document;
  expect(document.definitions).toBe(definitions);
  expect([print(document), reads]).toEqual([print(parse("query A { a }")), 1]);
});

test("a transformed copy is a document of its own, and keeps the marshalers", () => {
  const document = operationDocument(() => ({ text: "query B { a b }" }) as never);
  const copy = visit(document, { Field: ({ name }) => (name.value === "b" ? null : undefined) });
  expect(createRequest(document, {}).key).not.toBe(createRequest(copy, {}).key);
  expect(stringifyDocument(createRequest(copy, {}).query)).toBe(print(parse("query B { a }")));
  expect(print(document)).toBe(print(parse("query B { a b }")));
  expect(copy.typeqlient).toBe(document.typeqlient);
});

test.each([
  ["a folder", {}, undefined],
  ["one file", {}, "api.ts"],
  ["colocate, where files spread each other's fragments", { colocate: true }, undefined],
  ["hash-only", { persistedDocuments: "hash-only" }, undefined],
])("documents work with %s", async (name, more, output) => {
  const generated = await generate({ schema, documents, output, config: { ...config, ...more } });
  const entries = name.startsWith("colocate") ? ["a.generated.ts", "b.generated.ts"] : [undefined];
  const api = Object.assign(
    {},
    ...(await Promise.all(entries.map((file) => generated.load(file)))),
  );
  expect(print(api.MeDocument)).toContain("nickname @_optional @nonreactive");
  expect(api.UnreachedFragmentDoc.definitions.map((each) => each.name.value).sort()).toEqual([
    "Inner",
    "Middle",
    "Outer",
    "Unreached",
  ]);
  expect(api.UnreachedFragmentDoc.definitions[0].name.value).toBe("Unreached");
  expect(api.UnreachedFragmentDoc.typeqlient.unmarshal({ ...user, best: null }).born).toEqual(
    new Date(user.born),
  );
  expect(generated.warnings.join().includes("urql sends a text of its own")).toBe(
    name === "hash-only",
  );
  expect("query" in api.MeOperation).toBe(name !== "hash-only");
  // Under hash-only, @nonreactive reaches the server.
  const lenient = extendSchema(schema, parse("directive @nonreactive on FIELD"));
  const net = network(name === "hash-only" ? lenient : schema, { rootValue: { me: user } });
  const { data } = await clientOf(net, [cacheExchange]).query(api.MeDocument, {});
  expect(data.me.best.born).toEqual(new Date(user.born));
  generated.compile();
});

test("an app bundles only the documents that it uses, and at most 3 KB of adapter", async () => {
  const { dir } = await generate({ schema, documents, config });
  const bundled = (contents) => bundle(dir, contents, ["@urql/core"]);
  const plain = bundled('export { me } from "./api/index.js";');
  expect(plain.code).not.toMatch(/_optional|definitions|urql/);

  const document = 'export { MeDocument } from "./api/index.js";';
  const app = bundled(
    `${document} export { checkExchange, convertExchange, request } from "typeqlient/urql";`,
  );
  expect(app.code).toContain("_optional");
  expect(app.code).not.toMatch(/unusedAlias|Unreached/);
  const added = app.gzipBytes - bundled(document).gzipBytes;
  expect(added).toBeLessThan(3072);
});
