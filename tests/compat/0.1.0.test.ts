// One file of generated code, with every kind of scalar, a safelist and a cached response.
import { describe, expect, test } from "@jest/globals";
import { buildSchema } from "graphql";
import { readFolder } from "../support/corpus.ts";
import { serve } from "../support/execute.ts";
import { load, type Api } from "../support/generate.ts";
import { compile, makeProject, runCodegen } from "../support/project.ts";
import { filesOf } from "./releases.ts";

const user = {
  __typename: "User",
  id: "1",
  displayName: null,
  score: 1.5,
  isAdmin: true,
  mood: "GLAD",
  seen: new Date("2026-01-02T03:04:05.678Z"),
  born: new Date("1990-05-06T00:00:00Z"),
  pinged: new Date(1234),
  paid: new Date(1500),
  big: 2n ** 64n,
  serial: 2n ** 53n + 1n,
  json: { snake_key: [1] },
  prices: [[5, null], null],
  pets: [
    { __typename: "Cat", name: "Tom", lives: 9 },
    { __typename: "Fox", name: "Tod" },
  ],
};

function exportsOf(code: string): string[] {
  return [...code.matchAll(/^export (?:declare |async )?\w+ (\w+)/gm)].map(([, name = ""]) => name);
}

describe("what release 0.1.0 left with its users", () => {
  const files = filesOf("0.1.0");
  const json = (name: string) => JSON.parse(files[name] ?? "");

  async function expectToWork(api: Api) {
    expect(api.unmarshalGetUserResponse(json("response.json"))).toStrictEqual({ user });
    expect(JSON.parse(JSON.stringify(api.marshalGetUserResponse({ user })))).toEqual(
      json("response.json"),
    );

    const rootValue = { user: { ...json("response.json").user, pets: [] } };
    const { client, exchanges } = serve(buildSchema(files["schema.graphql"] ?? ""), { rootValue });
    const by = { names: [], anyOf: [{ after: new Date(2500), pick: { day: user.born } }] };
    expect(await api.getUser(client, { by, withPets: true })).toStrictEqual({
      user: { ...user, pets: [] },
    });
    expect(exchanges.at(-1)).toMatchObject({
      query: json("operations.json").operations[0].query,
      variables: { by: { any_of: [{ after: 2, pick: { day: "1990-05-06" } }] }, with_pets: true },
    });
  }

  test("its generated code compiles and runs on this runtime", async () => {
    const dir = makeProject(files);
    compile(dir);
    await expectToWork(await load(dir, "api.ts"));
  });

  test("generating again keeps every name, the safelist and the cache", async () => {
    const dir = makeProject(files);
    expect(runCodegen(dir).status).toBe(0);
    const now = readFolder(dir);
    expect(exportsOf(now["api.ts"] ?? "")).toEqual(
      expect.arrayContaining(exportsOf(files["api.ts"] ?? "")),
    );
    expect(now["operations.json"]).toBe(files["operations.json"]);
    await expectToWork(await load(dir, "api.ts"));
  });
});
