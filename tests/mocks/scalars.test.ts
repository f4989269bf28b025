import { describe, beforeAll, beforeEach, expect, test } from "@jest/globals";
import type { Api } from "../support/generate.ts";
import { expectRoundTrip, expectSoundMocks, generateMocks, type Mocked } from "./helpers.ts";

test("every built-in conversion, and every plain type, has a value", async () => {
  const bindings = {
    A: "Date",
    B: { type: "Date", format: "date" },
    C: { type: "Date", format: "epoch-ms" },
    D: { type: "Date", format: "epoch-s" },
    E: "bigint",
    F: { type: "bigint", format: "number" },
    G: "Record<string, unknown>",
    H: "string[]",
    I: "string | number",
    J: "unknown",
    ID: "number",
  };
  const names = [...Object.keys(bindings), "Unbound"];
  const { api, compile } = await generateMocks({
    schema: `${names.map((name) => (name === "ID" ? "" : `scalar ${name}`)).join(" ")}
      type Query { ${names.map((name) => `${name}: ${name}!`).join(" ")} }`,
    documents: `query Q { ${names.join(" ")} }`,
    config: { bindings },
  });
  compile();
  expectSoundMocks(api);
  const day = new Date("2020-01-01");
  expect(api.mockQResponse()).toEqual({
    A: day,
    B: day,
    C: day,
    D: day,
    E: 1n,
    F: 1n,
    G: {},
    H: [],
    I: "I",
    J: "J",
    ID: 1,
    Unbound: "Unbound",
  });
  const large = { E: 2n ** 70n, F: 2n ** 70n, Unbound: { deep: [1] } };
  expect(await api.q(api.createMockClient({ Q: large }))).toMatchObject(large);
});

describe("a type of the user's", () => {
  let mocked: Mocked;
  let api: Api;
  beforeAll(async () => {
    mocked = await generateMocks({
      schema: `scalar Money scalar Link
        type Point { x: Int!, y: Int! }
        type Query { price: Money!, tip: Money, fees: [Money!]!, link: Link!, at: Point, code: String! }`,
      documents: `
        query Price { price }
        query Extras { tip fees link at { x y } }
        query Codes {
          # @genqlient(bind: "'a' | 'b'")
          letter: code
          # @genqlient(bind: "'1' | '2'")
          digit: code
        }`,
      config: {
        bindings: {
          Money: { type: "./own#Money", marshaler: "./own#format", unmarshaler: "./own#parse" },
          Point: "./own#Point",
          Link: "string",
        },
      },
      files: {
        "api/own.ts": `
          export interface Point { x: number; y: number }
          export class Money { cents: number; constructor(cents: number) { this.cents = cents; } }
          export const parse = (json: string): Money => new Money(Number(json));
          export const format = (money: Money): string => String(money.cents);`,
        "entry.ts": 'export { Money } from "./api/own.js";',
      },
    });
    api = mocked.api;
  });
  beforeEach(() => api.setMockScalars({}));

  test("is never invented: where it is required, the error says how to give one", () => {
    expect(() => api.mockPriceResponse()).toThrow(
      "price: a mock cannot invent a value of your type for Money. Give one in the overrides, or call setMockScalars({ Money: () => ... }).",
    );
  });

  test("is left empty where it can be", () => {
    expect(api.mockExtrasResponse()).toEqual({ tip: null, fees: [], link: "link", at: null });
  });

  test("is taken whole from the overrides", () => {
    const price = new api.Money(5);
    expect(api.mockPriceResponse({ price }).price).toBe(price);
  });

  test("comes from setMockScalars, which can also replace an invented value", async () => {
    api.setMockScalars({
      Money: () => new api.Money(100),
      Link: (path: string) => `https://example.com/${path}`,
    });
    const value = api.mockExtrasResponse({ tip: null });
    expect(value).toMatchObject({
      tip: null,
      fees: [{ cents: 100 }],
      link: "https://example.com/link",
    });
    expectRoundTrip(api, "ExtrasResponse", value);
    const { price } = await api.price(api.createMockClient({ Price: {} }));
    expect(price).toStrictEqual(new api.Money(100));
  });

  test("has a key of its own where one GraphQL type is bound to several", () => {
    expect(() => api.mockCodesResponse()).toThrow(`setMockScalars({ "String as 'a' | 'b'": `);
    api.setMockScalars({ "String as 'a' | 'b'": () => "b", "String as '1' | '2'": () => "2" });
    expect(api.mockCodesResponse()).toEqual({ letter: "b", digit: "2" });
  });

  test("cannot be given in part", () => {
    const check = `
      mocks.mockExtrasResponse({ at: { x: 1, y: 2 } });
      // @ts-expect-error
      mocks.mockExtrasResponse({ at: { x: 1 } });
      // @ts-expect-error
      mocks.setMockScalars({ Money: () => "1" });`;
    expect(() => mocked.compile(check)).not.toThrow();
  });
});

test("a one-way binding has mocks, but a mock client needs both directions", async () => {
  const { api } = await generateMocks({
    schema: "scalar Code type Query { code: Code! }",
    documents: "query Q { code }",
    config: { bindings: { Code: { type: "number", unmarshaler: "./code#parse" } } },
    files: { "api/code.ts": "export const parse = (json: string): number => Number(json);" },
  });
  expect(api.mockQResponse({ code: 7 })).toEqual({ code: 7 });
  await expect(api.q(api.createMockClient({ Q: { code: 7 } }))).rejects.toMatchObject({
    path: "code",
    cause: { message: expect.stringContaining("converts one way only") },
  });
});
