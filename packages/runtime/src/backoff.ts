// When to try again. Shared by `withRetry` and the subscription clients.
import { GraphQLResponseError, HTTPError, NetworkError } from "./errors.js";
import type { GraphQLResponse } from "./messages.js";
import { requestedDelay } from "./retry-after.js";

/**
 * What went wrong: an error, or a response that has `errors`. The parts of a response can be read
 * from either, and are `undefined` where an error lacks them.
 */
export type RetryFailure = GraphQLResponse & Partial<Error>;

/** Whether to try again, or the milliseconds to wait first. Nothing leaves it to the default. */
export type RetryDecision = boolean | number | undefined | void;

export interface RetryOptions {
  /** The most tries that follow a failure. 3 for a query, by default. */
  readonly retries?: number | undefined;
  /** Milliseconds before the first retry, doubled for each one after it. 250 by default. */
  readonly initialDelay?: number | undefined;
  /** The longest wait, 30,000 ms by default. A longer `Retry-After` ends the retries. */
  readonly maxDelay?: number | undefined;
  /**
   * Decides about each failure while `retries` last. `attempt` is the try that failed, from 1.
   * It is never asked about a mutation.
   */
  readonly shouldRetry?:
    | ((failure: RetryFailure, attempt: number) => RetryDecision | PromiseLike<RetryDecision>)
    | undefined;
}

/** Whether a reply says that the trouble may pass, by its status or with `Retry-After`. */
export function isTransientReply(reply: GraphQLResponse): boolean {
  return (
    [408, 429, 500, 502, 503, 504].includes(reply.status ?? 0) ||
    requestedDelay(reply) !== undefined
  );
}

export function isTransient(error: unknown): boolean {
  return error instanceof HTTPError || error instanceof GraphQLResponseError
    ? isTransientReply(error)
    : error instanceof NetworkError;
}

function backoff(
  retriesSoFar: number,
  { initialDelay = 250, maxDelay = 30_000 }: RetryOptions,
): number {
  const longest = Math.min(initialDelay * 2 ** Math.min(retriesSoFar, 30), maxDelay);
  // Spread out, so that clients which failed together do not come back together.
  return longest * (1 - Math.random() / 4);
}

/** The default wait after `failure`, an error or a response, or `undefined` to give up. */
function retryDelay(
  failure: unknown,
  retriesSoFar: number,
  options: RetryOptions,
  defaultRetries: number,
): number | undefined {
  const { retries = defaultRetries, maxDelay = 30_000 } = options;
  const requested = requestedDelay(failure) ?? 0;
  if (retriesSoFar >= retries || requested > maxDelay) return undefined;
  return Math.max(requested, backoff(retriesSoFar, options));
}

/**
 * Milliseconds to wait after try number `attempt` (from 1) failed, or `undefined` to give up.
 * `shouldRetry` decides, and `defaults.retry` where it has no opinion.
 */
export async function decideRetry(
  failure: unknown,
  attempt: number,
  options: RetryOptions,
  defaults: { readonly retry: boolean; readonly retries: number },
): Promise<number | undefined> {
  if (attempt > (options.retries ?? defaults.retries)) return undefined;
  const decision = await options.shouldRetry?.(failure as RetryFailure, attempt);
  // `NaN` is what a sum gives when the server left out a number, so it counts as a plain yes.
  if (decision === true || Number.isNaN(decision)) {
    return Math.max(requestedDelay(failure) ?? 0, backoff(attempt - 1, options));
  }
  if (typeof decision === "number") return Math.max(decision, 0);
  if (decision === false || !defaults.retry) return undefined;
  return retryDelay(failure, attempt - 1, options, defaults.retries);
}
