// Users safelist this text and its hash. A change that fails this test breaks their servers.
import { expect, test } from "@jest/globals";
import { start } from "./helpers.ts";

const schema = `
  directive @tag(name: String) on QUERY | FIELD | FRAGMENT_DEFINITION | VARIABLE_DEFINITION
  enum Mood { GLAD }
  input In { n: Int f: Float s: String b: Boolean e: Mood list: [In] }
  interface Node { id: ID! }
  type Pet implements Node { id: ID! name: String }
  type Query { node(in: In, ids: [ID!], text: String): Node }`;

const documents = `
fragment b on Pet @tag { name }
# A comment.
query   Pinned($ids: [ID!]! = ["a" "b"] @tag, $on: Boolean!) @tag(name: "q") {
  first: node(in: { n: -1, f: 1.50e3, s: "\\u00e9 \\"\\\\ \\t 🙂 \${x} \`", b: true, e: GLAD, list: [null, {}] }, ids: $ids) {
    id, ...b @include(if: $on)
    ... on Pet { ...Z }
    ... @skip(if: $on) { id }
  }
  node(text: """
    two
      lines
  """) { id __typename }
}
fragment Z on Node { id }`;

const pinned = String.raw`query Pinned($ids: [ID!]! = ["a", "b"] @tag, $on: Boolean!) @tag(name: "q") { first: node(in: {n: -1, f: 1.50e3, s: "é \"\\ \t 🙂 ${"${x} `"}", b: true, e: GLAD, list: [null, {}]}, ids: $ids) { __typename id ...b @include(if: $on) ... on Pet { ...Z } ... @skip(if: $on) { id } } node(text: "two\n  lines") { id __typename } }
fragment Z on Node { id }
fragment b on Pet @tag { name }`;

test.each(["\n", "\r\n"])(
  "the request text and its hash are pinned, with line ends %j",
  async (lineEnd) => {
    const input = {
      schema,
      documents: documents.replaceAll("\n", lineEnd),
      config: { persistedDocuments: true },
    };
    const { api, compile } = await start(input);
    compile();
    expect(api.PinnedOperation.query).toBe(pinned);
    expect(api.PinnedOperation.sha256).toBe(
      "c455d6aecf5753997124953d92e6aea577684cfea1ebefabb8cdefd0ac7049c7",
    );
  },
);

test("an empty selection, which graphql 17 allows, is sent as it is", async () => {
  const { api, compile } = await start({
    schema,
    documents: "query Q { node { } a: node { ... on Pet { } } }",
  });
  compile();
  expect(api.QOperation.query).toBe(
    "query Q { node { __typename } a: node { __typename ... on Pet { } } }",
  );
});
