// GraphQL over Server-Sent Events, in its "distinct connections" mode.
import { onAbort, sleep } from "../abort.js";
import { isTransient } from "../backoff.js";
import type { GraphQLRequest, GraphQLResponse } from "../client.js";
import { GraphQLResponseError, HTTPError, NetworkError } from "../errors.js";
import { sendRequest, type HTTPOptions } from "../http/request.js";
import { defaultMaxResponseBytes, parseResponse, readBody, tooLarge } from "../http/response.js";
import { parametersOf } from "../parameters.js";
import {
  defaultConnectTimeout,
  defaultKeepAliveTimeout,
  type SubscriptionOptions,
} from "../subscriptions/options.js";
import { keepConnected, timeoutError, type Attempt } from "../subscriptions/reconnect.js";
import type { Sink, Transport } from "../subscriptions/subscription-client.js";
import { startWatchdog, type Watchdog } from "../subscriptions/watchdog.js";
import { startLimit } from "../timer.js";
import { createEventParser } from "./parser.js";

/** Here `maxResponseBytes` limits each event. */
export interface SSEClientOptions extends HTTPOptions, SubscriptionOptions {}

interface Stream {
  readonly options: SSEClientOptions;
  readonly request: GraphQLRequest;
  readonly sink: Sink;
  readonly attempt: Attempt;
  /** Aborting it drops the connection, and fails the attempt with the reason. */
  readonly controller: AbortController;
}

export function createSSETransport(options: SSEClientOptions): Transport {
  return {
    start: (request, sink) => {
      const connect = (attempt: Attempt): Promise<void> =>
        runStream({ options, request, sink, attempt, controller: new AbortController() });
      keepConnected(connect, isTransient, options, sink.signal).then(sink.complete, sink.fail);
    },
  };
}

/** Resolves only when the server completes the subscription. */
async function runStream(stream: Stream): Promise<void> {
  const { sink, controller } = stream;
  const stopListening = onAbort(sink.signal, (reason) => controller.abort(reason));
  try {
    await new Promise((resolve, reject) => {
      onAbort(controller.signal, reject);
      openStream(stream)
        .then((reply) => readEvents(stream, reply))
        .then(resolve, reject);
    });
  } finally {
    stopListening();
    controller.abort();
  }
}

async function openStream({ options, request, controller }: Stream): Promise<Response> {
  const { operation } = request;
  const { connectTimeout = defaultConnectTimeout } = options;
  const { signal } = controller;
  const timer = startLimit(connectTimeout, () =>
    controller.abort(
      timeoutError(`The server did not accept the connection within ${connectTimeout} ms`),
    ),
  );
  onAbort(signal, () => clearTimeout(timer));

  const parameters =
    operation.persistedDocuments?.parameters(request, options) ?? parametersOf(request);
  const reply = await sendRequest(options, { ...request, signal }, parameters, "text/event-stream");
  if (/^text\/event-stream\b/i.test(reply.headers.get("content-type") ?? "")) {
    // With a bad status, the stream is only there to bring the errors, so the limit stays on.
    if (reply.ok) clearTimeout(timer);
    return reply;
  }

  const text = await readBody(reply, options.maxResponseBytes);
  throwErrors(parseResponse(reply, text, operation));
  throw new HTTPError(reply, text, "not an event stream");
}

async function readEvents(stream: Stream, reply: Response): Promise<void> {
  const { options, request, sink, attempt, controller } = stream;
  const { maxResponseBytes = defaultMaxResponseBytes, keepAliveTimeout = defaultKeepAliveTimeout } =
    options;
  const reader = reply.body?.getReader?.();
  if (!reader) throw new TypeError("Server-Sent Events need a fetch that can stream a body");
  const parse = createEventParser(maxResponseBytes);
  let watchdog: Watchdog | undefined;
  let comments = 0;
  onAbort(controller.signal, () => {
    watchdog?.stop();
    // For a custom `fetch` that ignores its signal.
    reader.cancel().catch(() => {});
  });
  if (reply.ok) attempt.connected();

  for (;;) {
    const chunk = await reader.read().catch((cause: unknown) => {
      throw new NetworkError(cause);
    });
    if (chunk.done) {
      if (!reply.ok) throw new HTTPError(reply, "");
      throw new NetworkError(undefined, "The event stream ended before the subscription completed");
    }
    watchdog?.heard();

    for (const item of parse(chunk.value)) {
      controller.signal.throwIfAborted();
      if (item.kind === "overflow") {
        throw tooLarge(reply, maxResponseBytes);
      } else if (item.kind === "comment") {
        // Silence only counts if the server sends keep-alives. One comment may just open the stream.
        if (++comments !== 2) continue;
        watchdog = startWatchdog(keepAliveTimeout, () =>
          controller.abort(timeoutError(`The server was silent for ${keepAliveTimeout} ms`)),
        );
      } else if (item.type === "complete") {
        if (!reply.ok) throw new HTTPError(reply, "");
        return;
      } else if (item.type === "next" || (item.type === "message" && item.data)) {
        const response = parseResponse(reply, item.data, request.operation);
        if (!reply.ok) throwErrors(response);
        // One chunk can hold more events than the buffer, so let a prompt consumer catch up.
        if (sink.isFull()) await sleep(0, controller.signal);
        attempt.delivered();
        sink.next(response);
      }
    }
  }
}

/** For a response that refuses the subscription, rather than being one of its events. */
function throwErrors({ errors, ...response }: GraphQLResponse): void {
  if (errors?.length) throw new GraphQLResponseError({ ...response, data: undefined, errors });
}
