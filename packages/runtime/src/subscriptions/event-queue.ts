import type { GraphQLResponse } from "../client.js";

type Read = IteratorResult<GraphQLResponse, undefined>;

/** Stands between a transport, which pushes, and one consumer, who pulls at its own pace. */
export interface EventQueue {
  readonly size: () => number;
  readonly push: (response: GraphQLResponse) => void;
  /** Ends the queue after the events that it holds: with `failure.error`, or else as complete. */
  readonly end: (failure?: { readonly error: unknown }) => void;
  /** Drops the events that it holds, and any error that was to follow them. */
  readonly discard: () => void;
  readonly next: () => Promise<Read>;
}

export function createEventQueue(): EventQueue {
  // Two stacks, because `shift` on a long array copies it.
  let incoming: GraphQLResponse[] = [];
  let outgoing: GraphQLResponse[] = [];
  const waitingReads: ((read: Read | Promise<Read>) => void)[] = [];
  let ended = false;
  let pendingFailure: { readonly error: unknown } | undefined;

  async function readEnd(): Promise<Read> {
    const failure = pendingFailure;
    pendingFailure = undefined;
    if (failure) throw failure.error;
    return { done: true, value: undefined };
  }

  return {
    size: () => incoming.length + outgoing.length,
    push: (value) => {
      const resolve = waitingReads.shift();
      if (resolve) resolve({ done: false, value });
      else incoming.push(value);
    },
    end: (failure) => {
      ended = true;
      pendingFailure = failure;
      for (const resolve of waitingReads.splice(0)) resolve(readEnd());
    },
    discard: () => {
      incoming = [];
      outgoing = [];
      pendingFailure = undefined;
    },
    next: () => {
      if (outgoing.length === 0) [incoming, outgoing] = [outgoing, incoming.reverse()];
      const value = outgoing.pop();
      if (value) return Promise.resolve({ done: false, value });
      return ended ? readEnd() : new Promise((resolve) => waitingReads.push(resolve));
    },
  };
}
