import path from "node:path";
import { beforeAll, describe, expect, jest, test } from "@jest/globals";
import { load, type Api } from "../../support/generate.ts";
import { compile, makeProject, writeFiles } from "../../support/project.ts";
import { exportedNames } from "../exported-names.ts";
import { frozen, GENERATED, generateAgain, safelist, textOf, useServer } from "./project.ts";

const server = useServer();
const filter = { genre: "SHORT_STORIES", since: "1970-01-01T00:00:00.000Z" };
const map = { __typename: "Map", id: "2", scale: 5000 };
const repricing = { id: "1", price: "7.05" };

describe.each([
  ["the frozen TypeScript on today's runtime", () => {}],
  ["TypeScript that is generated again", generateAgain],
])("%s", (_name, upgrade) => {
  let dir: string;
  let app: Api;
  let card: object;
  let book: object;

  beforeAll(async () => {
    dir = makeProject(frozen);
    upgrade(dir);
    // urql keeps one document for each text, and would give this copy those of the last.
    jest.resetModules();
    // Apollo requires graphql-js through graphql-tag, which Jest allows only once it has loaded.
    await import("graphql");
    app = await load(dir, "main.ts");
    card = {
      id: "1",
      title: "Tides",
      genre: "SHORT_STORIES",
      added: new Date("2026-01-02T03:04:05.678Z"),
      copies: 2n ** 64n,
      price: new app.Price(1250),
    };
    book = { __typename: "Book", ...card };
  });

  test("compiles with the programs that use it", () => compile(dir));

  test("colocated functions send only hashes that are in the safelist", async () => {
    expect(await app.colocated.run(server().url)).toStrictEqual({
      books: [card],
      items: [book, map],
      price: new app.Price(705),
    });
    expect(
      server()
        .takeRequests()
        .map(({ query, variables }) => ({ query, variables })),
    ).toEqual([{ variables: { filter } }, { variables: { filter } }, { variables: repricing }]);
  });

  test("colocated operations have the text that is in the safelist", () => {
    for (const { name, query, sha256 } of app.colocated.operations) {
      expect(safelist).toContainEqual(
        expect.objectContaining({ operationName: name, query, sha256 }),
      );
    }
    expect(app.colocated.operations).toHaveLength(3);
  });

  test("the mock client and the mock fetch give the same values as before", async () => {
    const price = new app.Price(100);
    const added = new Date("2020-01-01T00:00:00Z");
    const mocked = {
      books: [{ id: "id", title: "Mock", genre: "NOVEL", added, copies: 1n, price }],
      items: [{ __typename: "Map", id: "items[0].id", scale: 1 }],
      price,
    };
    expect(await app.colocated.runOnMocks()).toStrictEqual([mocked, mocked]);
  });

  test.each([
    ["apollo", () => book],
    ["urql", () => card],
    ["tanstack", () => card],
  ])("%s converts variables and replies", async (library, expected) => {
    expect(await app[library].run(server().url)).toStrictEqual({
      books: [expected()],
      price: new app.Price(705),
    });
    expect(server().takeRequests()).toMatchObject([
      { variables: { filter } },
      { variables: repricing },
    ]);
  });

  test("the SDK of codegenCompat runs", async () => {
    expect(await app.apollo.runSdk(server().url)).toStrictEqual({ books: [book] });
  });

  test("a marshaled response opens whole, and is still written the same", async () => {
    const stored = textOf("stored/response.json");
    expect(app.colocated.open(stored)).toStrictEqual({ items: [book, map] });
    expect(await app.colocated.save(server().url)).toEqual(JSON.parse(stored));
  });

  test.each([
    ["apollo", () => book],
    ["urql", () => card],
  ])("what %s stored opens whole, with no request", async (library, expected) => {
    const stored = textOf(`stored/${library}.json`);
    expect(await app[library].open(stored, server().url)).toStrictEqual({ books: [expected()] });
    expect(server().takeRequests()).toEqual([]);
  });

  test("what tanstack stored opens whole, under the same key", () => {
    const stored = textOf("stored/tanstack.json");
    expect(app.tanstack.open(stored, server().url)).toStrictEqual({
      queryKey: JSON.parse(stored).rendered.queries[0].queryKey,
      rendered: { books: [card] },
      persisted: { books: [card] },
    });
  });
});

test("each module that is generated again keeps its exported names and their signatures", () => {
  const dir = makeProject(frozen);
  generateAgain(dir);
  const modules = GENERATED.filter((name) => name.endsWith(".ts"));
  const before = ["price.ts", ...modules].map((name) => [`before/${name}`, textOf(name)]);
  writeFiles(dir, Object.fromEntries(before));

  for (const name of modules) {
    const names = exportedNames(path.join(dir, "before", name));
    expect(names).not.toEqual([]);
    const now = exportedNames(path.join(dir, name));
    expect(names.filter((each) => !now.includes(each))).toEqual([]);
  }

  const assignments = modules
    .map((name) => name.replace(/ts$/, "js"))
    .map(
      (name, index) =>
        `export const m${index}: typeof import("./before/${name}") = await import("./${name}");`,
    );
  writeFiles(dir, { "signatures.ts": assignments.join("\n") });
  compile(dir);
});
