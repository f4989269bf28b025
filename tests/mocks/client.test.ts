import { beforeAll, expect, test } from "@jest/globals";
import { GraphQLResponseError, MarshalError } from "typeqlient/runtime";
import type { Api } from "../support/generate.ts";
import { generateMocks, type Mocked } from "./helpers.ts";

let mocked: Mocked;
let api: Api;
beforeAll(async () => {
  mocked = await generateMocks();
  api = mocked.api;
});

async function namesIn(events: AsyncIterable<Api>): Promise<string[]> {
  const names: string[] = [];
  for await (const { renamed } of events) names.push(renamed.name);
  return names;
}

test("an answer is overrides, or a function of the variables", async () => {
  const overrides = { user: { name: "Ada" } };
  const client = api.createMockClient({
    GetUser: overrides,
    Rename: async ({ name }: Api) => ({ rename: { name: name.toUpperCase() } }),
  });
  expect(await api.getUser(client)).toEqual(api.mockGetUserResponse(overrides));
  expect(await api.rename(client, { name: "bo" })).toEqual({ rename: { name: "BO" } });
});

test("calls are recorded in order, with their variables as values and their options", async () => {
  const client = api.createMockClient({ GetUser: {}, Rename: {} });
  const since = new Date(1000);
  await api.getUser(client, { since });
  await api.rename(client, { name: "Bo" }, { headers: { a: "b" } });
  await api.getUser(client, { login: null });
  expect(client.calls).toEqual([
    { operationName: "GetUser", variables: { since } },
    { operationName: "Rename", variables: { name: "Bo" }, headers: { a: "b" } },
    { operationName: "GetUser", variables: { login: null } },
  ]);
  expect(client.callsTo("GetUser")).toEqual([{ since }, { login: null }]);
  expect(api.createMockClient().calls).toEqual([]);
});

test("$errors are GraphQL errors, with partial data if there are overrides too", async () => {
  const $errors = [{ message: "No", extensions: { code: "FORBIDDEN" } }];
  const client = api.createMockClient({ Rename: { $errors }, GetUser: { $errors, user: null } });
  const error = await api.rename(client, { name: "" }).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(GraphQLResponseError);
  expect(error).toMatchObject({ errors: $errors, data: undefined });
  const result = await api.execute(client, api.GetUserOperation);
  expect(result).toEqual({ data: { user: null }, errors: $errors });
});

test("what an answer throws is what the call rejects with", async () => {
  const error = new Error("Offline");
  const client = api.createMockClient({ GetUser: () => Promise.reject(error) });
  await expect(api.getUser(client)).rejects.toBe(error);
});

test("an operation with no answer fails by name, and is still recorded", async () => {
  const client = api.createMockClient({ Rename: {} });
  await expect(api.getUser(client)).rejects.toThrow(
    "The mock client has no answer for the query GetUser. Try createMockClient({ GetUser: {} }).",
  );
  await expect(api.onRenamed(client, { login: "" }).next()).rejects.toThrow("OnRenamed: [{}]");
  expect(client.calls).toHaveLength(2);
});

test("an operation of another output fails by name", async () => {
  const foreign = { ...api.GetUserOperation, name: "toString" };
  await expect(api.execute(api.createMockClient(), foreign)).rejects.toThrow(
    "The query toString is from other generated code",
  );
});

test("an answer that does not fit fails with its path", async () => {
  const call = api.getUser(api.createMockClient({ GetUser: { user: { age: "old" } } }));
  await expect(call).rejects.toBeInstanceOf(MarshalError);
  await expect(call).rejects.toThrow("user.age");
});

test("an abort rejects a call that is waiting, and prevents one that has not begun", async () => {
  const client = api.createMockClient({ GetUser: () => new Promise(() => {}) });
  const controller = new AbortController();
  const { signal } = controller;
  const call = api.getUser(client, {}, { signal });
  controller.abort("Stop");
  await expect(call).rejects.toBe("Stop");
  await expect(api.getUser(client, {}, { signal })).rejects.toBe("Stop");
  expect(client.calls).toHaveLength(1);
});

test("a subscription's answer is its events", async () => {
  const client = api.createMockClient({ OnRenamed: [{ renamed: { name: "A" } }, {}] });
  expect(await namesIn(api.onRenamed(client, { login: "a" }))).toEqual(["A", "renamed.name"]);
  expect(await namesIn(api.onRenamed(client, { login: "b" }))).toHaveLength(2);
  expect(client.callsTo("OnRenamed")).toEqual([{ login: "a" }, { login: "b" }]);
});

test("a generator's events may have errors, and unsubscribing ends it", async () => {
  const { promise: ended, resolve: end } = Promise.withResolvers<string>();
  const client = api.createMockClient({
    async *OnRenamed({ login }: Api) {
      try {
        yield { $errors: [{ message: "No" }] };
        for (;;) yield { renamed: { name: login } };
      } finally {
        end("ended");
      }
    },
  });
  const results = api.subscribe(client, api.OnRenamedOperation, { login: "ada" });
  expect((await results.next()).value.errors).toEqual([{ message: "No" }]);
  expect((await results.next()).value.data.renamed.name).toBe("ada");
  await results.return();
  expect(await ended).toBe("ended");
});

test("answers and calls are typed", () => {
  const check = `
    const mock = mocks.createMockClient({
      GetUser: ({ since }) => ({ user: { createdAt: since ?? new Date() } }),
      GetPets: async () => ({ pets: [{ __typename: "Dog", owner: {} }] }),
      GetAge: { user: null, $errors: [{ message: "" }] },
      Rename: mocks.mockRenameResponse(),
      async *OnRenamed({ login }) { yield { renamed: { name: login } }; },
    });
    void api.getUser(mock);
    api.onRenamed(mock, { login: "" });
    const renames = mock.callsTo("Rename");
    same<typeof renames, api.RenameVariables[]>(true);
    for (const call of mock.calls) if (call.operationName === "Rename") accepts<string>(call.variables.name);
    // @ts-expect-error
    mocks.createMockClient({ GetUsr: {} });
    // @ts-expect-error
    mocks.createMockClient({ GetUser: { user: { id: "", nmae: "" } } });
    // @ts-expect-error
    mocks.createMockClient({ GetUser: () => ({ user: { name: 1 } }) });
    // @ts-expect-error
    mocks.createMockClient({ GetUser: async () => ({ user: { name: 1 } }) });
    // @ts-expect-error
    mocks.createMockClient({ OnRenamed: { renamed: {} } });
    // @ts-expect-error
    mock.callsTo("GetUsr");`;
  expect(() => mocked.compile(check)).not.toThrow();
});
