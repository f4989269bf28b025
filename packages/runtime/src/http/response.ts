import type { GraphQLResponse } from "../client.js";
import { HTTPError, NetworkError } from "../errors.js";
import type { OperationInfo } from "../operation.js";
import { toResponse } from "../result.js";

export const defaultMaxResponseBytes: number = 67_108_864;

export async function readBody(
  reply: Response,
  maxBytes: number = defaultMaxResponseBytes,
): Promise<string> {
  const text = await readText(reply, maxBytes).catch((cause: unknown) => {
    throw new NetworkError(cause);
  });
  if (text === undefined) throw tooLarge(reply, maxBytes);
  return text;
}

export function tooLarge(reply: Response, maxBytes: number): HTTPError {
  return new HTTPError(reply, "", `over the maxResponseBytes limit of ${maxBytes}`);
}

/**
 * The text decides what is a GraphQL response, not the media type or the status: servers send
 * GraphQL errors under either media type with any status.
 */
export function parseResponse(
  reply: Response,
  text: string,
  operation: OperationInfo,
): GraphQLResponse {
  let response: GraphQLResponse | undefined;
  try {
    response = toResponse(JSON.parse(text));
  } catch {
    // Reported below, with the body.
  }
  if (!response || !(reply.ok || response.errors?.length)) throw new HTTPError(reply, text);
  operation.exactIntegers?.restore(response, text);
  return { ...response, status: reply.status, headers: reply.headers };
}

/** Stops at `maxBytes` and gives `undefined`. The caller's abort then drops the connection. */
async function readText(reply: Response, maxBytes: number): Promise<string | undefined> {
  if (Number(reply.headers.get("content-length")) > maxBytes) return undefined;
  const reader = reply.body?.getReader?.();
  // React Native and node-fetch have no web stream to count.
  if (!reader) return reply.text();

  const decoder = new TextDecoder();
  let text = "";
  for (let bytes = 0; bytes <= maxBytes;) {
    const { done, value } = await reader.read();
    text += decoder.decode(value, { stream: !done });
    if (done) return text;
    bytes += value.length;
  }
  return undefined;
}
