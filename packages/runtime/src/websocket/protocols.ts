// The two subprotocols, reduced to what a connection needs. The legacy one is translated into the
// messages of the current one, which graphql-ws defines and validates.
import { MessageType, validateMessage, type Message } from "graphql-ws/client";
import { isObject } from "../result.js";

export type ProtocolName = "graphql-transport-ws" | "graphql-ws";

/** The legacy protocol's messages that have no counterpart. */
type LegacyMessage =
  | { readonly type: "ka" }
  | { readonly type: "connection_error"; readonly payload?: unknown };

export type ServerMessage = Message | LegacyMessage;

export interface Protocol {
  readonly name: ProtocolName;
  readonly subscribeType: string;
  readonly unsubscribeType: string;
  /** What the client says before it closes the socket. */
  readonly farewellType?: string;
  readonly canPing: boolean;
  /** Throws if `json` breaks the protocol. Gives `undefined` for a message to ignore. */
  readonly read: (json: unknown) => ServerMessage | undefined;
}

/** Legacy servers send one error, a list, `{ errors }` or a string. */
function legacyErrors(payload: unknown): unknown[] {
  const errors = isObject(payload) ? (payload["errors"] ?? payload) : payload;
  return [errors].flat().map((error) => {
    if (typeof error === "string") return { message: error };
    return { message: "The server ended the subscription", ...(isObject(error) && error) };
  });
}

function readLegacy(json: unknown): ServerMessage | undefined {
  if (!isObject(json)) return validateMessage(json);
  switch (json["type"]) {
    case "ka":
    case "connection_error":
      return json as LegacyMessage;
    case "connection_ack":
      return { type: MessageType.ConnectionAck };
    case "data":
      return validateMessage({ ...json, type: MessageType.Next });
    case "error":
      // Without an id, it is about the connection.
      return json["id"]
        ? validateMessage({ ...json, payload: legacyErrors(json["payload"]) })
        : { type: "connection_error", payload: json["payload"] };
    case "complete":
      return validateMessage(json);
    default:
      // Its servers add messages of their own, such as `start_ack`.
      return undefined;
  }
}

export function protocolNamed(name: ProtocolName): Protocol {
  switch (name) {
    case "graphql-transport-ws":
      return {
        name,
        subscribeType: MessageType.Subscribe,
        unsubscribeType: MessageType.Complete,
        canPing: true,
        read: validateMessage,
      };
    case "graphql-ws":
      return {
        name,
        subscribeType: "start",
        unsubscribeType: "stop",
        farewellType: "connection_terminate",
        canPing: false,
        read: readLegacy,
      };
    default:
      throw new TypeError('The protocol must be "graphql-transport-ws" or "graphql-ws"');
  }
}
