// Serves an example's schema on a free loopback port.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Server {
  readonly url: string;
  close(): void;
}

export async function serve(yoga: RequestListener): Promise<Server> {
  const server = createServer(yoga).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}/graphql`,
    close: () => server.close().closeAllConnections(),
  };
}
