import type { ClosableSubscriptionClient } from "./subscriptions/options.js";
import { createSubscriptionClient } from "./subscriptions/subscription-client.js";
import type { WebSocketClientOptions } from "./websocket/options.js";
import { createWebSocketTransport } from "./websocket/transport.js";

export type { ClosableSubscriptionClient, WebSocketClientOptions };

/** Makes a client whose subscriptions share one WebSocket, opened when the first is read. */
export function createWebSocketClient(options: WebSocketClientOptions): ClosableSubscriptionClient {
  return createSubscriptionClient(createWebSocketTransport(options), options);
}
