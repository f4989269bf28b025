// The ways in which a socket fails, and which of them are worth another connection.
import { CloseCode } from "graphql-ws/client";
import { NetworkError } from "../errors.js";
import { isObject } from "../result.js";

/** A failure that another connection would only meet again. */
const permanentFailures: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function canReconnect(error: unknown): boolean {
  return error instanceof NetworkError && !permanentFailures.has(error);
}

function permanent(error: NetworkError): NetworkError {
  permanentFailures.add(error);
  return error;
}

export function closeError(code: number, reason: string, accepted: boolean): NetworkError {
  const error = new NetworkError(
    { code, reason },
    `The WebSocket closed with code ${code}${reason && `: ${reason}`}`,
  );
  const refusals: number[] = [
    // A protocol error, unsupported data, bad text, a breach of policy, too large a message.
    1002,
    1003,
    1007,
    1008,
    1009,
    CloseCode.BadRequest,
    CloseCode.Unauthorized,
    CloseCode.SubprotocolNotAcceptable,
    CloseCode.SubscriberAlreadyExists,
    CloseCode.TooManyInitialisationRequests,
    CloseCode.InternalServerError,
    // Later on it means that a token has expired, and a new connection brings a fresh one.
    ...(accepted ? [] : [CloseCode.Forbidden]),
  ];
  return refusals.includes(code) ? permanent(error) : error;
}

export function refusalError(payload: unknown): NetworkError {
  const reason = isObject(payload) ? payload["message"] : payload;
  const detail = typeof reason === "string" ? `: ${reason}` : "";
  return permanent(new NetworkError(payload, `The server refused the connection${detail}`));
}

export function protocolError(protocolName: string, cause: unknown): NetworkError {
  return permanent(new NetworkError(cause, `The server broke the ${protocolName} protocol`));
}
