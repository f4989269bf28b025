import { beforeAll, describe, expect, test } from "@jest/globals";
import {
  Client,
  createRequest,
  fetchExchange,
  gql,
  ssrExchange,
  subscriptionExchange,
} from "@urql/core";
import { buildSchema, introspectionFromSchema, print } from "graphql";
import { JSDOM } from "jsdom";
import { act, createElement } from "react";
import { MarshalError, UnmarshalError } from "typeqlient/runtime";
import {
  checkExchange,
  convertExchangeWith,
  optimistic,
  request,
  typedCache,
  updater,
} from "typeqlient/urql";
import { Provider, useMutation, useQuery, useSubscription } from "urql";
import { until } from "../runtime/support/helpers.ts";
import { generate, generationError, type Api, type Generated } from "../support/generate.ts";
import { CACHES, clientOf, network, URL } from "./support.ts";

const schema = buildSchema(`
  directive @defer(if: Boolean! = true) on INLINE_FRAGMENT | FRAGMENT_SPREAD
  scalar DateTime scalar BigInt scalar Bare scalar Money scalar Upload
  interface Node { id: ID! created_at: DateTime! }
  type Post implements Node {
    id: ID! created_at: DateTime! edited_at: DateTime views: BigInt! price: Money! parent: Post
  }
  type Query { posts(since: DateTime, min_views: BigInt): [Post!]! bare(n: Bare): Bare }
  type Mutation { addPost(at: DateTime!, views: BigInt!): Post! attach(file: Upload!, at: DateTime!): Int }
  type Subscription { posted(since: DateTime!): Post! }
`);
// graphql-js's `execute` refuses a schema that has @defer.
const served = new (schema.constructor as Api)({ ...schema.toConfig(), directives: undefined });

const documents = `
  fragment Card on Post { __typename id at: created_at edited_at views price }
  fragment Stamp on Node { id created_at }
  query Posts($since: DateTime, $min_views: BigInt, $spare: Int) {
    posts(since: $since, min_views: $min_views) @connection(key: "posts") { ...Card }
  }
  query Times { posts { id
    # @genqlient(alias: "made")
    created_at
  } }
  query Parents { posts { id parent @_optional { id } } }
  query Later { posts { id ... @defer { parent { id ... @defer { created_at } } } } }
  query Local { posts { id isOpen @client } }
  query BareNumber($n: Bare) { bare(n: $n) }
  mutation Add($at: DateTime!, $views: BigInt!) { post: addPost(at: $at, views: $views) { ...Card } }
  mutation AddQuietly($at: DateTime!) { addPost(at: $at, views: "0") { id } }
  mutation Attach($file: Upload!, $at: DateTime!) { attach(file: $file, at: $at) }
  subscription Posted($since: DateTime!) { posted(since: $since) { ...Card } }
`;

const MONEY = `export class Money {
  #cents: number;
  constructor(cents: number) { this.#cents = cents; }
  get cents(): number { return this.#cents; }
}
export const parse = (json: unknown): Money => new Money(json as number);
export const write = (money: Money): number => money.cents;`;

const ISO = "2024-01-02T03:04:05.000Z";
const AT = new Date(ISO);
const BIG = 9007199254740993n;
const row = (id) => ({
  __typename: "Post",
  id,
  created_at: ISO,
  edited_at: null,
  views: `${BIG}`,
  price: 150,
});

let generated: Generated;
let api: Api;

beforeAll(async () => {
  generated = await generate({
    schema,
    documents,
    config: {
      adapter: "urql",
      casing: "camelCase",
      optional: "undefined",
      bindings: {
        DateTime: "Date",
        BigInt: "bigint",
        Bare: { type: "bigint", format: "number" },
        Upload: "File",
        Money: { type: "./money#Money", marshaler: "./money#write", unmarshaler: "./money#parse" },
      },
    },
    files: { "api/money.ts": MONEY },
  });
  api = await generated.load();
});

function blog() {
  const rows = [row("1")];
  const addPost = ({ at, views }) => {
    rows.push({ ...row(`${rows.length + 1}`), created_at: at, views });
    return rows.at(-1);
  };
  const rootValue = { posts: () => rows, addPost, bare: ({ n }) => n };
  return Object.assign(network(served, { rootValue }), { rows });
}

function watch(source) {
  const results: Api[] = [];
  source.subscribe((result) => results.push(result));
  return results;
}

/** A transport whose payloads the test sends by hand. */
function feed(enableAllOperations = false) {
  const fed: Api = {};
  fed.exchange = subscriptionExchange({
    enableAllOperations,
    forwardSubscription: (body) => ({
      subscribe(sink) {
        Object.assign(fed, { body, send: (payload) => sink.next(payload) });
        return { unsubscribe() {} };
      },
    }),
  });
  return fed;
}

const card = { id: "1", at: AT, editedAt: undefined, views: BIG, price: { cents: 150 } };
const event = (changes = {}) => ({ data: { posted: { ...row("7"), at: ISO, ...changes } } });

describe.each(CACHES)("with %s", (cacheName, makeCache) => {
  // urql remembers documents and revalidated keys across clients, so some cases need their own.
  const unique = cacheName.length;

  test("a query converts both ways, from the network and from the cache", async () => {
    const net = blog();
    const client = clientOf(net, [makeCache()]);
    const variables = { since: AT, minViews: BIG, spare: 1 };
    for (const _source of ["network", "cache"]) {
      const result = await client.executeQuery(request(api.PostsDocument, { ...variables }));
      expect(result.data).toMatchObject({ posts: [card] });
      expect(result.operation.variables).toEqual(variables);
    }
    expect(net.requests.map((each) => each.variables)).toEqual([
      { since: ISO, min_views: `${BIG}` },
    ]);
    expect((await client.query(api.TimesDocument, {})).data.posts[0].made).toEqual(AT);
  });

  test("a mutation runs a query again, and its variables are marshaled once", async () => {
    const net = blog();
    const client = clientOf(net, [makeCache()]);
    const results = watch(
      client.executeQuery(request(api.PostsDocument, { since: AT, minViews: 1n })),
    );
    await until(() => results.length);
    const added = await client.executeMutation(request(api.AddDocument, { at: AT, views: 5n }));
    expect(added.data.post).toMatchObject({ at: AT, views: 5n });
    await until(() => results.at(-1).data.posts.length === 2);
    expect(net.requests[2]).toEqual(net.requests[0]);
  });

  test("a context that is reused does not bring its variables along", async () => {
    const net = blog();
    const client = clientOf(net, [makeCache()]);
    const { operation } = await client.query(api.PostsDocument, { since: AT });
    await client.query(api.PostsDocument, { since: new Date(0) }, operation.context);
    expect(net.requests[1].variables).toEqual({ since: "1970-01-01T00:00:00.000Z" });
  });

  test("a reply that does not fit is an error with its path, and is not cached", async () => {
    const net = blog();
    const client = clientOf(net, [makeCache()]);
    net.rows[0].created_at = "soon";
    const { data, error } = await client.query(api.PostsDocument, {});
    expect(data).toBeUndefined();
    expect(error.networkError).toBeInstanceOf(UnmarshalError);
    expect(error.networkError).toMatchObject({ path: "posts[0].at" });
    net.rows[0].created_at = ISO;
    expect((await client.query(api.PostsDocument, {})).data).toMatchObject({ posts: [card] });
  });

  test("the server's errors come with partial data, and with a mismatch", async () => {
    const net = blog();
    net.rows[0].edited_at = (() => {
      throw new Error("Hidden");
    }) as never;
    const partial = await clientOf(net, [makeCache()]).query(api.PostsDocument, {});
    expect(partial.data).toMatchObject({ posts: [card] });
    expect(partial.error.message).toBe("[GraphQL] Hidden");
    net.rows[0].views = "many";
    const { error } = await clientOf(net, [makeCache()]).query(api.PostsDocument, {});
    expect(error.message).toMatch(/Hidden\n.*posts\[0\]\.views/);
    expect(error.graphQLErrors).toHaveLength(1);
  });

  test("a nullable field that the server leaves out is null", async () => {
    const net = blog();
    net.tamper = (reply) => (delete reply.data.posts[0].edited_at, reply);
    const { data } = await clientOf(net, [makeCache()]).query(api.PostsDocument, {});
    expect(data).toMatchObject({ posts: [card] });
  });

  test("variables that do not fit are an error, and nothing is sent", async () => {
    const net = blog();
    const client = clientOf(net, [makeCache()]);
    const query = await client.executeQuery(request(api.PostsDocument, { since: "today" }));
    const mutation = await client.mutation(api.AddQuietlyDocument, {});
    expect(query.error.networkError).toBeInstanceOf(MarshalError);
    expect(mutation.error.networkError).toMatchObject({ path: "at" });
    expect(net.requests).toEqual([]);
  });

  test("a refetch keeps the references of what did not change", async () => {
    const net = blog();
    const client = clientOf(net, [makeCache()], [], convertExchangeWith(api.scalars));
    const results = watch(client.query(api.PostsDocument, {}));
    await until(() => results.length);
    const { data: first } = results[0];
    const refetch = () => client.query(api.PostsDocument, {}, { requestPolicy: "network-only" });
    expect((await refetch()).data).toBe(first);
    net.rows.push(row("2"));
    const { posts } = (await refetch()).data;
    expect(posts).toHaveLength(2);
    expect(posts[0]).toBe(first.posts[0]);
  });

  test("SSR carries JSON, and revalidates with the same variables", async () => {
    const net = blog();
    const ssr = ssrExchange({ isClient: false });
    const posts = () => request(api.PostsDocument, { since: AT, minViews: BigInt(unique) });
    await clientOf(net, [makeCache(), ssr]).executeQuery(posts());
    const initialState = JSON.parse(JSON.stringify(ssr.extractData()));
    const restored = ssrExchange({ isClient: true, initialState, staleWhileRevalidate: true });
    const results = watch(clientOf(net, [makeCache(), restored]).executeQuery(posts()));
    expect(results[0].data).toMatchObject({ posts: [card] });
    await until(() => net.requests.length === 2);
    expect(net.requests[1].variables).toEqual(net.requests[0].variables);
  });

  test("a subscription converts each event, and outlives a bad one", async () => {
    const fed = feed();
    const client = clientOf(blog(), [makeCache()], [fed.exchange]);
    const results = watch(client.subscription(api.PostedDocument, { since: AT }));
    await until(() => fed.send);
    [event(), event({ views: 1.5 }), event(), event()].forEach(fed.send);
    expect(fed.body.variables).toEqual({ since: ISO });
    expect(results.map(({ data, error }) => data?.posted.views ?? error.networkError.path)).toEqual(
      [BIG, "posted.views", BIG, BIG],
    );
    expect(results[3].data).not.toBe(results[2].data);
  });

  test("@defer gives each part that fits its type", async () => {
    const fed = feed(true);
    const results = watch(
      clientOf(blog(), [makeCache()], [fed.exchange]).query(api.LaterDocument, {}),
    );
    await until(() => fed.send);
    expect(fed.body.query).toContain("@defer");
    const post = (id) => ({ __typename: "Post", id });
    fed.send({ data: { posts: [post("1")] }, hasNext: true });
    fed.send({ incremental: [{ path: ["posts", 0], data: { parent: post("2") } }], hasNext: true });
    fed.send({
      incremental: [{ path: ["posts", 0, "parent"], data: { created_at: ISO } }],
      hasNext: false,
    });
    expect(results.filter(({ error }) => error)).toEqual([]);
    expect(results[0].data.posts[0]).not.toHaveProperty("parent");
    expect(results.at(-1).data.posts[0].parent.createdAt).toEqual(AT);
  });

  test("the same text as a plain document stays apart, whichever came first", async () => {
    const client = clientOf(blog(), [makeCache()]);
    const fresh = await generate({
      schema,
      documents: `query Fresh${unique} { posts { id created_at } }`,
      config: { adapter: "urql", bindings: { DateTime: "Date" } },
    });
    const document = (await fresh.load())[`Fresh${unique}Document`];
    const plain = gql(print(document));
    expect((await client.query(plain, {})).data.posts[0].created_at).toBe(ISO);
    expect((await client.query(document, {})).data.posts[0].created_at).toEqual(AT);
    expect((await client.query(print(document), {})).data.posts[0].created_at).toBe(ISO);
  });
});

describe("graphcache", () => {
  const graphcache = CACHES[1][1];

  test("an optimistic result and an updater see values, for their own document only", async () => {
    const net = blog();
    const seen: Api[] = [];
    const cache = graphcache({
      optimistic: {
        addPost: optimistic(api.AddDocument, ({ at, views }) => ({
          post: { __typename: "Post", id: "new", at, views, price: { cents: 1 } },
        })),
      },
      updates: {
        Mutation: {
          addPost: updater(api.AddDocument, ({ post }: Api, variables, typed) => {
            seen.push([post.id, post.at, variables]);
            typed.updateQuery(
              { query: api.PostsDocument, variables: { minViews: BIG } },
              (data: Api) => ({ posts: [...data.posts, post] }),
            );
          }),
        },
      },
    });
    const client = clientOf(net, [cache]);
    const results = watch(client.executeQuery(request(api.PostsDocument, { minViews: BIG })));
    await until(() => results.length);
    const variables = { at: new Date(0), views: 5n };
    await client.executeMutation(request(api.AddDocument, variables));
    await until(() => results.at(-1).data.posts[1]?.id === "2");
    const guessed = results.find(({ data }) => data.posts[1]?.id === "new");
    expect(guessed.data.posts).toMatchObject([card, variables]);
    expect((await client.mutation(api.AddQuietlyDocument, { at: AT })).data.addPost.id).toBe("3");
    expect(seen).toEqual(["new", "2"].map((id) => [id, variables.at, variables]));
    expect(net.requests).toHaveLength(3);
  });

  test("a subscription's updater reads and writes queries and fragments", async () => {
    const fed = feed();
    const seen: Api = {};
    const posted = updater(api.PostedDocument, (data: Api, _variables, cache) => {
      seen.query = cache.readQuery({ query: api.PostsDocument });
      seen.stamp = cache.readFragment(api.StampFragmentDoc, { __typename: "Post", id: "1" });
      seen.absent = cache.readFragment(api.CardFragmentDoc, "Post:9");
      seen.json = cache.resolve("Post:1", "created_at");
      const old: Api = cache.readFragment(api.CardFragmentDoc, { id: "1" });
      cache.writeFragment(api.CardFragmentDoc, { ...old, editedAt: data.posted.at });
    });
    const cache = graphcache({
      possibleTypes: { Node: ["Post"] },
      updates: { Subscription: { posted } },
    });
    const client = clientOf(blog(), [cache], [fed.exchange]);
    await client.query(api.PostsDocument, {});
    watch(client.subscription(api.PostedDocument, { since: AT }));
    await until(() => fed.send);
    fed.send(event());
    expect(seen).toMatchObject({
      query: { posts: [card] },
      stamp: { createdAt: AT },
      absent: null,
      json: ISO,
    });
    expect(client.readQuery(api.PostsDocument, {}).data.posts[0].editedAt).toEqual(AT);
  });

  test("a write is refused where an object has no __typename to be filed under", () => {
    const cache = { updateQuery: (_input, update) => update(null) };
    const write = () =>
      typedCache(cache as never, {}).updateQuery({ query: api.ParentsDocument }, () => ({
        posts: [{ id: "1" }],
      }));
    expect(write).toThrow("posts[0].__typename: expected a type name for graphcache");
  });

  test.each([
    ["@_optional", {}],
    ["a schema", { schema: introspectionFromSchema(served) }],
  ])("a partial result, through %s, fits its type", async (_, options) => {
    const net = blog();
    Object.assign(net.rows[0], { parent: row("0") });
    const client = clientOf(net, [graphcache(options)]);
    await client.query(api.TimesDocument, {});
    const results = watch(client.query(api.ParentsDocument, {}));
    expect(results[0]).toMatchObject({ stale: true, data: { posts: [{ parent: undefined }] } });
    await until(() => results.at(-1).data.posts[0].parent?.id === "0");
  });
});

test("without convertExchange, checkExchange says so", async () => {
  const client = new Client({
    url: URL,
    fetch: blog().fetch,
    exchanges: [checkExchange, fetchExchange],
  });
  expect((await client.query(api.TimesDocument, {})).error.message).toContain(
    "Put convertExchange before",
  );
});

test("without request, urql cannot hash a bigint", () => {
  expect(() => createRequest(api.PostsDocument, { minViews: 1n })).toThrow(/BigInt/);
});

test("@client reaches the exchanges below", async () => {
  const { error } = await clientOf(blog(), []).query(api.LocalDocument, {});
  expect(error.message).toContain('Unknown directive "@client"');
});

test("a bare 64-bit number is never rounded in silence", async () => {
  const net = blog();
  const ask = (n) => clientOf(net, []).executeQuery(request(api.BareNumberDocument, { n }));
  expect((await ask(5n)).data).toEqual({ bare: 5n });
  net.tamper = () => ({ data: { bare: Number(BIG) } });
  expect((await ask(BIG)).error.message).toContain("bare: expected an exact integer");
  expect(net.requests.map(({ variables }) => variables)).toEqual([{ n: 5 }, { n: `${BIG}` }]);
});

test("a file is uploaded beside marshaled variables", async () => {
  let form;
  const fetch = async (_url, { body }) => ((form = body), Response.json({ data: { attach: 1 } }));
  const variables = { file: new File(["hello"], "a.txt"), at: AT };
  await clientOf({ fetch }, [CACHES[1][1]()]).executeMutation(
    request(api.AttachDocument, variables),
  );
  expect(JSON.parse(form.get("operations")).variables).toEqual({ file: null, at: ISO });
  expect(await form.get("0").text()).toBe("hello");
});

test("React's hooks get values, and settle with inline variables", async () => {
  const { window } = new JSDOM("<main></main>");
  Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
  const { createRoot } = await import("react-dom/client");
  const [net, fed] = [blog(), feed()];
  let add;
  function Page() {
    const [{ data }] = useQuery<Api>(
      request(api.PostsDocument, { since: new Date(ISO), minViews: BIG }),
    );
    useQuery({ ...request(api.PostsDocument, { since: "not known yet" }), pause: true });
    const [live] = useSubscription<Api>({ query: api.PostedDocument, variables: { since: AT } });
    add = useMutation(api.AddDocument)[1];
    const posts = [...(data?.posts ?? []), ...(live.data ? [live.data.posted] : [])];
    return posts.map(({ at, views }) => `${at.getUTCFullYear()}:${views + 1n}`).join(" ");
  }
  const main = window.document.querySelector("main");
  const root = createRoot(main);
  const value = clientOf(net, [CACHES[0][1]()], [fed.exchange]);
  const shows = async (text) => {
    for (let turn = 0; turn < 200 && main.textContent !== text; turn++) {
      await act(() => new Promise((resolve) => setTimeout(resolve, 2)));
    }
    expect(main.textContent).toBe(text);
  };
  await act(async () => root.render(createElement(Provider, { value }, createElement(Page))));
  await shows("2024:9007199254740994");
  await act(() => add(request(api.AddDocument, { at: new Date(0), views: 5n }).variables));
  await act(async () => fed.send(event({ views: "8" })));
  await shows("2024:9007199254740994 1970:6 2024:9");
  expect(net.requests).toHaveLength(3);
  await act(async () => root.unmount());
  for (const name of ["window", "document"]) Reflect.deleteProperty(globalThis, name);
});

test("the types fit urql's and graphcache's", () => {
  generated.compile(`
import { cacheExchange } from "@urql/exchange-graphcache";
import { Client as Urql, fetchExchange, useMutation, useQuery, type TypedDocumentNode } from "urql";
import { checkExchange, convertExchange, optimistic, request, typedCache, updater } from "typeqlient/urql";
import { Money } from "./api/money.js";
accepts<TypedDocumentNode<api.PostsResponse, api.PostsVariables>>(api.PostsDocument);
accepts<TypedDocumentNode<api.Card, unknown>>(api.CardFragmentDoc);
// @ts-expect-error -- another operation's document
accepts<TypedDocumentNode<api.PostsResponse, api.PostsVariables>>(api.TimesDocument);
const cache = cacheExchange({
  optimistic: {
    addPost: optimistic(api.AddDocument, ({ at, views }) => ({
      post: { __typename: "Post", id: "new", at, views, editedAt: undefined, price: new Money(1) },
    })),
  },
  resolvers: { Query: { bare: (_p, _a, cache, info) => typedCache(cache, info).readQuery({ query: api.TimesDocument })?.posts.length } },
  updates: { Mutation: { addPost: updater(api.AddDocument, ({ post }, { at }, cache) => {
    same<typeof at, Date>(true);
    cache.updateQuery({ query: api.PostsDocument }, (data) => data && { posts: [...data.posts, post] });
    cache.updateQuery({ query: api.PostsDocument }, () => ({ posts: [{ ...post, __typename: "Post" }] }));
    // @ts-expect-error -- a field is missing
    cache.updateQuery({ query: api.PostsDocument }, () => ({ posts: [{ id: "1" }] }));
    // @ts-expect-error -- JSON in place of a Date
    cache.writeFragment(api.CardFragmentDoc, { ...post, at: "" });
    cache.invalidate({ __typename: "Post", id: post.id });
  }) } },
});
const urql = new Urql({ url: "", exchanges: [convertExchange, cache, checkExchange, fetchExchange] });
const [{ data }] = useQuery({ ...request(api.PostsDocument, { minViews: 1n }), pause: false });
same<typeof data, api.PostsResponse | undefined>(true);
const times = useQuery(request(api.TimesDocument))[0].data;
same<typeof times, api.TimesResponse | undefined>(true);
void useMutation(api.AddDocument)[1](request(api.AddDocument, { at: new Date(), views: 1n }).variables);
void urql.query(api.PostsDocument, { since: new Date() }).then(({ data }) => accepts<Date | undefined>(data?.posts[0]?.at));
// @ts-expect-error -- a variable is missing
request(api.AddDocument, { at: new Date() });
`);
});

test("generation refuses what cannot be kept true, with the place and the fix", async () => {
  const message = await generationError({
    schema: served,
    config: { adapter: "urql" },
    documents: `query A { posts { views @_optional } }
query B { posts { ...F @_optional } }
fragment F on Post { edited_at id @_required ... { price } }
query C($key: String) { posts @connection(key: $key) { id } }`,
  });
  expect(message).toMatch(/1:25[^]*null for Post\.views[^]*move it to a nullable field/);
  expect(message).toMatch(/2:24[^]*null for Post\.price[^]*@_required on "price"/);
  expect(message).toMatch(/4:9[^]*use \$key[^]*Write the value in the directive/);
});
