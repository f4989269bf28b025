// When to try again. Shared by `withRetry` and the subscription clients.
import { GraphQLResponseError, HTTPError, NetworkError } from "./errors.js";

export interface RetryOptions {
  /** How many more tries follow a failure: 3 for a query and 5 for a connection, by default. */
  readonly retries?: number | undefined;
  /** Milliseconds before the first retry, doubled for each one after it. 250 by default. */
  readonly initialDelay?: number | undefined;
  /** The longest wait, 30,000 ms by default. A longer `Retry-After` ends the retries. */
  readonly maxDelay?: number | undefined;
}

export function isTransientStatus(status: number | undefined): boolean {
  return [408, 429, 500, 502, 503, 504].includes(status ?? 0);
}

export function isTransient(error: unknown): boolean {
  return error instanceof HTTPError || error instanceof GraphQLResponseError
    ? isTransientStatus(error.status)
    : error instanceof NetworkError;
}

/** The wait that a reply's `Retry-After` asks for, given in seconds or as a date. */
function requestedDelay(failure: unknown): number {
  const value = (failure as { headers?: Headers } | undefined)?.headers?.get("retry-after") ?? "";
  return (/^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** Milliseconds to wait after `failure`, an error or a response, or `undefined` to give up. */
export function retryDelay(
  failure: unknown,
  retriesSoFar: number,
  { retries, initialDelay = 250, maxDelay = 30_000 }: RetryOptions,
  defaultRetries: number,
): number | undefined {
  const requested = requestedDelay(failure);
  if (retriesSoFar >= (retries ?? defaultRetries) || requested > maxDelay) return undefined;
  const backoff = Math.min(initialDelay * 2 ** Math.min(retriesSoFar, 30), maxDelay);
  // Spread out, so that clients which failed together do not come back together.
  return Math.max(requested, backoff * (1 - Math.random() / 4));
}
