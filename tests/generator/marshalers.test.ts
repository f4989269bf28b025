import { beforeAll, expect, test } from "@jest/globals";
import { asDateOnly, asDateTime, UnmarshalError } from "typeqlient/runtime";
import { Random } from "../oracle/random.ts";
import type { Api } from "../support/generate.ts";
import { CENTS, start, thrownBy } from "./helpers.ts";

let api: Api;
beforeAll(async () => {
  ({ api } = await start({
    schema: `
      scalar Cents scalar JSON scalar Big enum Mood { GLAD }
      type Query { user: User! }
      type User { id: ID! name: String! age: Int ok: Boolean score: Float mood: Mood price: Cents! json: JSON big: Big friends: [User!] tags: [String!]! }`,
    documents:
      "query Q { user { __typename id age ok score mood price json big friends { name } tags } }",
    config: { bindings: { Cents: CENTS.binding, Big: "bigint" } },
    files: CENTS.files,
  }));
});
const decode = (user: object) =>
  api.unmarshalQResponse({ user: { __typename: "User", id: "1", price: "5", tags: [], ...user } })
    .user;

test("a missing nullable field is null, and a key that was not selected is dropped", () => {
  expect(decode({ id: 7, age: 2 ** 53 - 1, stray: 1 })).toStrictEqual({
    __typename: "User",
    id: "7",
    age: 2 ** 53 - 1,
    price: { cents: 5 },
    tags: [],
    ...Object.fromEntries(
      ["ok", "score", "mood", "json", "big", "friends"].map((key) => [key, null]),
    ),
  });
});

test.each([
  [
    { friends: [{ name: "a" }, { name: "b" }, { name: 3 }] },
    "user.friends[2].name: expected a string, got 3",
  ],
  [{ friends: [null] }, "user.friends[0]: expected an object, got null"],
  [{ friends: [[]] }, "user.friends[0]: expected an object, got a list"],
  [{ friends: { name: "a" } }, "user.friends: expected a list, got an object"],
  [{ tags: "a" }, 'user.tags: expected a list, got "a"'],
  [{ tags: null }, "user.tags: expected a list, got null"],
  [{ tags: ["a", 1] }, "user.tags[1]: expected a string, got 1"],
  [{ tags: [null] }, "user.tags[0]: expected a string, got null"],
  [{ id: undefined }, "user.id: expected an ID (a string or a safe integer), got nothing"],
  [{ id: 2 ** 53 }, "user.id: expected an ID (a string or a safe integer), got 9007199254740992"],
  [{ age: 1.5 }, "user.age: expected a safe integer, got 1.5"],
  [{ ok: "true" }, 'user.ok: expected a boolean, got "true"'],
  [{ score: "1" }, 'user.score: expected a finite number, got "1"'],
  [{ mood: 1 }, "user.mood: expected a string, got 1"],
  [{ big: "0x10" }, 'user.big: expected an exact integer, got "0x10"'],
  [{ price: "five" }, 'user.price: expected a valid Cents, got "five"'],
  [{ __typename: "Bot" }, 'user.__typename: expected "User", got "Bot"'],
])("%j is an UnmarshalError that says where", (user, message) => {
  const error = thrownBy(() => decode(user));
  expect(error).toBeInstanceOf(UnmarshalError);
  expect(error).toMatchObject({ message, path: message.split(":")[0] });
});

test("a list of strings is a copy, so changing it leaves the JSON alone", () => {
  const tags = ["a", "b"];
  expect(decode({ tags }).tags).toStrictEqual(tags);
  expect(decode({ tags }).tags).not.toBe(tags);
});

test("a codec never sees a null", () => {
  api.calls.length = 0;
  expect(() => decode({ price: null })).toThrow("user.price: expected a valid Cents, got null");
  expect(api.calls).toEqual([]);
});

test("only a scalar that is bound to bigint keeps the exact parser's bigints", () => {
  const big = 9007199254740993n;
  expect(decode({ id: big, score: big, json: { n: [big] }, big })).toMatchObject({
    id: "9007199254740993",
    score: Number(big),
    json: { n: [Number(big)] },
    big,
  });
});

test.each([
  ["2026-01-02T03:04:05Z", "2026-01-02T03:04:05.000Z"],
  ["2026-01-02T03:04:05.678901+00:00", "2026-01-02T03:04:05.678Z"],
  ["2026-01-02t03:04:05.6z", "2026-01-02T03:04:05.600Z"],
  ["2026-01-02T03:04:05-05:30", "2026-01-02T08:34:05.000Z"],
  ["2026-01-02 03:04:05+02", "2026-01-02T01:04:05.000Z"],
  ["2026-01-02T03:04", "2026-01-02T03:04:00.000Z"],
  ["2024-02-29", "2024-02-29T00:00:00.000Z"],
  ["0001-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z"],
  ["2016-12-31T23:59:60Z", "2017-01-01T00:00:00.000Z"],
])("%s is the date %s", (text, iso) => {
  expect(asDateTime(text).toISOString()).toBe(iso);
});

test.each([
  "",
  "1",
  "soon",
  "2026-02-29T00:00:00Z",
  "1900-02-29",
  "2026-04-31",
  "2026-13-01",
  "2026-01-02T24:00:00Z",
  "2026-01-02T03:60:00.000Z",
  "2026-01-0xT03:04:05.000Z",
  "2026-01-02T03:04:05Z ",
  "2026-01-02T03:04:05.00xZ",
  "2026-01-02T03:04:05.00000x+00:00",
  "2x26-01-02T03:04:05Z",
  "2026-01-02T03:04:-5Z",
  "+999999-01-01",
  1767323045000,
])("%j is no date", (value) => {
  expect(() => asDateTime(value)).toThrow("expected an ISO 8601 date and time");
});

test("every date that JavaScript writes is read back exactly", () => {
  const random = new Random("dates");
  for (let count = 0; count < 5000; count++) {
    const date = new Date(
      (random.below(2 ** 32) - 2 ** 31) * random.pick([1999, 99_991, 4_000_001]),
    );
    expect(asDateTime(date.toISOString()).getTime()).toBe(date.getTime());
  }
  expect(() => asDateOnly("2026-01-02T03:04:05Z")).toThrow("expected a date as YYYY-MM-DD");
});
