import { expect, test } from "@jest/globals";
import {
  GraphQLResponseError,
  HTTPError,
  NetworkError,
  subscribe,
  subscribeData,
} from "typeqlient/runtime";
import { sseClient } from "./support/clients.ts";
import { collect, failure, quickly } from "./support/helpers.ts";
import { Feed } from "./support/operations.ts";
import { eventStream, startMock, startReplying } from "./support/servers.ts";

const next = (feed: unknown): string =>
  `event: next\ndata: ${JSON.stringify({ data: { feed } })}\n\n`;
const complete = "event: complete\n\n";

/** A `fetch` whose reply arrives in exactly these chunks, which no socket can promise. */
function chunked(chunks: Uint8Array[]): { url: string; fetch: () => Promise<Response> } {
  const body = new ReadableStream({
    start: (controller) => chunks.forEach((chunk) => controller.enqueue(chunk)),
  });
  return { url: "/graphql", fetch: async () => new Response(body, { headers: eventStream }) };
}

test.each(["\n", "\r\n", "\r"])(
  "reads a stream with %j line ends, cut at every byte",
  async (end) => {
    const lines = [
      [
        "\ufeffevent:next",
        'data:{"data":',
        ": comment",
        'data: {"feed":"😀"}}',
        "id: 1",
        "retry: 5",
        "",
      ],
      ["event: other", "data: ignored", "", ""],
      ['data: {"data":{"feed":"a: b"}}', ""],
      ["event: complete", "data", "", ""],
    ];
    const bytes = new TextEncoder().encode(lines.flat().join(end));
    for (const chunks of [[bytes], [...bytes].map((byte) => Uint8Array.of(byte))]) {
      const events = subscribeData(sseClient(chunked(chunks)), Feed, {});
      expect(await collect(events)).toEqual([{ feed: "😀" }, { feed: "a: b" }]);
    }
  },
);

test("a prompt consumer survives a chunk that holds more events than its buffer", async () => {
  const bytes = new TextEncoder().encode(next(1).repeat(500) + complete);
  const client = sseClient({ ...chunked([bytes]), maxBufferedEvents: 10 });
  expect(await collect(subscribeData(client, Feed, {}))).toHaveLength(500);
});

test("a stream that ends early is reopened with fresh headers, and its half event is dropped", async () => {
  const { url, bodies } = await startMock((response, index, _, { headers }) => {
    if (index === 1) return response.writeHead(503).end("busy");
    const event = next([headers.authorization, headers["x-call"], headers.accept]);
    return response.writeHead(200, eventStream).end(event + (index ? complete : next(0).trim()));
  });
  const client = sseClient({
    url,
    headers: async () => ({ authorization: String(bodies.length) }),
  });
  expect(await collect(subscribeData(client, Feed, {}, { headers: { "x-call": "c" } }))).toEqual([
    { feed: ["0", "c", "text/event-stream"] },
    { feed: ["2", "c", "text/event-stream"] },
  ]);
});

test("a stream that always ends early throws", async () => {
  const { url, bodies } = await startReplying(200, ":\n\n", eventStream);
  const client = sseClient({ url, reconnect: { ...quickly, retries: 2 } });
  const error = await failure(collect(subscribeData(client, Feed, {})), NetworkError);
  expect(error.message).toMatch("ended before the subscription completed");
  expect(bodies).toHaveLength(3);
});

test.each([
  [401, "", HTTPError],
  [200, "<html>", HTTPError],
  [200, '{"data":{"feed":1}}', HTTPError],
  [403, '{"errors":[{"message":"no"}]}', GraphQLResponseError],
])("a %d reply of %j throws, with no retry", async (status, body, type) => {
  const server = await startReplying(status, body);
  const error = await failure<Error>(collect(subscribe(sseClient(server), Feed)), type);
  expect(error).toMatchObject({ status });
  expect(server.bodies).toHaveLength(1);
});

test("an event that is not JSON throws after the ones before it", async () => {
  const server = await startReplying(200, `${next(1)}event: next\ndata: {\n\n`, eventStream);
  const events = subscribeData(sseClient(server), Feed, {});
  expect((await events.next()).value).toEqual({ feed: 1 });
  expect(await failure(events.next(), HTTPError)).toMatchObject({ body: "{" });
});

test("maxResponseBytes limits each event, not the stream", async () => {
  const body = `${":\n".repeat(100)}${next(1).repeat(20)}data: ${"x".repeat(200)}`;
  const { url } = await startMock((response) => response.writeHead(200, eventStream).write(body));
  const seen: unknown[] = [];
  const events = subscribeData(sseClient({ url, maxResponseBytes: 100 }), Feed, {});
  await expect(collect(events, seen)).rejects.toThrow("maxResponseBytes limit of 100");
  expect(seen).toHaveLength(20);
});

test.each([
  ["never answers", "", { connectTimeout: 50 }, "within 50 ms"],
  ["stops its keep-alives", ":\n\n:\n\n", { keepAliveTimeout: 40 }, "silent for 40 ms"],
])("a server that %s is given up on", async (_, body, options, message) => {
  const { url } = await startMock(
    (response) => body && response.writeHead(200, eventStream).write(body),
  );
  const client = sseClient({ url, reconnect: { retries: 0 }, ...options });
  expect((await failure(subscribeData(client, Feed, {}).next(), NetworkError)).message).toMatch(
    message,
  );
});

test("a server that sends no keep-alives may stay silent", async () => {
  const { url, bodies } = await startMock((response) => {
    response.writeHead(200, eventStream).write(":\n\n");
    setTimeout(() => response.end(complete), 150);
  });
  await collect(subscribeData(sseClient({ url, keepAliveTimeout: 20 }), Feed, {}));
  expect(bodies).toHaveLength(1);
});
