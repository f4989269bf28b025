// Subscriptions with the globals of other platforms. `npm run try-platforms` runs the real ones.
import { describe, expect, test } from "@jest/globals";
import { AbortController as OldAbortController } from "abort-controller";
import { NetworkError, subscribeData } from "typeqlient/runtime";
import { WebSocket, type ClientOptions } from "ws";
import { sseClient } from "./support/clients.ts";
import { collect, failure, setGlobals, until } from "./support/helpers.ts";
import { Feed } from "./support/operations.ts";
import { transports, type Subscriber } from "./support/scripted-server.ts";
import { scripted } from "./support/scripted.ts";
import { eventStream, startMock } from "./support/servers.ts";

const sendToken = ({ next, headers }: Subscriber): void => next(headers.authorization);

describe.each(transports)("with React Native's AbortController, over %s", (transport) => {
  function simulate(): void {
    setGlobals({
      AbortController: OldAbortController,
      DOMException: undefined,
      TextDecoder: undefined,
    });
  }

  test("events arrive, reconnect() works, and an abort is an AbortError", async () => {
    simulate();
    const { client, counts } = await scripted(transport, { subscribed: ({ next }) => next("é😀") });
    const controller = new AbortController();
    const events = subscribeData(client, Feed, {}, { signal: controller.signal });
    expect((await events.next()).value).toEqual({ feed: "é😀" });
    client.reconnect();
    expect((await events.next()).value).toEqual({ feed: "é😀" });
    const read = events.next();
    controller.abort();
    await expect(read).rejects.toMatchObject({ name: "AbortError" });
    await until(() => counts.open === 0);
  });

  test("time limits give a TimeoutError", async () => {
    simulate();
    const { client } = await scripted(
      transport,
      {},
      { headers: () => new Promise(() => {}), connectTimeout: 20, reconnect: { retries: 0 } },
    );
    const timedOut = { name: "TimeoutError" };
    const error = await failure(subscribeData(client, Feed, {}).next(), NetworkError);
    expect(error.cause).toMatchObject(timedOut);
    const events = subscribeData(client, Feed, {}, { timeout: 1 });
    await expect(events.next()).rejects.toMatchObject(timedOut);
  });
});

describe("a WebSocket class", () => {
  class LikeReactNative extends EventTarget {
    constructor(url: string, protocols: string, options?: ClientOptions) {
      super();
      return new WebSocket(url, protocols, options) as never;
    }
  }
  class Subclass extends LikeReactNative {}
  class LikeBun extends EventTarget {
    constructor(url: string, { protocols, headers }: { protocols: string[] } & ClientOptions) {
      super();
      return new WebSocket(url, protocols, { headers }) as never;
    }
    terminate(): void {}
  }

  test.each([LikeReactNative, Subclass, LikeBun])("%p is given headers", async (webSocketImpl) => {
    const options = { webSocketImpl, headers: { authorization: "token" } };
    const { client } = await scripted("graphql-transport-ws", { subscribed: sendToken }, options);
    expect((await subscribeData(client, Feed, {}).next()).value).toEqual({ feed: "token" });
  });

  test.each([
    "Expected HTTP 101 response but was '401 Unauthorized'",
    "Received bad response code from server: 401.",
  ])("that closes with %j after a bare error has been refused", async (reason) => {
    /** Fails as React Native's does. */
    class Failing {
      onerror?: (event: object) => void;
      onclose?: (event: object) => void;
      readyState = 3;
      constructor() {
        setTimeout(() => {
          this.onerror?.({});
          this.onclose?.({ code: 1006, reason });
        });
      }
    }
    const { client, statuses } = await scripted("graphql-ws", {}, { webSocketImpl: Failing });
    await expect(subscribeData(client, Feed, {}).next()).rejects.toMatchObject({ status: 401 });
    expect(statuses).toEqual(["connecting", "closed"]);
  });
});

describe("SSE where the platform's fetch cannot stream", () => {
  const streaming = fetch;
  const simulate = (): void =>
    setGlobals({ Response: function () {}, fetch: () => new Promise(() => {}) });

  test("works with a fetch that can", async () => {
    const { client } = await scripted("sse", { subscribed: sendToken }, { fetch: streaming });
    simulate();
    expect((await subscribeData(client, Feed, {}).next()).done).toBe(false);
  });

  test("fails at once without that or an XMLHttpRequest", async () => {
    const { client, statuses } = await scripted("sse");
    simulate();
    await expect(subscribeData(client, Feed, {}).next()).rejects.toThrow(/stream.*expo\/fetch/);
    expect(statuses).not.toContain("retrying");
  });
});

test("without a TextDecoder, bytes are decoded wherever they are cut", async () => {
  const text = Buffer.from('\ufeffdata: {"data":{"feed":"aé€😀%41');
  const rest = Buffer.from('"}}\n\nevent: complete\n\n');
  // A byte that starts no character, and then a character that is cut short.
  const bytes = [...text, 0x80, 0xe2, 0x82, ...rest];
  const body = new ReadableStream({
    start: (controller) => bytes.forEach((byte) => controller.enqueue(Uint8Array.of(byte))),
  });
  setGlobals({ TextDecoder: undefined });
  const fetch = async () => new Response(body, { headers: eventStream });
  expect(await collect(subscribeData(sseClient({ url: "/", fetch }), Feed, {}))).toEqual([
    { feed: "aé€😀%41\ufffd\ufffd" },
  ]);
});

test("SSE works, and hangs up, where fetch refuses the global AbortController's signal", async () => {
  let isClosed = false;
  const { url, bodies } = await startMock((response) => {
    response.on("close", () => (isClosed = true));
    response.writeHead(200, eventStream).write('data: {"data":{"feed":1}}\n\n');
  });
  const refusing = (address: string, init: RequestInit) =>
    fetch(address, { ...init, signal: init.signal ? ({} as never) : null });
  const events = subscribeData(sseClient({ url, fetch: refusing }), Feed, {});
  expect((await events.next()).value).toEqual({ feed: 1 });
  await events.return();
  await until(() => isClosed);
  expect(bodies).toHaveLength(1);
});
