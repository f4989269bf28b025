import { beforeAll, expect, test } from "@jest/globals";
import type { Api } from "../support/generate.ts";
import { expectRoundTrip, expectSoundMocks, generateMocks, type Mocked } from "./helpers.ts";

const DAY = new Date("2020-01-01T00:00:00Z");
let mocked: Mocked;
let api: Api;
beforeAll(async () => {
  mocked = await generateMocks();
  api = mocked.api;
});

test("a mock has every field", () => {
  expect(api.mockGetUserResponse()).toEqual({
    user: {
      id: "user.id",
      name: "user.name",
      nick_name: "user.nick_name",
      age: 1,
      score: 1,
      isAdmin: false,
      role: "ADMIN",
      createdAt: DAY,
      tags: ["user.tags[0]"],
      grid: [[1]],
      friends: [{ id: "user.friends[0].id", name: "user.friends[0].name", createdAt: DAY }],
    },
  });
});

test("every response and fragment has a mock that is stable and survives the round trip", () => {
  expect(expectSoundMocks(api)).toBe(6);
});

test("mocks share nothing with each other, and leave their overrides alone", () => {
  const overrides = Object.freeze({ user: Object.freeze({ tags: Object.freeze(["a"]) }) });
  const first = api.mockGetUserResponse(overrides);
  first.user.tags.push("b");
  first.user.createdAt.setFullYear(1999);
  expect(api.mockGetUserResponse(overrides).user).toMatchObject({ tags: ["a"], createdAt: DAY });
});

test("overrides are deep, and a list has as many items as its overrides", () => {
  const createdAt = new Date(5);
  const { user } = api.mockGetUserResponse({
    user: { createdAt, friends: [{ name: "Bo" }, {}], grid: [[], [7, 8]] },
  });
  expect(user.createdAt).toBe(createdAt);
  expect(user.grid).toEqual([[], [7, 8]]);
  expect(user.friends).toEqual([
    { id: "user.friends[0].id", name: "Bo", createdAt: DAY },
    { id: "user.friends[1].id", name: "user.friends[1].name", createdAt: DAY },
  ]);
});

test("null, zero, the empty string and the empty list are kept", () => {
  const user = { name: "", age: 0, nick_name: null, tags: [null], friends: [], grid: null };
  expect(api.mockGetUserResponse({ user }).user).toMatchObject(user);
  expect(api.mockGetUserResponse({ user: null })).toEqual({ user: null });
});

test("a conditional field is present unless it is overridden with undefined", () => {
  expect(Object.keys(api.mockGetAgeResponse().user)).toEqual(["name", "age", "nick_name"]);
  const { user } = api.mockGetAgeResponse({ user: { age: undefined, nick_name: null } });
  expect(Object.entries(user)).toEqual([
    ["name", "user.name"],
    ["nick_name", null],
  ]);
});

test("__typename chooses a variant, and the first is the default", () => {
  const value = api.mockGetPetsResponse({
    pets: [
      { name: "Tom" },
      { __typename: "Dog", owner: { name: "Bo" } },
      { __typename: "Fish" },
      {},
    ],
  });
  expect(value.pets).toEqual([
    { __typename: "Cat", kind: "Cat", name: "Tom", lives: 1 },
    {
      __typename: "Dog",
      kind: "Dog",
      name: "pets[1].name",
      owner: { id: "pets[1].owner.id", name: "Bo", createdAt: DAY },
    },
    { __typename: "Fish", kind: "Fish", name: "pets[2].name" },
    { __typename: "Cat", kind: "Cat", name: "pets[3].name", lives: 4 },
  ]);
  expectRoundTrip(api, "GetPetsResponse", value);
});

test("a type from a newer server can be mocked", () => {
  const { pets } = api.mockGetPetsResponse({ pets: [{ __typename: "Axolotl" }] });
  expect(pets).toEqual([{ __typename: "Axolotl", kind: "Axolotl", name: "pets[0].name" }]);
});

test("overrides are typed", () => {
  const check = `
    same<ReturnType<typeof mocks.mockGetUserResponse>, api.GetUserResponse>(true);
    same<ReturnType<typeof mocks.mockFriend>, api.Friend>(true);
    mocks.mockGetUserResponse(mocks.mockGetUserResponse());
    mocks.mockGetPetsResponse(mocks.mockGetPetsResponse());
    mocks.mockGetUserResponse({ user: { friends: [mocks.mockFriend(), {}], tags: [null] } });
    mocks.mockGetUserResponse({ user: { tags: ["a"] } } as const);
    mocks.mockGetAgeResponse({ user: { age: undefined } });
    mocks.mockGetPetsResponse({ pets: [{ lives: 9 }, { __typename: "Dog", owner: { name: "" } }] });
    mocks.mockGetPetsResponse({ pets: [{ __typename: "Axolotl" as api.UnknownTypename }] });
    accepts<mocks.GetUserResponseOverrides>({ user: null });
    // @ts-expect-error
    mocks.mockGetUserResponse({ user: { name: "", nmae: "" } });
    // @ts-expect-error
    mocks.mockGetUserResponse({ user: { friends: [{ id: "", nmae: "" }] } });
    // @ts-expect-error
    mocks.mockGetUserResponse({ user: { name: null } });
    // @ts-expect-error
    mocks.mockGetUserResponse({ user: { role: "OWNER" } });
    // @ts-expect-error
    mocks.mockGetUserResponse({ user: { createdAt: {} } });
    // @ts-expect-error
    mocks.mockGetPetsResponse({ pets: [{ __typename: "Dog", lives: 9 }] });
    // @ts-expect-error
    mocks.mockGetPetsResponse({ pets: [{ name: "", owner: {} }] });
    // @ts-expect-error
    mocks.mockGetPetsResponse({ pets: [{ __typename: "Dog", owner: { id: "", nmae: "" } }] });
    // @ts-expect-error
    mocks.mockGetPetsResponse({ pets: [{ __typename: "Bird" }] });`;
  expect(() => mocked.compile(check)).not.toThrow();
});

test("mocks stay out of the index, and have no any", () => {
  expect(mocked.files["api/index.ts"]).not.toContain("mocks");
  expect(mocked.files["api/mocks.ts"]?.replace(/\/\*\*.*?\*\//gs, "")).not.toMatch(/\bany\b/);
});

test("a mock's comment names its type as users import it", () => {
  expect(mocked.files["api/mocks.ts"]).toContain(
    "/** A complete `GetUserResponse`, the same every time. */",
  );
});
