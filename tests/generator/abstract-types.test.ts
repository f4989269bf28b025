import { expect, test } from "@jest/globals";
import { generate } from "../support/generate.ts";
import { start, thrownBy, viaJSON } from "./helpers.ts";

const schema = `
  scalar Stamp
  type Query { gear: [Gear!]! flask: Flask! holder: Holds! relic: Relic drink: Drink! }
  union Gear = Flask | Mug | Rope
  union Drink = Flask | Mug
  interface Holds { ml: Int! sold: Stamp inner: Drink }
  interface Relic { age: Int! }
  type Flask implements Holds { ml: Int! sold: Stamp! inner: Drink lid: Boolean! }
  type Mug implements Holds { ml: Int! sold: Stamp inner: Drink }
  type Rope { metres: Int! }`;
const mug = { __typename: "Mug", ml: 300 };
const flask = {
  __typename: "Flask",
  ml: 750,
  lid: true,
  sold: "2026-01-02T00:00:00.000Z",
  inner: mug,
};
const root = {
  gear: [flask, mug, { __typename: "Rope", metres: 30 }],
  flask,
  holder: flask,
  relic: null,
  drink: flask,
};
const run = (documents: string, config = {}) =>
  start({ schema, documents, config: { bindings: { Stamp: "Date" }, ...config } }, root);

test("an interface fragment covers part of a union", async () => {
  const { api, client, compile } = await run(
    "query Q { gear { ... on Holds { ml } ... on Flask { lid } } }",
  );
  compile(`
    same<api.QGear, api.QGearFlask | api.QGearHolds | api.QGearOther>(true);
    same<api.QGearFlask, { __typename: "Flask"; ml: number; lid: boolean }>(true);
    same<api.QGearHolds, { __typename: "Mug"; ml: number }>(true);
    same<api.QGearOther, { __typename: "Rope" | api.UnknownTypename }>(true);
    declare const gear: api.QGear;
    // @ts-expect-error A rope has none.
    void gear.ml;
    // @ts-expect-error There is no such type.
    void (gear.__typename === "Flsak");`);
  expect(await api.q(client)).toStrictEqual({
    gear: [{ __typename: "Flask", ml: 750, lid: true }, mug, { __typename: "Rope" }],
  });
});

test("an object that spreads an interface's fragment has one shape, and knows its __typename", async () => {
  const { api, client, compile, exchanges } = await run(`
    query Q { flask { lid ...Volume } bare: flask { ...Bare } }
    fragment Volume on Holds { __typename ml }
    fragment Bare on Holds { ml ... on Mug { sold } }`);
  compile(`
    same<api.QFlask["__typename"], "Flask">(true);
    same<keyof api.QFlask, "__typename" | "lid" | "ml">(true);
    declare const data: api.QResponse;
    accepts<api.Volume>(data.flask);
    accepts<api.Bare>(data.bare);`);
  expect((await api.q(client)).bare).toStrictEqual({ __typename: "Flask", ml: 750 });
  expect(exchanges[0]?.reply.data?.["bare"]).toEqual({ ml: 750 });
});

test.each([
  ["inside a fragment", "...Kind"],
  ["under an alias", "kind: __typename"],
  ["under @skip", "__typename @skip(if: true)"],
  ["renamed by a comment", '\n# @genqlient(alias: "kind")\n__typename\n'],
])("__typename narrows when it is selected only %s", async (_name, selection) => {
  const { api, client, compile } = await run(`
    query Q { holder { ${selection} ... on Flask { lid } } }
    fragment Kind on Holds { __typename }`);
  compile(`
    declare const holder: api.QResponse["holder"];
    if (holder.__typename === "Flask") accepts<boolean>(holder.lid);`);
  const data = await api.q(client);
  expect(data.holder).toStrictEqual({
    __typename: "Flask",
    lid: true,
    ...(selection.includes("kind") && { kind: "Flask" }),
  });
  expect(api.unmarshalQResponse(viaJSON(api.marshalQResponse(data)))).toStrictEqual(data);
});

test("a type from a newer server decodes, and keeps its name", async () => {
  const { api, compile } = await run("query Q { holder { sold } gear { ... on Rope { metres } } }");
  compile('same<api.QHolderHolds["sold"], Date | null>(true);');
  const json = {
    holder: { __typename: "Vase", sold: flask.sold },
    gear: [{ __typename: "Tent", poles: 2 }],
  };
  const data = api.unmarshalQResponse(json);
  expect(data).toStrictEqual({
    holder: { __typename: "Vase", sold: new Date(flask.sold) },
    gear: [{ __typename: "Tent" }],
  });
  expect(api.marshalQResponse(data)).toStrictEqual({ ...json, gear: [{ __typename: "Tent" }] });
});

test("without futureProofUnions a switch is exhaustive, and an unknown type is an error", async () => {
  const documents =
    "query Q { holder { ml } drink { ... on Mug { ml } ... on Flask { lid } } gear { ... on Rope { metres } } }";
  const { api, client, compile } = await run(documents, { futureProofUnions: false });
  compile(`
    same<api.QDrink, api.QDrinkMug | api.QDrinkFlask>(true);
    same<api.QGear["__typename"], "Flask" | "Mug" | "Rope">(true);`);
  const data = await api.q(client);
  const vase = { __typename: "Vase", ml: 1 };
  const pathWith = (change: object) =>
    thrownBy(() => api.unmarshalQResponse({ ...data, ...change })).path;
  expect(pathWith({ holder: vase })).toBe("holder.__typename");
  expect(pathWith({ drink: vase })).toBe("drink.__typename");
  expect(pathWith({ gear: [mug, vase] })).toBe("gear[1].__typename");
});

test.each([true, false])(
  "an interface without implementers compiles (futureProofUnions: %s)",
  async (futureProofUnions) => {
    const { api, client, compile } = await run("query Q { relic { age } }", { futureProofUnions });
    compile();
    expect(await api.q(client)).toStrictEqual({ relic: null });
  },
);

test("a fragment that covers a whole union needs no narrowing, at any depth", async () => {
  const { api, client, compile } = await run(`
    query Q { drink { ...Nest ... on Flask { lid } } }
    fragment Nest on Holds { ml inner { ... on Holds { ml inner { ... on Holds { ml } } } } }`);
  compile(`
    declare const drink: api.QDrink;
    accepts<number>(drink.ml);
    accepts<number | undefined>(drink.inner?.inner?.ml);
    accepts<api.Nest>(drink);`);
  expect((await api.q(client)).drink.inner).toStrictEqual({ ...mug, inner: null });
});

function tiles(count: number): string {
  const types = Array.from({ length: count }, (_, index) => {
    const heritage = index % 2 === 0 ? "Tile & Glazed" : "Tile";
    return `type T${index + 1} implements ${heritage} { id: ID! next: Tile hue: Int at: Stamp }`;
  });
  return `scalar Stamp type Query { tile: Tile } interface Tile { id: ID! next: Tile } interface Glazed { at: Stamp } ${types.join(" ")}`;
}

test("an interface with 300 implementers gives under 15 KB, and as many types as one with 30", async () => {
  const documents = "query Q { tile { id next { id next { id next { id ... on T1 { hue } } } } } }";
  const wide = await generate({ schema: tiles(300), documents });
  const narrow = await generate({ schema: tiles(30), documents });
  wide.compile(`
    declare const tile: api.QTileNextTileNextTileNextTile;
    if (tile.__typename === "T1") accepts<number | null>(tile.hue);
    // @ts-expect-error Only T1 has it.
    if (tile.__typename === "T300") void tile.hue;`);
  expect(wide.code.length).toBeLessThan(15_000);
  expect(wide.code.match(/^export /gm)).toEqual(narrow.code.match(/^export /gm));
});

test.each([true, false])(
  "a wide type condition lists its types once (futureProofUnions: %s)",
  async (futureProofUnions) => {
    const glazed = "... on Glazed { at }";
    const documents = `query Q { tile { ${glazed} next { ${glazed} next { ${glazed} } } } }`;
    const tile = { __typename: "T299", at: flask.sold, next: { __typename: "T300", next: null } };
    const config = { futureProofUnions, bindings: { Stamp: "Date" } };
    const { api, client, code, compile } = await start(
      { schema: tiles(300), documents, config },
      { tile },
    );
    compile(`
    declare const tile: api.QTile;
    if (tile.__typename === "T299") accepts<Date | null>(tile.at);`);
    expect(code.split('"T299"').length - 1).toBeLessThanOrEqual(4);
    const data = await api.q(client);
    expect(data).toStrictEqual({ tile: { ...tile, at: new Date(tile.at) } });
    expect(api.marshalQResponse(data)).toStrictEqual({ tile });
  },
);
