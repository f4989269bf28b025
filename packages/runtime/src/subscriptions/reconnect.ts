import { sleep } from "../abort.js";
import { retryDelay } from "../backoff.js";
import { NetworkError } from "../errors.js";
import type { SubscriptionOptions } from "./options.js";

/** What one try at a connection reports while it lasts. */
export interface Attempt {
  readonly connected: () => void;
  readonly delivered: () => void;
}

const defaultRetries = 5;
/** A quiet connection that lasted this long was a success, however it ended. */
const stableAfter = 10_000;

/**
 * Runs `connect` until it resolves, again after each failure that `canRetry` allows. Rejects with
 * the last failure when the retries run out, or with the signal's reason.
 */
export async function keepConnected(
  connect: (attempt: Attempt) => Promise<void>,
  canRetry: (error: unknown) => boolean,
  options: SubscriptionOptions,
  signal: AbortSignal,
): Promise<void> {
  let retries = 0;
  let wasConnected = false;
  for (;;) {
    let connectedAt = Infinity;
    try {
      return await connect({
        connected: () => {
          connectedAt = Date.now();
          // In a task of its own, so that what it throws is not taken for a failed connection.
          if (wasConnected && options.onReconnect) queueMicrotask(options.onReconnect);
          wasConnected = true;
        },
        // Connecting alone does not reset the count, or a server that accepts and then drops every
        // connection would be retried for ever.
        delivered: () => {
          retries = 0;
        },
      });
    } catch (error) {
      if (Date.now() - connectedAt > stableAfter) retries = 0;
      const delay = retryDelay(error, retries++, options.reconnect ?? {}, defaultRetries);
      if (delay === undefined || !canRetry(error)) throw error;
      await sleep(delay, signal);
    }
  }
}

/** A server that is too slow counts as a lost connection, so it is retried like one. */
export function timeoutError(message: string): NetworkError {
  return new NetworkError(new DOMException(message, "TimeoutError"), message);
}
