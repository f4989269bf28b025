import { describe, expect, test } from "@jest/globals";
import { createClient, executeData, subscribeData, uploads } from "typeqlient/runtime";
import { socketClient, sseClient } from "./support/clients.ts";
import { collect, recorder, type SentRequest } from "./support/helpers.ts";
import { Bump, Count, Describe, Echo, hashOnly, persisted } from "./support/operations.ts";
import {
  startApollo,
  startGraphQLWS,
  startMock,
  startMockSocket,
  startReplying,
  startYoga,
} from "./support/servers.ts";
import { createService } from "./support/service.ts";
import { safelist } from "./support/safelist.ts";

/** Whether each request had the text, the hash or both. */
function parts(sent: SentRequest[]): string[] {
  return sent.map(({ url, body }) => {
    const { query, extensions } = (body ?? Object.fromEntries(url.searchParams)) as Record<
      string,
      unknown
    >;
    const hasHash = JSON.stringify(extensions ?? "").includes("sha256Hash");
    return [query && "text", hasHash && "hash"].filter(Boolean).join("+");
  });
}

describe("automatic persisted queries", () => {
  test.each(["POST", "GET"] as const)("send Apollo Server the text once, by %s", async (method) => {
    const { fetch, sent } = recorder();
    const client = createClient({ url: (await startApollo(createService())).url, fetch, method });
    for (const value of [1, 2]) {
      expect(await executeData(client, persisted(Echo), { value })).toEqual({ echo: value });
    }
    expect(parts(sent)).toEqual(["hash", "text+hash", "hash"]);
    expect(sent.map((request) => request.method)).toEqual([method, method, method]);
  });

  test("register a text too long for a URL by POST", async () => {
    const { fetch, sent } = recorder();
    const client = createClient({
      url: (await startApollo(createService())).url,
      fetch,
      method: "GET",
    });
    const long = persisted({ ...Echo, query: Echo.query.padEnd(20_000) });
    await executeData(client, long, {});
    await executeData(client, long, {});
    expect(sent.map(({ method }) => method)).toEqual(["GET", "POST", "GET"]);
  });

  test.each([
    ["Apollo Server", startApollo, ["hash", "text+hash", "hash"]],
    [
      "Apollo Server with them off",
      (service: ReturnType<typeof createService>) =>
        startApollo(service, { persistedQueries: false }),
      ["hash", "text", "text"],
    ],
    ["Yoga without its plugin", startYoga, ["hash", "text", "text"]],
  ])("run each mutation once on %s", async (_, start, expected) => {
    const service = createService();
    const { fetch, sent } = recorder();
    const client = createClient({ url: (await start(service)).url, fetch });
    await executeData(client, persisted(Bump), {});
    await executeData(client, persisted(Bump), {});
    expect([service.bumps(), parts(sent)]).toEqual([2, expected]);
  });

  test.each([
    [200, { data: { bump: null }, errors: [{ message: "PersistedQueryNotFound" }] }],
    [200, { data: null, errors: [{ message: "PersistedQueryNotFound", path: ["bump"] }] }],
    [400, { errors: [{ message: "Out of stock" }] }],
    [504, { errors: [{ message: "Upstream timed out" }] }],
    [400, "Bad request"],
  ])("do not repeat a mutation that may have run: %d %j", async (status, body) => {
    const server = await startReplying(status, JSON.stringify(body));
    await expect(executeData(createClient(server), persisted(Bump), {})).rejects.toMatchObject({
      status,
    });
    expect(server.bodies).toHaveLength(1);
  });

  test("repeat a query as text after any 400", async () => {
    const server = await startMock((response, _, body) =>
      body.includes('"query"') ? response.end('{"data":{}}') : response.writeHead(400).end("Eh?"),
    );
    expect(await executeData(createClient(server), persisted(Echo), {})).toEqual({});
  });

  test("give up on a server that never learns the hash, and keep the call's extensions", async () => {
    const server = await startReplying(200, '{"errors":[{"message":"PersistedQueryNotFound"}]}');
    const call = executeData(createClient(server), persisted(Echo), {}, { extensions: { a: 1 } });
    await expect(call).rejects.toThrow("PersistedQueryNotFound");
    const extensions = { a: 1, persistedQuery: { version: 1, sha256Hash: persisted(Echo).sha256 } };
    expect(server.bodies.map((body) => JSON.parse(body).extensions)).toEqual([
      extensions,
      extensions,
    ]);
  });

  test("upload a file only once", async () => {
    const { fetch, sent } = recorder();
    const client = createClient({ url: (await startYoga(createService())).url, fetch });
    await executeData(client, { ...persisted(Describe), uploads }, { value: new Blob(["x"]) });
    expect(sent).toHaveLength(1);
  });

  test("send a subscription as text", async () => {
    const client = socketClient(await startGraphQLWS(createService()));
    expect(await collect(subscribeData(client, persisted(Count), { to: 1 }))).toEqual([
      { count: 1 },
    ]);
  });
});

describe("trusted documents", () => {
  const trusted = safelist([Echo, Describe, Count].map(persisted));

  test("go by hash with POST, GET, a file and SSE", async () => {
    const { url } = await startYoga(createService(), [trusted]);
    for (const method of ["POST", "GET"] as const) {
      const client = createClient({ url, method });
      expect(await executeData(client, hashOnly(Echo), { value: 1 })).toEqual({ echo: 1 });
      const events = subscribeData(sseClient({ url, method }), hashOnly(Count), { to: 1 });
      expect(await collect(events)).toEqual([{ count: 1 }]);
    }
    const value = new File(["x"], "a.txt", { type: "text/plain" });
    expect(
      await executeData(createClient({ url }), { ...hashOnly(Describe), uploads }, { value }),
    ).toEqual({
      describe: { value: "a.txt (text/plain): x" },
    });
  });

  test("fail with the server's error for an unknown hash", async () => {
    const { fetch, sent } = recorder();
    const client = createClient({ url: (await startApollo(createService())).url, fetch });
    await expect(executeData(client, hashOnly(Bump), {})).rejects.toThrow("PersistedQueryNotFound");
    expect(parts(sent)).toEqual(["hash"]);
  });

  test("can go as a documentId", async () => {
    const { url, bodies } = await startReplying(200, '{"data":{}}');
    await executeData(createClient({ url, sendHashAs: "documentId" }), hashOnly(Echo), {});
    expect(JSON.parse(bodies[0]!)).toEqual({
      documentId: `sha256:${hashOnly(Echo).sha256}`,
      operationName: "Echo",
      variables: {},
    });
  });

  test("go over a socket with the empty text that its protocol requires", async () => {
    const server = await startMockSocket(({ type, id }, { send }) => {
      if (type === "subscribe") send({ type: "complete", id });
    });
    await collect(subscribeData(socketClient(server), hashOnly(Count), { to: 1 }));
    expect(server.received[1]?.payload).toEqual({
      query: "",
      operationName: "Count",
      variables: { to: 1 },
      extensions: { persistedQuery: { version: 1, sha256Hash: hashOnly(Count).sha256 } },
    });
  });
});
