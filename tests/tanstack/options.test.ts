import path from "node:path";
import { afterEach, beforeAll, beforeEach, describe, expect, jest, test } from "@jest/globals";
import {
  persistQueryClientRestore,
  persistQueryClientSave,
} from "@tanstack/query-persist-client-core";
import {
  dehydrate,
  hydrate,
  InfiniteQueryObserver,
  MutationObserver,
  onlineManager,
  QueryClient,
  QueryObserver,
  skipToken,
} from "@tanstack/query-core";
import { buildSchema } from "graphql";
import { createClient, MarshalError, UnmarshalError } from "typeqlient/runtime";
import {
  createSerializer,
  infiniteQueryOptions,
  mutationOptions,
  operationKey,
  queryOptions,
} from "typeqlient/tanstack";
import { bundle } from "../support/bundle.ts";
import { readFolder } from "../support/corpus.ts";
import { serve } from "../support/execute.ts";
import { load, type Api, type Generated } from "../support/generate.ts";
import { makeProject, repoRoot } from "../support/project.ts";
import { generateProject, ISO, startServer } from "./project.ts";

let generated: Generated;
let api: Api;
let server: ReturnType<typeof startServer>;
let cache: QueryClient;

const newCache = (defaults = {}, more = {}) => {
  const all = { gcTime: Infinity, retryDelay: 0, ...defaults };
  return new QueryClient({ defaultOptions: { queries: all, mutations: all, ...more } });
};
const getUser = (variables: Api = { serial: 1n }, options = {}): Api =>
  queryOptions(server.client, api.GetUserOperation, variables, options);
const getBalance = (options = {}): Api =>
  queryOptions(server.client, api.GetBalanceOperation, {}, options);
const listUsers = (variables: Api = {}): Api =>
  infiniteQueryOptions<Api, Api>(server.client, api.ListUsersOperation, variables, {
    pageInfo: (data) => data.users.pageInfo,
  });
const pay = (): Api => mutationOptions(server.client, api.PayOperation);
const payment = () => ({ amount: new api.Money(150), at: new Date(ISO), serial: 7n });
const throughJSON = (value) => JSON.parse(JSON.stringify(value));

/** Three pages, whose cursors are Dates. */
function servePages(
  endCursorAfter = (time: number): string | null => new Date(time + 1).toISOString(),
) {
  server.root["users"] = ({ after }) => {
    const time = after ? Date.parse(after) : 0;
    return {
      nodes: [{ name: `user ${time}` }],
      pageInfo: { hasNextPage: time < 2, endCursor: endCursorAfter(time) },
    };
  };
}

beforeAll(async () => {
  generated = await generateProject();
  api = await generated.load("entry.ts");
});
beforeEach(() => {
  server = startServer(generated);
  cache = newCache();
});
afterEach(() => void jest.restoreAllMocks());

test("the types follow the operation, through React's hooks and the cache", () => {
  generated.compile(`
import { QueryClient, skipToken, useInfiniteQuery, useMutation, useQueries, useQuery, useSuspenseInfiniteQuery, useSuspenseQuery } from "@tanstack/react-query";
import { QueryObserver } from "@tanstack/query-core";
import { experimental_createQueryPersister } from "@tanstack/query-persist-client-core";
import { createSerializer, infiniteQueryOptions, mutationOptions, queryOptions } from "typeqlient/tanstack";
declare const serial: bigint | undefined;
const cache = new QueryClient();
const user = queryOptions(client, api.GetUserOperation, { serial: 1n }, { scalars: api.scalars });
const cached = cache.getQueryData(user.queryKey);
same<typeof cached, api.GetUserResponse | undefined>(true);
const seen = useSuspenseQuery({ ...user, select: (data) => data.user?.seen }).data;
same<typeof seen, Date | undefined>(true);
const skippable = queryOptions(client, api.GetUserOperation, serial ? { serial } : skipToken);
const maybe = useQuery(skippable).data;
same<typeof maybe, api.GetUserResponse | undefined>(true);
const [first] = useQueries({ queries: [user, queryOptions(client, api.GetBalanceOperation)] });
same<typeof first.data, api.GetUserResponse | undefined>(true);
new QueryObserver(cache, skippable);
const list = infiniteQueryOptions(client, api.ListUsersOperation, {}, { pageInfo: (data) => data.users.pageInfo });
const { pages } = useSuspenseInfiniteQuery(list).data;
same<typeof pages, api.ListUsersResponse[]>(true);
accepts<api.ListUsersResponse[] | undefined>(cache.getQueryData(list.queryKey)?.pages);
void cache.prefetchInfiniteQuery(list);
useInfiniteQuery(infiniteQueryOptions(client, api.ListUsersOperation, serial ? {} : skipToken, { pageInfo: (data) => data.users.pageInfo }));
useMutation(mutationOptions(client, api.PingOperation)).mutate();
const pay = mutationOptions(client, api.PayOperation);
cache.setMutationDefaults(pay.mutationKey, pay);
useMutation({ ...pay, onSuccess: (data, { at }) => accepts<Date[]>([data.pay, at]) });
const { serialize, deserialize } = createSerializer(api.scalars);
experimental_createQueryPersister({ storage: localStorage, serialize, deserialize });
// @ts-expect-error
useMutation(pay).mutate();
// @ts-expect-error
useSuspenseQuery(skippable);
// @ts-expect-error
cache.setQueryData(user.queryKey, { user: 1 });
// @ts-expect-error
queryOptions(client, api.GetUserOperation);
// @ts-expect-error
queryOptions(client, api.GetUserOperation, { serial: 1 });
// @ts-expect-error
queryOptions(client, api.PingOperation);
// @ts-expect-error
infiniteQueryOptions(client, api.GetUserOperation, { serial: 1n }, { pageInfo: () => null });
`);
});

describe("keys", () => {
  test("tell bigints and Dates apart, when fetching and when invalidating", async () => {
    const calls = [
      { serial: 2n ** 64n, at: new Date(1) },
      { serial: 2n ** 64n, at: new Date(2) },
      { serial: 2n ** 64n + 1n, at: new Date(1) },
      { serial: 1n, filter: { id: 1n } },
      { serial: 1n, filter: { id: "1" } },
    ];
    for (const variables of calls) await cache.fetchQuery(getUser(variables));
    const invalidated = () =>
      calls.map((each) => cache.getQueryState(getUser(each).queryKey)?.isInvalidated);
    await cache.invalidateQueries({ queryKey: getUser(calls[0]).queryKey });
    expect(invalidated()).toEqual([true, false, false, false, false]);
    await cache.invalidateQueries({ queryKey: operationKey(api.GetUserOperation) });
    expect(invalidated()).toEqual([true, true, true, true, true]);
  });

  test("tell two files apart", () => {
    const keyOf = (filter) => getUser({ serial: 1n, filter }).queryKey;
    const file = new Blob(["a"]);
    expect(keyOf(file)).toEqual(keyOf(file));
    expect(keyOf(file)).not.toEqual(keyOf(new Blob(["b"])));
  });

  test("keep two endpoints apart with a prefix", async () => {
    for (const endpoint of ["a", "b"])
      await cache.fetchQuery(getUser(undefined, { keyPrefix: [endpoint] }));
    const queryKey = operationKey(api.GetUserOperation, { keyPrefix: ["b"] });
    expect(cache.getQueriesData({ queryKey }).map(([key]) => key)).toEqual([
      ["b", "GetUser", { serial: 1 }],
    ]);
  });

  test("a variable that is missing throws, and skipToken fetches nothing", () => {
    expect(() => getUser({})).toThrow(MarshalError);
    for (const observer of [
      new QueryObserver(cache, getUser(skipToken)),
      new InfiniteQueryObserver(cache, listUsers(skipToken)),
    ]) {
      const stop = observer.subscribe(() => {});
      expect(observer.getCurrentResult()).toMatchObject({ status: "pending", fetchStatus: "idle" });
      stop();
    }
  });
});

describe("references", () => {
  test("only what changed is new", async () => {
    const read = async (options): Promise<Api> => (
      await cache.fetchQuery(options),
      cache.getQueryData(options.queryKey)
    );
    const first = await read(getUser());
    expect(await read(getUser())).toBe(first);
    server.root.user.home = "https://example.com/new";
    const { user } = await read(getUser());
    expect([user.home.href, first.user.home.href]).toEqual([
      "https://example.com/new",
      "https://example.com/",
    ]);
    expect(user.seen).toBe(first.user.seen);
    server.root.user.seen = "2027-01-01T00:00:00Z";
    expect((await read(getUser())).user.seen).toEqual(new Date("2027-01-01"));

    const balance = await read(getBalance({ scalars: api.scalars }));
    expect(await read(getBalance({ scalars: api.scalars }))).toBe(balance);
    server.root["balance"] = "200";
    expect((await read(getBalance({ scalars: api.scalars }))).balance.cents).toBe(200);
    server.root["balance"] = "300";
    expect((await read(getBalance())).balance.cents).toBe(300);
  });

  test("what select returns is stable too, and may be anything", async () => {
    const select = ({ user }) => ({ days: [new Date(user.seen)], names: new Set([user.name]) });
    const observer = new QueryObserver<Api>(cache, { ...getUser(), select });
    const first = (await observer.refetch()).data;
    server.root.user.name = "Grace";
    const second = (await observer.refetch()).data;
    expect(second.days).toBe(first.days);
    expect([...second.names]).toEqual(["Grace"]);
  });
});

describe("failures", () => {
  test("a reply that does not fit has its path, and is neither retried nor cached", async () => {
    cache = newCache({ retry: 2 });
    server.root.user.seen = "soon";
    const error = await cache.fetchQuery(getUser()).catch((error) => error);
    expect(error).toBeInstanceOf(UnmarshalError);
    expect(error).toMatchObject({ path: "user.seen" });
    expect([server.exchanges.length, cache.getQueryData(getUser().queryKey)]).toEqual([
      1,
      undefined,
    ]);
  });

  test("a mutation is not retried for a reply or a variable that does not fit", async () => {
    cache = newCache({ retry: 2 });
    server.root["pay"] = "soon";
    const observer = new MutationObserver<Api, Error, Api>(cache, pay());
    await expect(observer.mutate(payment())).rejects.toThrow(UnmarshalError);
    expect(server.exchanges).toHaveLength(1);
    await expect(observer.mutate({})).rejects.toThrow(MarshalError);
    expect(observer.getCurrentResult().failureCount).toBe(1);
  });

  test.each([
    [{}, {}, 1],
    [{ retry: 2 }, {}, 3],
    [{ retry: (count) => count < 1 }, {}, 2],
    [{ retry: 2 }, { retry: false }, 1],
  ])(
    "other errors follow the defaults %j and the options %j",
    async (defaults, options, attempts) => {
      cache = newCache(defaults);
      Object.assign(server.root, { balance: null, ping: "maybe" });
      await expect(cache.fetchQuery(getBalance(options))).rejects.toThrow("non-nullable");
      expect(server.exchanges.splice(0)).toHaveLength(attempts);

      const mutation: Api = mutationOptions(server.client, api.PingOperation, options);
      cache.setMutationDefaults(mutation.mutationKey, mutation);
      await expect(new MutationObserver(cache, mutation).mutate()).rejects.toThrow("Boolean");
      expect(server.exchanges).toHaveLength(attempts);
    },
  );

  test("a request has the call's options, and cancelling the query aborts it", async () => {
    let started: (init: Api) => void;
    const request = new Promise<Api>((resolve) => (started = resolve));
    const client = createClient({
      url: "http://127.0.0.1/graphql",
      fetch: (_url, init) => (started(init), new Promise(() => {})),
    });
    void cache.prefetchQuery(
      queryOptions(client, api.GetBalanceOperation, {}, { headers: { "x-user": "ada" } }),
    );
    const { headers, signal } = await request;
    expect([new Headers(headers).get("x-user"), signal.aborted]).toEqual(["ada", false]);
    await cache.cancelQueries();
    expect(signal.aborted).toBe(true);
  });
});

describe("an infinite query", () => {
  const namesIn = ({ pages }: Api) => pages.map(({ users }) => users.nodes[0].name);

  test("follows its cursors to the end, apart from the plain query, and refetches to the same data", async () => {
    servePages();
    await cache.fetchQuery(queryOptions(server.client, api.ListUsersOperation, {}));
    const observer = new InfiniteQueryObserver(cache, listUsers());
    let result = await observer.refetch();
    while (result.hasNextPage) result = await observer.fetchNextPage();
    expect(namesIn(result.data)).toEqual(["user 0", "user 1", "user 2"]);
    expect((await observer.refetch()).data).toBe(result.data);
    expect(
      namesIn(await cache.fetchInfiniteQuery({ ...listUsers({ after: new Date(1) }), pages: 9 })),
    ).toEqual(["user 1", "user 2"]);
  });

  test.each([
    ["is missing", null],
    ["has been used before", new Date(1).toISOString()],
  ])("keeps its pages and fails when the cursor %s", async (problem, endCursor) => {
    servePages(() => endCursor);
    const observer = new InfiniteQueryObserver(cache, listUsers({ after: new Date(1) }));
    await observer.refetch();
    const { data, error } = await observer.fetchNextPage();
    expect(namesIn(data)).toEqual(["user 1"]);
    expect(error?.message).toContain(`endCursor ${problem}`);
  });
});

describe("storing the cache", () => {
  test("dehydrate and hydrate keep values, and an infinite query goes on", async () => {
    servePages();
    const { serializeData, deserializeData } = createSerializer(api.scalars);
    const user = await cache.fetchQuery(getUser());
    await cache.fetchQuery(getBalance());
    await cache.fetchInfiniteQuery({ ...listUsers(), pages: 2 });
    const browser = newCache();
    hydrate(browser, throughJSON(dehydrate(cache, { serializeData })), {
      defaultOptions: { deserializeData },
    });
    expect(browser.getQueryData(getUser().queryKey)).toStrictEqual(user);
    expect(browser.getQueryData<Api>(getBalance().queryKey).balance.cents).toBe(150);
    const { data } = await new InfiniteQueryObserver<Api>(browser, listUsers()).fetchNextPage();
    expect(data?.pageParams).toEqual([null, new Date(1), new Date(2)]);
  });

  test("a persister keeps a paused mutation's variables, beside serializeData", async () => {
    const { serialize, deserialize, serializeData, deserializeData } = createSerializer(
      api.scalars,
    );
    let text = "";
    const persister = {
      persistClient: (state) => void (text = serialize(state)),
      restoreClient: () => deserialize<Api>(text),
      removeClient() {},
    };
    const both = { dehydrate: { serializeData }, hydrate: { deserializeData } };
    cache = newCache({}, both);
    const user = await cache.fetchQuery(getUser());
    onlineManager.setOnline(false);
    void new MutationObserver<Api, Error, Api>(cache, pay()).mutate(payment());
    await persistQueryClientSave({ queryClient: cache, persister });
    onlineManager.setOnline(true);

    const restored = newCache({}, both);
    restored.setMutationDefaults(pay().mutationKey, pay());
    await persistQueryClientRestore({ queryClient: restored, persister });
    await restored.resumePausedMutations();
    expect(restored.getQueryData(getUser().queryKey)).toStrictEqual(user);
    expect(server.exchanges.slice(1).map(({ variables }) => variables)).toEqual([
      { amount: "150", at: ISO, serial: 7 },
    ]);
  });

  test("a class without the table fails, in both directions", async () => {
    const data = await cache.fetchQuery(getBalance());
    const { serializeData, deserializeData, serialize } = createSerializer();
    expect(() => dehydrate(cache, { serializeData })).toThrow(
      "Cannot store the Money at balance. Set adapter: tanstack",
    );
    expect(() => deserializeData(createSerializer(api.scalars).serializeData(data))).toThrow(
      "Cannot restore a value of scalar:Money",
    );
    const logged = jest.spyOn(console, "error").mockImplementation(() => {});
    expect(() => serialize(dehydrate(cache))).toThrow("queries[0].state.data.balance");
    expect(logged).toHaveBeenCalledTimes(1);
  });

  test("data that looks like the encoding stays data, and what JSON lacks comes back", () => {
    const { serialize, deserialize } = createSerializer();
    const lookalikes = ["Date", "object", "scalar:Money"].map((tag) => ({
      $typeqlient: tag,
      value: new Date(5),
    }));
    const data = [
      ...lookalikes,
      JSON.parse('{"__proto__":{"a":1}}'),
      { a: undefined },
      undefined,
      NaN,
      -Infinity,
    ];
    const restored = deserialize<Api>(serialize(data));
    expect(restored).toEqual(data);
    expect([Object.keys(restored[3]), Object.keys(restored[4])]).toEqual([["__proto__"], ["a"]]);
    expect(deserialize(serialize(new RangeError("far")))).toMatchObject({
      name: "RangeError",
      message: "far",
    });
  });

  test("of two codecs for one class, the one that loses nothing is used", () => {
    const is = (value) => value instanceof api.Money;
    const Dollars = {
      is,
      serialize: (money) => Math.floor(money.cents / 100),
      parse: (json) => new api.Money(json * 100),
    };
    const { serialize, deserialize } = createSerializer({ Dollars, ...api.scalars });
    expect(deserialize<Api>(serialize(new api.Money(150))).cents).toBe(150);
  });

  test("a subclass of Date is not stored as a Date", () => {
    class ZonedDate extends Date {}
    expect(() => createSerializer(api.scalars).serializeData({ at: new ZonedDate(1) })).toThrow(
      "Cannot store the ZonedDate at at.",
    );
  });
});

test("code that 0.1.0 generated works, with no table", async () => {
  const files = readFolder(path.join(repoRoot, "tests/compat/fixtures/0.1.0"));
  const old = await load(makeProject(files), "api.ts");
  const rootValue = { user: { ...JSON.parse(files["response.json"] ?? "").user, pets: [] } };
  const { client } = serve(buildSchema(files["schema.graphql"] ?? ""), { rootValue });
  const variables = { by: { names: [], anyOf: [{ after: new Date(2500) }] }, withPets: true };
  const data = await cache.fetchQuery(queryOptions(client, old.GetUserOperation, variables));
  const { serialize, deserialize } = createSerializer();
  expect(deserialize(serialize(data))).toStrictEqual(await old.getUser(client, variables));
});

test("all of the adapter adds at most 3 KB gzipped to an app, and nothing of TanStack's", () => {
  const sizeWith = (names: string) => {
    const contents = `export { createClient } from "typeqlient/runtime";
      export { getUser } from "./api/index.js";
      ${names && `export { ${names} } from "typeqlient/tanstack";`}`;
    const { inputs, gzipBytes } = bundle(generated.dir, contents);
    expect(inputs.filter((file) => file.includes("@tanstack"))).toEqual([]);
    return gzipBytes;
  };
  const all = "queryOptions, infiniteQueryOptions, mutationOptions, operationKey, createSerializer";
  expect(sizeWith(all) - sizeWith("")).toBeLessThanOrEqual(3072);
});
