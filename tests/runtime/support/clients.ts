// Subscription clients that reconnect at once, and are closed after the test that made them.
import { createSSEClient, type SSEClientOptions } from "typeqlient/runtime/sse";
import {
  createWebSocketClient,
  type ClosableSubscriptionClient,
  type WebSocketClientOptions,
} from "typeqlient/runtime/ws";
import { WebSocket } from "ws";
import { afterTest, quickly } from "./helpers.ts";

export function socketClient(options: WebSocketClientOptions): ClosableSubscriptionClient {
  const client = createWebSocketClient({
    webSocketImpl: WebSocket,
    reconnect: quickly,
    ...options,
  });
  afterTest(client.close);
  return client;
}

export function sseClient(options: SSEClientOptions): ClosableSubscriptionClient {
  const client = createSSEClient({ reconnect: quickly, ...options });
  afterTest(client.close);
  return client;
}
