// Validation skips the nodes in which no rule can find anything. This checks that it misses nothing.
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
