// Definitions that are plainly valid are not shown to graphql-js. This checks that nothing is missed.
import { expect, test } from "@jest/globals";
import { buildSchema, parse, validate } from "graphql";
import { buildModel } from "typeqlient/core";
import { Random } from "../oracle/random.ts";

const schema = buildSchema(`
  enum Mood { GLAD }
  input In { n: Int! moods: [Mood!] }
  interface Pet { name: String }
  type Cat implements Pet { name: String lives(min: Int!): Int friend: Pet }
  type Query { pet(in: In, id: ID): Pet count(min: Int!): Int name: String }
  type Subscription { name: String count: Int }`);

const VALID = `
  query Q ( $n : Int ! = 1 , $on : Boolean ! , $in : In ) {
    name count ( min : $n ) pet ( in : { n : 2 , moods : [ GLAD ] } ) { name ... F @include ( if : $on ) }
    other : pet ( in : $in , id : "a" ) { ... on Cat { friend { __typename } } }
  }
  fragment F on Cat { name lives ( min : 3 ) }
  subscription S { name }`;

test("documents with a word changed are refused exactly when graphql-js refuses them", async () => {
  const random = new Random("validation");
  const words = VALID.trim().split(/\s+/);
  const verdicts = { valid: 0, invalid: 0 };
  while (verdicts.invalid < 600) {
    const changed = words.toSpliced(
      random.below(words.length),
      random.below(6) % 3,
      ...random.times(0, 1, () => random.pick(words)),
    );
    let document;
    try {
      document = parse(changed.join(" "));
    } catch {
      continue;
    }
    const errors = validate(schema, document).filter(
      ({ message }) => !/^Fragment .* never used/.test(message),
    );
    const isAccepted = await buildModel({ schema, documents: [{ document }] }).then(
      () => true,
      (error) => (error.name === "GenerationError" ? false : error),
    );
    const text = changed.join(" ");
    expect([text, isAccepted]).toEqual([text, errors.length === 0]);
    verdicts[isAccepted ? "valid" : "invalid"]++;
  }
  expect(verdicts.valid).toBeGreaterThan(50);
});

const shop = buildSchema(`
  directive @tag(name: String!) on QUERY | FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
  scalar Custom
  enum Size { BIG }
  input Filter { n: Int! sizes: [Size!] inner: Filter limit: Int! = 1 }
  input Either @oneOf { id: ID n: Int }
  interface Item { id: ID! next(n: Int): Item }
  type Kite implements Item { id: ID! next(n: Int): Item price: Int tags: [String] part: Rope }
  type Rope implements Item { id: ID! next(n: Int): Item price: Float tags: String part: Kite }
  union Any = Kite | Rope
  type Query {
    any: Any
    item(n: Int! = 1, filter: Filter, grid: [[Int!]], either: Either, custom: Custom, id: ID): Item
    need(n: Int!, float: Float): Item
  }`);

/** Each placeholder's first spelling is valid. Any of the others may be so. */
const CHOICES: Record<string, string[]> = {
  INT: [
    "1",
    "$n",
    "$maybe",
    "$preset",
    "$nulled",
    "null",
    "2147483648",
    "1.5",
    '"1"',
    "$no",
    "[1]",
  ],
  TYPE: ["Int", "Int!", "[Int]", "Float", "Kite", "Nope", 'Int = "a"', "Int $n: Int!"],
  FILTER: ["{ n: INT }", "{}", "{ n: 1, n: 1 }", "{ n: 1, no: 1 }", "1", "$n", "[{ n: 1 }]"],
  SIZES: ["[BIG]", "BIG", "[null]", '["BIG"]', "[SMALL]", "[[BIG]]", "[$n]", "null"],
  ARGUMENT: [
    "n: INT",
    "n: 1, n: 1",
    "no: 1",
    "grid: [[INT]]",
    "grid: [INT]",
    "grid: INT",
    "either: { n: INT }",
    "either: { n: 1, id: 1 }",
    "custom: INT",
    "id: INT",
  ],
  NEEDED: ["(n: INT)", "", "(float: 1)", "(n: 1, float: INT)"],
  MARK: ["", '@tag(name: "a")', "@tag", "@tag(name: INT)", '@tag(name: "a") @tag(name: "a")'],
  OWN: ["id", "price", "tags", "part { id }", "part { price }", "id: price", "part", "id { id }"],
  SHARED: [
    "id",
    "next { id }",
    "next(n: INT) { id }",
    "id: __typename",
    "next { id: next { id } }",
  ],
  ON: ["Rope", "Kite", "Item", "Any", "Query", "Size", "Nope"],
};

const TEMPLATE = `
  query Q($n: Int!, $maybe: Int, $preset: Int = 1, $nulled: Int = null, $other: TYPE) MARK {
    item(ARGUMENT, filter: { n: INT, limit: INT, sizes: SIZES, inner: FILTER }) MARK {
      SHARED next { SHARED } ...K MARK ... on ON MARK { OWN }
    }
    need NEEDED { next(n: $other) { id } }
    any { ... on Kite { OWN } ... on ON { OWN } ...K }
  }
  fragment K on Kite { OWN ...I part { ... on ON { id } } }
  fragment I on Item { SHARED next { SHARED } }`;

test("each mistake that graphql-js finds in arguments, variables and merging is reported", async () => {
  const random = new Random("choices");
  const placeholder = new RegExp(`\\b(${Object.keys(CHOICES).join("|")})\\b`, "g");
  const spell = (text: string): string =>
    text.replace(placeholder, (name) => {
      const choices = CHOICES[name] as string[];
      return spell(random.chance(0.1) ? random.pick(choices) : (choices[0] as string));
    });
  let valid = 0;
  for (let round = 0; round < 800; round++) {
    const text = spell(TEMPLATE);
    const document = parse(text);
    const expected = validate(shop, document)
      .map(({ message }) => message)
      .filter((message) => !message.includes("never used"));
    const report = await buildModel({ schema: shop, documents: [{ document }] }).then(
      () => "",
      (error: Error) => error.message,
    );
    const missed = expected.filter((message) => !report.includes(message));
    expect([text, missed, report === ""]).toEqual([text, [], expected.length === 0]);
    if (report === "") valid++;
  }
  expect(valid).toBeGreaterThan(100);
});
