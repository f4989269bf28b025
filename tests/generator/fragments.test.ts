import { expect, test } from "@jest/globals";
import { generate, generationError } from "../support/generate.ts";
import { start, viaJSON } from "./helpers.ts";

const schema = `
  scalar Stamp
  type Query { shelf: Shelf! book: Book! }
  type Shelf { books: [Book!]! }
  type Book { id: ID! title: String! pages: Int! printed: Stamp! next: Book author: Author! }
  type Author { name: String! town: String! }`;
const book = {
  id: "1",
  title: "Emma",
  pages: 474,
  printed: "1815-12-23T00:00:00.000Z",
  next: null,
};
const root = { book, shelf: { books: [book] } };

test("a list that two fragments reach has the fields of both", async () => {
  const documents = `
    query Q { shelf { ...Titles ...Lengths } }
    fragment Titles on Shelf { books { title } }
    fragment Lengths on Shelf { books { pages } }`;
  const { api, client, compile } = await start({ schema, documents }, root);
  compile(`
    declare const shelf: api.QShelf;
    accepts<string[]>(shelf.books.map((book) => book.title + book.pages));
    accepts<api.Titles>(shelf);
    accepts<api.Lengths>(shelf);`);
  expect(await api.q(client)).toStrictEqual({ shelf: { books: [{ title: "Emma", pages: 474 }] } });
});

test("two different fields under one key fail, even when validation is skipped", async () => {
  const documents = `query Q { book { ...Left ...Right } }
fragment Left on Book { author { name } }
fragment Right on Book { author { name: town } }`;
  for (const config of [{}, { skipDocumentsValidation: true }]) {
    const message = await generationError({ schema, documents, config });
    expect(message).toMatch(/found 1 error/);
    expect(message).toMatch(/operations.graphql:2:34.*operations.graphql:3:35/s);
  }
});

test("each fragment is sent once, and one that nothing reaches is neither sent nor generated", async () => {
  const documents = `
    query Q { book { ...Look ...Heft } }
    fragment Look on Book { title ...Key }
    fragment Heft on Book { pages ...Key }
    fragment Key on Book { id }
    fragment Spare on Book { title }`;
  const { api, client, code, exchanges } = await start({ schema, documents }, root);
  await api.q(client);
  expect(exchanges[0]?.query.match(/fragment \w+/g)).toEqual([
    "fragment Heft",
    "fragment Key",
    "fragment Look",
  ]);
  expect(code).not.toContain("Spare");
});

test("a function takes any selection that has the fields it needs", async () => {
  const documents = `
    query Q { book { id ...Byline } shelf { books { pages title author { town name } } } other: book { title } }
    query R { book { ...Byline } }
    fragment Byline on Book { title author { name } }`;
  const { compile, code } = await generate({ schema, documents });
  compile(`
    declare function byline(book: api.Byline): string;
    declare const data: api.QResponse;
    byline(data.book);
    data.shelf.books.map(byline);
    // @ts-expect-error It has no author.
    byline(data.other);
    same<api.QBook["author"], api.BylineAuthor>(true);`);
  expect(code).toContain("export type RBook = Byline;");
});

test.each([
  { titles: 12, inner: "", isCalled: false },
  { titles: 30, inner: "", isCalled: false },
  { titles: 31, inner: "", isCalled: true },
  { titles: 12, inner: "...Inner", isCalled: true },
])(
  "a fragment of $titles titles $inner converts each value once, whether repeated or called",
  async ({ titles, inner, isCalled }) => {
    const keys = Array.from({ length: titles }, (_, index) => `t${index}`);
    const many = keys.map((key) => `${key}: title`).join(" ");
    const fragments = inner
      ? `fragment Large on Book { ${inner} printed } fragment Inner on Book { ${many} }`
      : `fragment Large on Book { ${many} printed }`;
    const documents = `query Q { book { id ...Large } } ${fragments}`;
    const { api, client, code, compile } = await start(
      { schema, documents, config: { bindings: { Stamp: "Date" } } },
      root,
    );
    compile();
    expect(code.includes("...unmarshalLarge(json)")).toBe(isCalled);
    expect(code).toContain("...marshalLarge(value)");
    const data = await api.q(client);
    expect(data.book).toMatchObject({ id: "1", t11: "Emma", printed: new Date(book.printed) });
    expect(Object.keys(data.book)).toEqual([...keys, "printed", "id"]);
    expect(api.unmarshalQResponse(viaJSON(api.marshalQResponse(data)))).toStrictEqual(data);
    expect(() => api.unmarshalQResponse({ book: {} })).toThrow("book.t0: expected a string");
  },
);

const chains: Record<string, (level: number, next: string, twin: string) => string> = {
  "side by side": (level, next) => `f${level}: id ...${next} ...${next}`,
  "under two fields": (_level, next) => `a: next { id ...${next} } b: next { title ...${next} }`,
  "under two conditions": (level, next) =>
    `f${level}: id ...${next} @include(if: $v${level}) ...${next} @skip(if: $w${level})`,
  "merged with a twin": (_level, next, twin) =>
    `a: next { ...${next} ...${twin} } b: next { ...${twin} id ...${next} }`,
};

test.each(Object.keys(chains))(
  "fragments that each spread the next twice, %s, do not multiply",
  async (name) => {
    async function sizeAt(levels: number) {
      const fragments = ["F", "G"].flatMap((family) =>
        Array.from({ length: levels + 1 }, (_, level) => {
          const twin = `${family === "F" ? "G" : "F"}${level + 1}`;
          const body =
            level < levels ? chains[name]?.(level, `${family}${level + 1}`, twin) : "pages";
          return `fragment ${family}${level} on Book { ${body} }`;
        }),
      );
      const variables = [...new Set(fragments.join().match(/\$\w+/g))].map(
        (each) => `${each}: Boolean!`,
      );
      const documents = `query Q${variables.length > 0 ? `(${variables.join()})` : ""} { book { ...F0 } } ${fragments.join("\n")}`;
      const generated = await generate({ schema, documents });
      if (levels === 20) generated.compile();
      return generated.code.length;
    }
    const [twenty, forty] = [await sizeAt(20), await sizeAt(40)];
    expect(twenty).toBeLessThan(150_000);
    // Under a condition a fragment's fields turn optional, so each level has to list them again.
    expect(forty / twenty).toBeLessThan(name === "under two conditions" ? 4 : 2.5);
  },
);
