// HTTP calls where the platform's globals differ from Node's, as on React Native.
import { beforeEach, describe, expect, test } from "@jest/globals";
import { AbortController as OldAbortController } from "abort-controller";
import { createClient, executeData, uploads, withRetry } from "typeqlient/runtime";
import { setGlobals, until } from "./support/helpers.ts";
import { Describe, Echo } from "./support/operations.ts";
import { startMock, startReplying, startYoga } from "./support/servers.ts";
import { createService } from "./support/service.ts";

const Upload = { ...Describe, uploads };
const photo = { uri: "file:///photos/a.txt", name: "a.txt", type: "text/plain" };

describe("with React Native's globals", () => {
  const Standard = { AbortController, FormData };

  /** Keeps what it is given, and has no `get`. */
  class NativeFormData {
    readonly parts: [string, string | typeof photo][] = [];
    append(name: string, value: string | typeof photo): void {
      this.parts.push([name, value]);
    }
  }

  /** Does the work of the device: reads each file, and drops the request on an abort. */
  function nativeFetch(url: string, { signal, ...init }: RequestInit): Promise<Response> {
    const controller = new Standard.AbortController();
    signal?.addEventListener("abort", () => controller.abort());
    if (init.body instanceof NativeFormData) {
      const form = new Standard.FormData();
      for (const [name, part] of init.body.parts) {
        form.append(name, typeof part === "string" ? part : new File([part.uri], part.name, part));
      }
      init.body = form;
    }
    return fetch(url, { ...init, signal: controller.signal });
  }

  beforeEach(() =>
    setGlobals({
      AbortController: OldAbortController,
      FormData: NativeFormData,
      DOMException: undefined,
      TextDecoder: undefined,
      URLSearchParams: undefined,
    }),
  );

  test.each(["POST", "GET"] as const)("a call by %s works", async (method) => {
    const { url } = await startYoga(createService());
    const client = createClient({ url, method, fetch: nativeFetch, timeout: 9000 });
    expect(await executeData(client, Echo, { value: "é" })).toEqual({ echo: "é" });
  });

  test("a timeout is a TimeoutError", async () => {
    const { url } = await startMock(() => {});
    const call = executeData(createClient({ url, fetch: nativeFetch, timeout: 20 }), Echo, {});
    await expect(call).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test.each(["a call", "a wait to retry"])("an abort during %s is an AbortError", async (when) => {
    let closed = false;
    const { url, bodies } = await startMock((response) => {
      response.on("close", () => (closed = true));
      if (when !== "a call") response.writeHead(503).end();
    });
    let isWaiting = false;
    const client = withRetry(createClient({ url, fetch: nativeFetch }), {
      shouldRetry: () => ((isWaiting = true), 60_000),
    });
    const controller = new AbortController();
    const call = executeData(client, Echo, {}, { signal: controller.signal });
    await until(() => (when === "a call" ? bodies.length === 1 : isWaiting));
    controller.abort();
    await expect(call).rejects.toMatchObject({ name: "AbortError" });
    await until(() => closed);
  });

  test("a file on the device is uploaded, and a link is data", async () => {
    const { url } = await startYoga(createService());
    const link = { ...photo, uri: "https://example.com/a.txt" };
    const client = createClient({ url, fetch: nativeFetch });
    expect(await executeData(client, Upload, { value: [photo, link] })).toEqual({
      describe: { value: ["a.txt (text/plain): file:///photos/a.txt", link] },
    });
  });
});

test("anywhere else, an object with a uri, a name and a type is data", async () => {
  const server = await startReplying(200, '{"data":{}}');
  await executeData(createClient(server), Upload, { value: photo });
  expect(JSON.parse(server.bodies[0]!).variables).toEqual({ value: photo });
});

test("a File with no string tag is uploaded", async () => {
  const server = await startReplying(200, '{"data":{}}');
  const value = new File(["hello"], "a.txt");
  Object.defineProperty(value, Symbol.toStringTag, { value: undefined });
  await executeData(createClient(server), Upload, { value });
  expect(server.bodies[0]).toMatch(/filename="a.txt".*hello/s);
});
