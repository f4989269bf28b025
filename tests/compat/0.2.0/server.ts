// The frozen project's server: graphql-js over HTTP, and graphql-ws over the lines of a TCP socket.
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { buildSchema, graphql, GraphQLError } from "graphql";
import { GRAPHQL_TRANSPORT_WS_PROTOCOL, makeServer } from "graphql-ws";

export interface Listed {
  readonly operationName: string;
  readonly query: string;
  readonly sha256: string;
}

export interface Received {
  readonly operationName?: string | null | undefined;
  readonly query?: string;
  readonly variables?: Record<string, unknown> | null | undefined;
  readonly extensions?: { persistedQuery?: { sha256Hash: string } } | null | undefined;
}

export interface Server {
  readonly url: string;
  readonly socketAddress: string;
  /** The requests since the last call. */
  readonly takeRequests: () => Received[];
  readonly stop: () => void;
}

const book = {
  __typename: "Book",
  id: "1",
  title: "Tides",
  genre: "SHORT_STORIES",
  added: "2026-01-02T03:04:05.678Z",
  copies: "18446744073709551616",
  price: "12.50",
};

const rootValue = {
  books: [book],
  items: [book, { __typename: "Map", id: "2", scale: 5000 }],
  reprice: ({ id, price }: typeof book) =>
    id === book.id ? { ...book, price } : new GraphQLError("No such book"),
};

const subscription = {
  async *bookAdded() {
    yield { bookAdded: { ...book, id: "3", title: null } };
  },
};

async function readRequest(request: http.IncomingMessage): Promise<Received> {
  if (request.method === "POST") return JSON.parse(await text(request));
  const { searchParams } = new URL(request.url ?? "", "http://127.0.0.1");
  return Object.fromEntries(
    [...searchParams].map(([key, value]) => [
      key,
      key === "variables" || key === "extensions" ? JSON.parse(value) : value,
    ]),
  );
}

async function listen(server: net.Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `127.0.0.1:${(server.address() as net.AddressInfo).port}`;
}

/** A request with no text is looked up in `safelist`. The server learns no new hashes. */
export async function startServer(sdl: string, safelist: readonly Listed[]): Promise<Server> {
  const schema = buildSchema(sdl);
  const requests: Received[] = [];

  async function answer(request: http.IncomingMessage, response: http.ServerResponse) {
    const received = await readRequest(request);
    requests.push(received);
    const hash = received.extensions?.persistedQuery?.sha256Hash;
    const source = received.query ?? safelist.find(({ sha256 }) => sha256 === hash)?.query;
    const result = source
      ? await graphql({ schema, source, rootValue, variableValues: received.variables })
      : { errors: [{ message: "Not in the safelist" }] };
    response.setHeader("content-type", "application/json").end(JSON.stringify(result));
  }

  const subscriptions = makeServer({
    schema,
    roots: { subscription },
    onSubscribe: (_context, _id, payload) => void requests.push(payload),
  });

  function converse(socket: net.Socket) {
    const lines = createInterface(socket);
    const closed = subscriptions.opened(
      {
        protocol: GRAPHQL_TRANSPORT_WS_PROTOCOL,
        send: (message) => void socket.write(`${message}\n`),
        close: () => void socket.end(),
        onMessage: (handle) => void lines.on("line", (line) => void handle(line)),
      },
      undefined,
    );
    socket.on("close", () => void closed());
  }

  const overHTTP = http.createServer((request, response) => void answer(request, response));
  const overTCP = net.createServer(converse);
  return {
    url: `http://${await listen(overHTTP)}/graphql`,
    socketAddress: await listen(overTCP),
    takeRequests: () => requests.splice(0),
    stop: () => {
      overHTTP.close().closeAllConnections();
      overTCP.close();
    },
  };
}
