import type { PersistedDocumentOptions } from "../features/persisted-documents.js";
import type { HeadersSource } from "../http/headers.js";
import type { SubscriptionOptions } from "../subscriptions/options.js";
import type { WebSocketConstructor } from "./socket.js";

type ConnectionParams = object | undefined;

export interface WebSocketClientOptions extends SubscriptionOptions, PersistedDocumentOptions {
  /** A function runs for each connection. */
  readonly url: string | URL | (() => string | URL | PromiseLike<string | URL>);
  /** The payload of `connection_init`. A function runs for each connection. */
  readonly connectionParams?:
    | ConnectionParams
    | (() => ConnectionParams | PromiseLike<ConnectionParams>);
  /** Headers for the upgrade request, which browsers cannot send. */
  readonly headers?: HeadersSource | undefined;
  /** `graphql-transport-ws` by default. `graphql-ws` is that of subscriptions-transport-ws. */
  readonly protocol?: "graphql-transport-ws" | "graphql-ws" | undefined;
  /** Used in place of the global `WebSocket`, which Node 20 lacks. */
  readonly webSocketImpl?: WebSocketConstructor | undefined;
}
