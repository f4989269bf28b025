import { expect, test } from "@jest/globals";
import { start } from "./helpers.ts";

const schema = `
  scalar Stamp
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, initialCount: Int = 0) on FIELD
  type Query { oven: Oven! batch: Batch! trays: Int! loaves: Int! bakedAt: [Stamp!]! }
  type Oven { id: ID! heat: Int! fuel: String! }
  union Batch = Risen | Burnt
  type Risen { height: Int! }
  type Burnt { cause: String! }`;
const root = {
  oven: { id: "1", heat: 220, fuel: "wood" },
  batch: { __typename: "Risen", height: 9 },
  trays: 2,
  loaves: 12,
  bakedAt: ["2026-01-02T03:04:05.000Z"],
};
const run = (documents: string) =>
  start({ schema, documents, config: { bindings: { Stamp: "Date" } } }, root);

test("an aliased conditional field is optional and never null", async () => {
  const { api, client, compile } = await run(
    "query Q($on: Boolean!) { oven { id degrees: heat @include(if: $on) } }",
  );
  compile("same<api.QOven, { id: string; degrees?: number }>(true);");
  expect(await api.q(client, { on: true })).toStrictEqual({ oven: { id: "1", degrees: 220 } });
  expect(await api.q(client, { on: false })).toStrictEqual({ oven: { id: "1" } });
});

test("a conditional spread inside a fragment is optional everywhere but in that fragment", async () => {
  const { api, client, compile } = await run(`
    query Q($on: Boolean!) { oven { ...Card } }
    fragment Card on Oven { id ...Gauge @include(if: $on) }
    fragment Gauge on Oven { heat }`);
  compile(`
    same<api.Card, { id: string; heat?: number }>(true);
    same<api.QOven, api.Card>(true);
    same<api.Gauge, { heat: number }>(true);`);
  expect(await api.q(client, { on: false })).toStrictEqual({ oven: { id: "1" } });
});

test("each member of a union has only its own conditional field", async () => {
  const { api, client, compile } = await run(`query Q($on: Boolean!) {
    batch { __typename ... on Risen @include(if: $on) { height } ... on Burnt @skip(if: $on) { cause } } }`);
  compile(`
    same<api.QBatchRisen, { __typename: "Risen"; height?: number }>(true);
    same<api.QBatchBurnt, { __typename: "Burnt"; cause?: string }>(true);`);
  expect(await api.q(client, { on: false })).toStrictEqual({ batch: { __typename: "Risen" } });
});

test("an inline fragment without a type condition works at the root, with a default", async () => {
  const { api, client, compile } = await run(
    "query Q($on: Boolean! = true) { loaves ... @include(if: $on) { trays } }",
  );
  compile(`
    same<api.QResponse, { loaves: number; trays?: number }>(true);
    void api.q(client);
    void api.q(client, undefined, { headers: {} });`);
  expect(await api.q(client)).toStrictEqual({ loaves: 12, trays: 2 });
});

test("a field is required wherever some selection of it is sure to be there", async () => {
  const { api, client, compile } = await run(`query Q($a: Boolean!, $b: Boolean!) {
    oven { heat } oven @include(if: $a) { heat fuel }
    alike: oven @include(if: $a) { id } ... @include(if: $a) { alike: oven { heat } }
    apart: oven @include(if: $a) { id heat } apart: oven @include(if: $b) { id fuel }
    trays @include(if: true) loaves @skip(if: true) }`);
  compile(`
    same<api.QResponse, { oven: api.QOven; alike?: api.QAlikeOven; apart?: api.QApartOven; trays: number; loaves?: number }>(true);
    same<api.QOven, { heat: number; fuel?: string }>(true);
    same<api.QAlikeOven, { id: string; heat: number }>(true);
    same<api.QApartOven, { id: string; heat?: number; fuel?: string }>(true);`);
  expect(await api.q(client, { a: false, b: true })).toStrictEqual({
    oven: { heat: 220 },
    apart: { id: "1", fuel: "wood" },
    trays: 2,
  });
});

test("a skipped list stays absent", async () => {
  const { api, client, compile } = await run(
    "query Q($off: Boolean!) { trays bakedAt @skip(if: $off) }",
  );
  compile("same<api.QResponse, { trays: number; bakedAt?: Date[] }>(true);");
  expect(await api.q(client, { off: true })).toStrictEqual({ trays: 2 });
  expect(await api.q(client, { off: false })).toStrictEqual({
    trays: 2,
    bakedAt: [new Date(root.bakedAt[0] ?? "")],
  });
});

test("@defer and @stream give the whole result, by being left out of the request", async () => {
  const { api, compile } = await run(`
    query Q($late: Boolean!) { oven { id ... @defer(if: $late) { heat } ...Fuel @defer } bakedAt @stream }
    fragment Fuel on Oven { fuel }`);
  compile("same<api.QOven, { id: string; heat?: number; fuel?: string }>(true);");
  expect(api.QOperation.query).toBe(
    "query Q { oven { id ... { heat } ...Fuel } bakedAt }\nfragment Fuel on Oven { fuel }",
  );

  const plain = await start(
    { schema: schema.replace(/directive.*/g, ""), documents: "query P { trays }" },
    root,
  );
  expect(await api.q(plain.client, { late: true })).toStrictEqual({
    oven: root.oven,
    bakedAt: [expect.any(Date)],
  });
});
