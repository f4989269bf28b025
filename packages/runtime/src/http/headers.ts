import type { HeadersInput } from "../client.js";

/** Headers, or a function that gives fresh ones each time they are needed. */
export type HeadersSource =
  | HeadersInput
  | (() => HeadersInput | undefined | PromiseLike<HeadersInput | undefined>);

/**
 * Merges headers by their lower-case names, the last one winning. The result is a plain object,
 * so that a custom `fetch` can spread it.
 */
export async function mergeHeaders(
  ...sources: (HeadersSource | undefined)[]
): Promise<Record<string, string>> {
  const merged: Record<string, string> = {};
  for (const source of sources) {
    const headers = typeof source === "function" ? await source() : source;
    try {
      new Headers(headers).forEach((value, name) => (merged[name] = value));
    } catch {
      // The platform's own error quotes the value, which may be a token.
      throw new TypeError("Invalid request header");
    }
  }
  return merged;
}
