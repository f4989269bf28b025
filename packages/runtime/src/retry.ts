import { sleep } from "./abort.js";
import { isTransient, isTransientStatus, retryDelay, type RetryOptions } from "./backoff.js";
import type { Client } from "./client.js";

const defaultRetries = 3;

function isTimeout(error: unknown): boolean {
  return (error as Error | undefined)?.name === "TimeoutError";
}

/**
 * Wraps a client so that a query is tried again after a network failure, a timeout or a status
 * that may pass. A mutation never is, because it may have run.
 */
export function withRetry(client: Client, options: RetryOptions = {}): Client {
  return {
    request: async (request) => {
      if (request.operation.kind !== "query") return client.request(request);
      for (let retries = 0; ; retries++) {
        let delay: number | undefined;
        try {
          const response = await client.request(request);
          if (response.data == null && isTransientStatus(response.status)) {
            delay = retryDelay(response, retries, options, defaultRetries);
          }
          if (delay === undefined) return response;
        } catch (error) {
          if (isTransient(error) || isTimeout(error)) {
            delay = retryDelay(error, retries, options, defaultRetries);
          }
          if (delay === undefined) throw error;
        }
        // This is also where the caller's own `AbortSignal.timeout` ends the retries.
        await sleep(delay, request.signal);
      }
    },
  };
}
