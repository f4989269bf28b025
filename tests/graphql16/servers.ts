// Servers that need graphql 16, which is why they have a package of their own.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import { buildSchema, execute, subscribe } from "graphql";
import { SubscriptionServer } from "subscriptions-transport-ws";

/** A schema as text and a root value, which any version of graphql can serve. */
export interface Service {
  readonly typeDefs: string;
  readonly rootValue: Record<string, (args: never) => unknown>;
}

export interface RunningServer {
  readonly url: string;
  readonly stop: () => Promise<void>;
}

export async function startApollo(
  { typeDefs, rootValue }: Service,
  options: { readonly persistedQueries?: false } = {},
): Promise<RunningServer> {
  const server = new ApolloServer({ typeDefs, rootValue, ...options });
  const { url } = await startStandaloneServer(server, { listen: { host: "127.0.0.1", port: 0 } });
  return { url, stop: () => server.stop() };
}

export async function startLegacyWebSocket(
  { typeDefs, rootValue }: Service,
  options: { readonly onConnect?: (params: unknown) => boolean; readonly keepAlive?: number } = {},
): Promise<RunningServer & { readonly connections: () => number; readonly drop: () => void }> {
  const http = createServer();
  const { server } = SubscriptionServer.create(
    { schema: buildSchema(typeDefs), rootValue, execute, subscribe, ...options },
    { server: http },
  );
  await new Promise<void>((resolve) => http.listen(0, "127.0.0.1", resolve));
  const drop = (): void => {
    for (const socket of server.clients) socket.terminate();
  };
  return {
    url: `ws://127.0.0.1:${(http.address() as AddressInfo).port}/graphql`,
    connections: () => server.clients.size,
    drop,
    stop: async () => {
      drop();
      await new Promise((resolve) => http.close(resolve));
    },
  };
}
