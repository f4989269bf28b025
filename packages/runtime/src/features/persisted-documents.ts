// Operations sent by hash: trusted documents, which have no text to send, and automatic persisted
// queries, which send it when the server asks.
import type { GraphQLErrorEntry, GraphQLRequest, GraphQLResponse } from "../client.js";
import { HTTPError } from "../errors.js";
import type { HTTPOptions } from "../http/request.js";
import { parametersOf, type RequestParameters } from "../parameters.js";

export interface PersistedDocumentOptions {
  /**
   * Where a `hash-only` operation puts its hash: in `extensions.persistedQuery.sha256Hash` (the
   * default), or in `documentId` as `sha256:<hex>`, as the draft of GraphQL over HTTP has it.
   */
  readonly sendHashAs?: "persistedQuery" | "documentId" | undefined;
}

type Send = (parameters: RequestParameters, via?: HTTPOptions) => Promise<GraphQLResponse>;

/** The options of each client whose server turned out not to persist queries. */
const unsupported: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Encoding can triple a text, and many servers refuse a URL of more than 8 KB. */
const longestTextForURL = 2000;

const notFound = /^persisted_?query_?not_?found$/i;
const notSupported = /^persisted_?query_?not_?supported$/i;
/** How servers that have never heard of persisted queries word a request with no text. */
const textMissing =
  /^(must provide (a )?query|missing query|no query|no operation provided)|non-empty `query`|query (string|attribute) must be specified/i;

function withHash(request: GraphQLRequest): RequestParameters {
  const persistedQuery = { version: 1, sha256Hash: request.operation.sha256 };
  return { ...parametersOf(request), extensions: { ...request.extensions, persistedQuery } };
}

/** What to send when there is only one try: the text if there is any, or else the hash. */
function parameters(request: GraphQLRequest, options: PersistedDocumentOptions): RequestParameters {
  const { query, sha256 } = request.operation;
  if (query !== undefined) return parametersOf(request);
  return options.sendHashAs === "documentId"
    ? { ...parametersOf(request), documentId: `sha256:${sha256}` }
    : withHash(request);
}

/** Whether the server says that it ran nothing, for a reason that `pattern` matches. */
function refused({ data, errors = [] }: GraphQLResponse, pattern: RegExp): boolean {
  const matches = ({ message, extensions }: GraphQLErrorEntry): boolean =>
    [message, extensions?.["code"]].some((text) => typeof text === "string" && pattern.test(text));
  // An error with a path is a resolver's, so the operation did run.
  return data == null && !errors.some((error) => error.path?.length) && errors.some(matches);
}

async function send(
  request: GraphQLRequest,
  options: HTTPOptions,
  sendOnce: Send,
): Promise<GraphQLResponse> {
  const { query, kind, uploads } = request.operation;
  // Trying the hash first could upload the files twice.
  if (query === undefined || unsupported.has(options) || uploads?.hasFiles(request.variables)) {
    return sendOnce(parameters(request, options));
  }

  // A query is safe to repeat, so any "bad request" is worth a try with the text. A mutation is
  // repeated only when the server says that it had no text to run.
  const mayLackText = (status: number | undefined): boolean => kind === "query" && status === 400;
  const via: HTTPOptions =
    query.length > longestTextForURL ? { ...options, method: "POST" } : options;

  const first = await sendOnce({ ...withHash(request), query: undefined }).catch(
    (error: unknown) => {
      if (error instanceof HTTPError && mayLackText(error.status)) return undefined;
      throw error;
    },
  );
  if (first) {
    if (refused(first, notFound)) return sendOnce(withHash(request), via);
    const needsText = refused(first, notSupported) || refused(first, textMissing);
    if (!needsText && !mayLackText(first.status)) return first;
  }

  const second = await sendOnce(parametersOf(request), via);
  // Only data shows that the hash was the trouble, rather than the variables.
  if (second.data != null) unsupported.add(options);
  return second;
}

/** For generated code: sends an operation by its `sha256`. */
export const persistedDocuments = { parameters, send } as const;
