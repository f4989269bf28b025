// What a transport implements. A client deals in JSON: `execute` and `subscribe` marshal the
// variables before it sees them, and unmarshal the data that it returns.
import type { JSONObject, OperationInfo, OperationKind } from "./operation.js";

/** Header names and values, in any of the forms that `fetch` takes. */
export type HeadersInput = Headers | Record<string, string> | [name: string, value: string][];

/** Options for one call. */
export interface RequestOptions {
  /** Aborting it rejects the call with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Added to the client's headers, replacing any of the same name. */
  readonly headers?: HeadersInput | undefined;
  /** Sent as the request's `extensions`. */
  readonly extensions?: JSONObject | undefined;
}

/** One call, with its variables marshaled. */
export interface GraphQLRequest<
  TKind extends OperationKind = OperationKind,
> extends RequestOptions {
  readonly operation: OperationInfo<TKind>;
  readonly variables: JSONObject;
}

/** An entry of a response's `errors`, with every key that the server sent. */
export interface GraphQLErrorEntry {
  readonly message: string;
  readonly locations?: readonly { readonly line: number; readonly column: number }[];
  readonly path?: readonly (string | number)[];
  readonly extensions?: JSONObject;
  readonly [key: string]: unknown;
}

/** A server's answer, with `data` still as JSON. */
export interface GraphQLResponse {
  readonly data?: unknown;
  readonly errors?: readonly GraphQLErrorEntry[] | undefined;
  readonly extensions?: JSONObject | undefined;
  /** The HTTP status, where the transport has one. */
  readonly status?: number | undefined;
  readonly headers?: Headers | undefined;
}

/** Runs queries and mutations. */
export interface Client {
  /** Resolves to any GraphQL response, even one with errors, and rejects if there is none. */
  readonly request: (request: GraphQLRequest<"query" | "mutation">) => Promise<GraphQLResponse>;
}

/** Runs subscriptions. */
export interface SubscriptionClient {
  /** Yields a response for each event. Ending the iteration unsubscribes. */
  readonly subscribe: (request: GraphQLRequest<"subscription">) => AsyncIterable<GraphQLResponse>;
}
