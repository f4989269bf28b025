// The runtime as generated code uses it.
import { createHash } from "node:crypto";
import { beforeAll, describe, expect, test } from "@jest/globals";
import {
  createClient,
  GraphQLResponseError,
  MarshalError,
  UnmarshalError,
} from "typeqlient/runtime";
import { generate, type Api } from "../support/generate.ts";
import { socketClient, sseClient } from "./support/clients.ts";
import { collect, failure, recorder } from "./support/helpers.ts";
import { safelist } from "./support/safelist.ts";
import {
  eventStream,
  startApollo,
  startMock,
  startMockSocket,
  startReplying,
  startYoga,
} from "./support/servers.ts";
import { createService, typeDefs } from "./support/service.ts";

const documents = /* GraphQL */ `
  query Echo($value: JSON) {
    echo(value: $value)
  }
  mutation Describe($value: JSON, $file: Upload) {
    describe(value: $value, file: $file)
  }
  subscription Count($to: Int!) {
    count(to: $to)
  }
`;

describe("persisted operations", () => {
  test("Apollo Server accepts the hash of the generated text", async () => {
    const { load } = await generate({
      schema: typeDefs,
      documents,
      config: { persistedDocuments: true },
    });
    const api = await load();
    const { fetch, sent } = recorder();
    const client = createClient({ url: (await startApollo(createService())).url, fetch });
    expect(await api.echo(client, { value: 1 })).toEqual({ echo: 1 });
    expect(await api.echo(client, { value: 2 })).toEqual({ echo: 2 });
    expect(sent.map(({ body }) => (body as { query?: string }).query)).toEqual([
      undefined,
      api.EchoOperation.query,
      undefined,
    ]);
  });

  test("hash-only operations run on a server that trusts the exported file", async () => {
    const config = { persistedDocuments: "hash-only", exportOperations: "operations.json" };
    const { files, load } = await generate({ schema: typeDefs, documents, config });
    const [, json] = Object.entries(files).find(([name]) => name.endsWith("operations.json"))!;
    const { operations } = JSON.parse(json) as { operations: { query: string; sha256: string }[] };
    for (const { query, sha256 } of operations) {
      expect(sha256).toBe(createHash("sha256").update(query).digest("hex"));
    }

    const api = await load();
    const server = await startYoga(createService(), [safelist(operations)]);
    expect(await api.echo(createClient(server), { value: 1 })).toEqual({ echo: 1 });
    expect(await collect(api.count(sseClient(server), { to: 1 }))).toEqual([{ count: 1 }]);
  });
});

test.each([{}, { Upload: "Blob" }])("files reach the server with bindings %j", async (bindings) => {
  const api = await (await generate({ schema: typeDefs, documents, config: { bindings } })).load();
  const client = createClient(await startYoga(createService()));
  const file = (name: string): File => new File(["hi"], name, { type: "text/plain" });
  expect(await api.describe(client, { file: file("a"), value: { deep: [file("b")] } })).toEqual({
    describe: { file: "a (text/plain): hi", value: { deep: ["b (text/plain): hi"] } },
  });
});

describe("case 27: a bare 64-bit number makes the round trip", () => {
  const n = 9007199254740993n;
  let api: Api;
  beforeAll(async () => {
    const generated = await generate({
      schema: `scalar Serial
        type Query { echo(n: Serial!): Serial! }
        type Subscription { echo(n: Serial!): Serial! }`,
      documents: `query C27($n: Serial!) { echo(n: $n) }
        subscription Watch($n: Serial!) { echo(n: $n) }`,
      config: { bindings: { Serial: { type: "bigint", format: "number" } } },
    });
    api = await generated.load();
  });

  // By hand, because JavaScript's servers would round it.
  const echo = (request: string): string => `{"data":{"echo":${/"n":(-?\d+)/.exec(request)?.[1]}}}`;

  test.each(["POST", "GET"] as const)("over %s", async (method) => {
    const { url } = await startMock((response, _, body, request) =>
      response.end(echo(body || decodeURIComponent(request.url ?? ""))),
    );
    for (const value of [n, -n, 7n]) {
      expect(await api.c27(createClient({ url, method }), { n: value })).toEqual({ echo: value });
    }
  });

  test("over SSE", async () => {
    const server = await startMock((response, _, body) =>
      response
        .writeHead(200, eventStream)
        .end(`event: next\ndata: ${echo(body)}\n\nevent: complete\n\n`),
    );
    expect(await collect(api.watch(sseClient(server), { n }))).toEqual([{ echo: n }]);
  });

  test.each([
    ["graphql-transport-ws", "next"],
    ["graphql-ws", "data"],
  ] as const)("over %s", async (protocol, type) => {
    const { url } = await startMockSocket(({ id, payload }, { socket, send }, text) => {
      if (!payload) return;
      socket.send(`{"type":"${type}","id":"${id}","payload":${echo(text)}}`);
      send({ type: "complete", id });
    });
    expect(await collect(api.watch(socketClient({ url, protocol }), { n }))).toEqual([{ echo: n }]);
  });

  test("and one that has been rounded is refused", async () => {
    const rounding = { request: async () => JSON.parse(echo(`"n":${n}`)) };
    await expect(api.c27(rounding, { n })).rejects.toBeInstanceOf(UnmarshalError);
  });
});

describe("replies that do not fit", () => {
  let api: Api;
  beforeAll(async () => {
    const generated = await generate({
      schema: "scalar Stamp type Query { pots(after: Stamp): [[Pot]]! } type Pot { fired: Stamp! }",
      documents: `query Pots($after: Stamp) { pots(after: $after) { fired } }
        query Odd { pots { __proto__: fired constructor: fired } }`,
      config: { bindings: { Stamp: "Date" } },
    });
    api = await generated.load();
  });
  const stamp = '"2030-01-02T03:04:05.000Z"';
  const date = new Date(JSON.parse(stamp));
  const replying = async (body: string) => createClient(await startReplying(200, body));

  test.each(["true", '"2030-13-45T00:00:00Z"'])("%s deep in a list says where", async (value) => {
    const client = await replying(`{"data":{"pots":[[],[null,{"fired":${value}}]]}}`);
    expect(await failure(api.pots(client), UnmarshalError)).toMatchObject({
      path: "pots[1][1].fired",
    });
  });

  test("T3: partial data is decoded", async () => {
    const client = await replying(
      `{"data":{"pots":[[{"fired":${stamp}},null]]},"errors":[{"message":"x"}]}`,
    );
    const { data } = await failure(api.pots(client), GraphQLResponseError);
    expect(data).toEqual({ pots: [[{ fired: date }, null]] });
  });

  test("__proto__ and constructor are plain aliases", async () => {
    const client = await replying(
      `{"data":{"pots":[[{"__proto__":${stamp},"constructor":${stamp}}]]}}`,
    );
    expect(Object.entries((await api.odd(client)).pots[0][0])).toEqual([
      ["__proto__", date],
      ["constructor", date],
    ]);
  });

  test("variables that do not fit reject, and stay out of the message", async () => {
    const error = await failure(api.pots(await replying("{}"), { after: "s3cret" }), MarshalError);
    expect(error.message).toMatch(/^after: /);
    expect(error.message).not.toMatch("s3cret");
  });
});

test("case 30: @defer and @stream give the whole result", async () => {
  const schema = `
    directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
    directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD
    type Query { kiln: Kiln! }
    type Kiln { id: ID! heat: Int! logs: [Int!]! }`;
  const query = "query C30 { kiln { id logs @stream ... @defer { heat } } }";
  const api = await (await generate({ schema, documents: query })).load();
  const kiln = { id: "k", heat: 9, logs: [1, 2] };
  const server = await startYoga({
    typeDefs: schema.replace(/directive.*/g, ""),
    rootValue: { kiln: () => kiln },
  });
  expect(await api.c30(createClient(server))).toEqual({ kiln });
});

test("the compiler refuses the wrong client, operation or variables", async () => {
  const { compile } = await generate({ schema: typeDefs, documents });
  expect(() =>
    compile(`
      import { execute, subscribe, withRetry } from "typeqlient/runtime";
      import { createSSEClient } from "typeqlient/runtime/sse";
      import { createWebSocketClient } from "typeqlient/runtime/ws";
      const socket = createWebSocketClient({ url: "", webSocketImpl: WebSocket });

      for await (const data of api.count(socket, { to: 1 })) same<typeof data, api.CountResponse>(true);
      for await (const result of subscribe(createSSEClient({ url: "" }), api.CountOperation, { to: 1 })) {
        if (!result.errors) accepts<number>(result.data.count);
      }
      const { data, errors } = await execute(withRetry(client), api.EchoOperation);
      if (!errors) accepts<api.EchoResponse>(data);

      // @ts-expect-error Beside errors there may be no data.
      accepts<api.EchoResponse>(data);
      // @ts-expect-error An HTTP client cannot subscribe.
      api.count(client, { to: 1 });
      // @ts-expect-error Nor like this.
      subscribe(client, api.CountOperation, { to: 1 });
      // @ts-expect-error A subscription cannot be executed.
      execute(client, api.CountOperation, { to: 1 });
      // @ts-expect-error A query cannot be subscribed to.
      subscribe(socket, api.EchoOperation);
      // @ts-expect-error A variable is required.
      subscribe(socket, api.CountOperation);
      // @ts-expect-error There is no such variable.
      subscribe(socket, api.CountOperation, { to: 1, from: 0 });
    `),
  ).not.toThrow();
});
