import { expect, test } from "@jest/globals";
import { CENTS, start, thrownBy } from "./helpers.ts";

const schema = `
  scalar Stamp scalar Cents
  input Sieve { after: Stamp before: Stamp anyOf: [Sieve!] prices: [[Cents]] }
  input Batch { size: Int! = 6 note: String = "none" }
  input Pick @oneOf { code: ID madeOn: Stamp }
  type Query {
    prices(among: [[Cents]]): [[Cents]]
    count(by: Sieve, limit: Int): Int
    plan(b: Batch!, days: Int!): Int
    grams(by: Pick!): Int
  }`;
const run = (documents: string) =>
  start(
    {
      schema,
      documents,
      config: { bindings: { Stamp: "Date", Cents: CENTS.binding } },
      files: CENTS.files,
    },
    { prices: ({ among }: { among: unknown }) => among },
  );
const date = new Date("2026-01-02T03:04:05.678Z");

test("nested lists keep their nulls, and a codec runs once on each value alone", async () => {
  const { api, client, exchanges } = await run(
    "query Q($among: [[Cents]]) { prices(among: $among) }",
  );
  const among = [[{ cents: 5 }, null], null, []];
  expect(await api.q(client, { among })).toStrictEqual({ prices: among });
  expect(exchanges[0]?.variables).toEqual({ among: [["5", null], null, []] });
  expect(api.calls).toEqual([[{ cents: 5 }], ["5"]]);
});

test("a recursive input sends null, leaves out what is unset or undeclared, and is not changed", async () => {
  const { api, client, exchanges, compile } = await run(
    "query Q($by: Sieve, $limit: Int) { count(by: $by, limit: $limit) }",
  );
  compile(
    "void api.q(client, { by: { after: undefined, anyOf: [{ before: null }] as const }, limit: undefined });",
  );
  const inner = Object.freeze({ after: date, prices: Object.freeze([[{ cents: 1 }]]), stray: 1 });
  await api.q(
    client,
    Object.freeze({ by: Object.freeze({ before: null, after: undefined, anyOf: [inner] }) }),
  );
  expect(exchanges[0]?.variables).toStrictEqual({
    by: { before: null, anyOf: [{ after: date.toISOString(), prices: [["1"]] }] },
  });
});

test("a non-null input with a default may be left out, but may not be null", async () => {
  const { api, client, exchanges, compile } = await run(
    "query Q($b: Batch!, $days: Int! = 2) { plan(b: $b, days: $days) }",
  );
  compile(`
    void api.q(client, { b: { note: null } });
    // @ts-expect-error
    void api.q(client, { b: { size: null } });
    // @ts-expect-error
    void api.q(client, { b: {}, days: null });
    // @ts-expect-error
    void api.q(client);`);
  await api.q(client, { b: {} });
  expect(exchanges[0]?.variables).toStrictEqual({ b: {} });
  await expect(api.q(client, { b: { size: null } })).rejects.toMatchObject({
    name: "MarshalError",
    path: "b.size",
  });
});

test("@oneOf takes exactly one key that is not null", async () => {
  const { api, client, exchanges, compile } = await run("query Q($by: Pick!) { grams(by: $by) }");
  compile(`
    accepts<api.Pick>({ code: "a" });
    accepts<api.Pick>({ madeOn: new Date() });
    // @ts-expect-error
    accepts<api.Pick>({});
    // @ts-expect-error
    accepts<api.Pick>({ code: "a", madeOn: new Date() });
    // @ts-expect-error
    accepts<api.Pick>({ code: null });`);
  await api.q(client, { by: { madeOn: date } });
  expect(exchanges[0]?.variables).toStrictEqual({ by: { madeOn: date.toISOString() } });
  for (const by of [{}, { code: "a", madeOn: date }]) {
    expect(thrownBy(() => api.marshalQVariables({ by })).message).toBe(
      "by: expected exactly one of code, madeOn, got an object",
    );
  }
  expect(thrownBy(() => api.marshalQVariables({ by: { code: null } })).path).toBe("by.code");
});

test("a MarshalError has the path and the codec's error, and does not show the value", async () => {
  const { api } = await run("query Q($by: Sieve) { count(by: $by) }");
  const error = thrownBy(() =>
    api.marshalQVariables({ by: { anyOf: [{}, { prices: [[null, "secret"]] }] } }),
  );
  expect(error).toMatchObject({
    name: "MarshalError",
    path: "by.anyOf[1].prices[0][1]",
    message: "by.anyOf[1].prices[0][1]: expected a valid Cents, got a string",
    cause: { message: "Not Cents" },
  });
});

test("an input that contains itself is a MarshalError", async () => {
  const { api } = await run("query Q($by: Sieve) { count(by: $by) }");
  const by = { anyOf: [] as unknown[] };
  by.anyOf.push(by);
  const error = thrownBy(() => api.marshalQVariables({ by }));
  expect(error.name).toBe("MarshalError");
  expect(error.message).toMatch(/contain itself/);
});
