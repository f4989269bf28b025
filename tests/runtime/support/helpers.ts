import { setTimeout as delay } from "node:timers/promises";
import { afterEach } from "@jest/globals";

const cleanups: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

export function afterTest(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

/** Replaces globals until the end of the test. */
export function setGlobals(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    const original = Object.getOwnPropertyDescriptor(globalThis, name);
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
    afterTest(() =>
      original
        ? Object.defineProperty(globalThis, name, original)
        : Reflect.deleteProperty(globalThis, name),
    );
  }
}

export async function until(condition: () => boolean): Promise<void> {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 4000) throw new Error(`Never came true: ${condition.toString()}`);
    await delay(5);
  }
}

/** The error of a promise that must reject, and with an instance of `type`. */
export async function failure<T>(
  promise: Promise<unknown>,
  type: abstract new (...parameters: never[]) => T,
): Promise<T> {
  const value = await promise.then(
    () => "no error",
    (error: unknown) => error,
  );
  if (value instanceof type) return value;
  throw new Error(`Expected ${type.name}, got ${String(value)}`, { cause: value });
}

export async function collect<T>(events: AsyncIterable<T>, into: T[] = []): Promise<T[]> {
  for await (const event of events) into.push(event);
  return into;
}

export interface SentRequest {
  readonly url: URL;
  readonly method: string | undefined;
  readonly headers: Record<string, string>;
  readonly body: unknown;
}

/** A real `fetch` that keeps what it sends, with a JSON body parsed. */
export function recorder(): {
  sent: SentRequest[];
  fetch: (url: string, init: RequestInit) => Promise<Response>;
} {
  const sent: SentRequest[] = [];
  return {
    sent,
    fetch: (url, init) => {
      const { method, body } = init;
      const headers = init.headers as Record<string, string>;
      sent.push({
        url: new URL(url),
        method,
        headers,
        body: typeof body === "string" ? JSON.parse(body) : body,
      });
      return fetch(url, init);
    },
  };
}

/** Reconnects at once, so that tests need not wait. */
export const quickly = { initialDelay: 1 };
