import { onAbort } from "../abort.js";
import type { Client, GraphQLRequest, GraphQLResponse } from "../client.js";
import { parametersOf, type RequestParameters } from "../parameters.js";
import { startLimit } from "../timer.js";
import { sendRequest, type HTTPOptions } from "./request.js";
import { parseResponse, readBody } from "./response.js";

export interface ClientOptions extends HTTPOptions {
  /** Milliseconds that a whole call may take before it rejects with a `TimeoutError`. */
  readonly timeout?: number | undefined;
}

const accept = "application/graphql-response+json, application/json;q=0.9";

/** Makes a client that speaks GraphQL over HTTP. */
export function createClient(options: ClientOptions): Client {
  return {
    request: (request) =>
      withDeadline(request.signal, options.timeout, (signal) =>
        exchange(options, { ...request, signal }),
      ),
  };
}

async function exchange(
  options: ClientOptions,
  request: GraphQLRequest & { readonly signal: AbortSignal },
): Promise<GraphQLResponse> {
  const { operation } = request;
  if (options.method === "GET" && operation.kind === "mutation") {
    throw new TypeError("A mutation cannot be sent with GET");
  }
  const send = async (parameters: RequestParameters, via = options): Promise<GraphQLResponse> => {
    const reply = await sendRequest(via, request, parameters, accept);
    return parseResponse(reply, await readBody(reply, options.maxResponseBytes), operation);
  };
  return operation.persistedDocuments?.send(request, options, send) ?? send(parametersOf(request));
}

/** Rejects on time even if `run` ignores its signal, as a headers function or a `fetch` may. */
function withDeadline<T>(
  signal: AbortSignal | undefined,
  timeout: number | undefined,
  run: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const fail = (reason: unknown): void => {
      clearTimeout(timer);
      reject(reason);
      controller.abort(reason);
    };
    const timer = startLimit(timeout, () =>
      fail(new DOMException(`Timed out after ${timeout} ms`, "TimeoutError")),
    );
    const stopListening = onAbort(signal, fail);
    void run(controller.signal)
      .finally(() => {
        clearTimeout(timer);
        stopListening();
      })
      .then(resolve, fail);
  });
}
