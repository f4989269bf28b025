// Servers on loopback, each stopped after the test that started it.
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { buildSchema, execute, subscribe } from "graphql";
import { createHandler } from "graphql-sse/lib/use/http";
import type { ServerOptions } from "graphql-ws";
import { useServer } from "graphql-ws/use/ws";
import { createYoga, type Plugin } from "graphql-yoga";
import { WebSocketServer, type WebSocket } from "ws";
import * as graphql16 from "../../graphql16/servers.ts";
import { afterTest } from "./helpers.ts";

export interface TestServer {
  readonly url: string;
  /** Cuts every connection, with no goodbye. */
  readonly drop: () => void;
  readonly stop: () => Promise<void>;
}

export interface SocketServer extends TestServer {
  readonly connections: () => number;
}

async function listen(http: Server, scheme: string, drop: () => void): Promise<TestServer> {
  await new Promise<void>((resolve) => http.listen(0, "127.0.0.1", resolve));
  const stop = async (): Promise<void> => {
    const closed = new Promise((resolve) => http.close(resolve));
    drop();
    http.closeAllConnections();
    await closed;
  };
  afterTest(stop);
  return {
    url: `${scheme}://127.0.0.1:${(http.address() as AddressInfo).port}/graphql`,
    drop,
    stop,
  };
}

function startHTTP(listener: RequestListener): Promise<TestServer> {
  const http = createServer(listener);
  return listen(http, "http", () => http.closeAllConnections());
}

/** A hand-made server. `answer` is also told how many requests came before this one. */
export async function startMock(
  answer: (
    response: ServerResponse,
    index: number,
    body: string,
    request: IncomingMessage,
  ) => unknown,
): Promise<TestServer & { readonly bodies: string[] }> {
  const bodies: string[] = [];
  const server = await startHTTP((request, response) => {
    void text(request).then((body) => answer(response, bodies.push(body) - 1, body, request));
  });
  return { ...server, bodies };
}

export function startReplying(
  status: number,
  body: string,
  headers: Record<string, string> = { "content-type": "application/json" },
): ReturnType<typeof startMock> {
  return startMock((response) => response.writeHead(status, headers).end(body));
}

export const eventStream = { "content-type": "text/event-stream" };

export function startYoga(service: graphql16.Service, plugins: Plugin[] = []): Promise<TestServer> {
  const { rootValue } = service;
  const withRoot: Plugin = {
    onExecute: ({ args }) => void Object.assign(args, { rootValue }),
    onSubscribe: ({ args }) => void Object.assign(args, { rootValue }),
  };
  const yoga = createYoga({
    schema: buildSchema(service.typeDefs),
    plugins: [withRoot, ...plugins],
    maskedErrors: false,
    logging: false,
  });
  return startHTTP((request, response) => void yoga(request, response));
}

export function startGraphQLSSE({ typeDefs, rootValue }: graphql16.Service): Promise<TestServer> {
  const handler = createHandler({
    schema: buildSchema(typeDefs),
    execute: (args) => execute({ ...args, rootValue }),
    subscribe: (args) => subscribe({ ...args, rootValue }),
  });
  // The handler rejects when it writes to a client that has just hung up.
  return startHTTP(
    (request, response) => void handler(request, response).catch(() => response.destroy()),
  );
}

async function startSockets(attach: (sockets: WebSocketServer) => void): Promise<SocketServer> {
  const http = createServer();
  const sockets = new WebSocketServer({ server: http });
  attach(sockets);
  const server = await listen(http, "ws", () => {
    for (const socket of sockets.clients) socket.terminate();
  });
  return { ...server, connections: () => sockets.clients.size };
}

export function startGraphQLWS(
  { typeDefs, rootValue }: graphql16.Service,
  options: ServerOptions<
    Record<string, unknown>,
    { socket: WebSocket; request: IncomingMessage }
  > = {},
): Promise<SocketServer> {
  const schema = buildSchema(typeDefs);
  return startSockets((sockets) => {
    useServer({ schema, roots: { subscription: rootValue }, ...options }, sockets);
  });
}

export interface ClientMessage {
  readonly type: string;
  readonly id?: string;
  readonly payload?: unknown;
}

export interface Peer {
  readonly socket: WebSocket;
  /** How many connections came before this one. */
  readonly index: number;
  readonly send: (message: object) => void;
}

/** A hand-made WebSocket server, which accepts every connection unless told not to. */
export async function startMockSocket(
  answer: (message: ClientMessage, peer: Peer, text: string) => unknown,
  { acknowledge = true } = {},
): Promise<SocketServer & { readonly received: ClientMessage[] }> {
  const received: ClientMessage[] = [];
  let opened = 0;
  const server = await startSockets((sockets) =>
    sockets.on("connection", (socket) => {
      const send = (message: object): void => socket.send(JSON.stringify(message));
      const peer = { socket, index: opened++, send };
      socket.on("message", (data: Buffer) => {
        const message = JSON.parse(data.toString()) as ClientMessage;
        received.push(message);
        if (acknowledge && message.type === "connection_init") send({ type: "connection_ack" });
        answer(message, peer, data.toString());
      });
    }),
  );
  return { ...server, received };
}

async function stoppedAfterTest<T extends graphql16.RunningServer>(
  starting: Promise<T>,
): Promise<T> {
  const server = await starting;
  afterTest(server.stop);
  return server;
}

export const startApollo: typeof graphql16.startApollo = (...parameters) =>
  stoppedAfterTest(graphql16.startApollo(...parameters));

export const startLegacyWebSocket: typeof graphql16.startLegacyWebSocket = (...parameters) =>
  stoppedAfterTest(graphql16.startLegacyWebSocket(...parameters));
