import type { GraphQLRequest } from "./client.js";
import type { JSONObject } from "./operation.js";

/** A request as it goes on the wire, under the names that GraphQL over HTTP gives its parts. */
export interface RequestParameters {
  readonly query?: string | undefined;
  readonly documentId?: string;
  readonly operationName: string;
  readonly variables: JSONObject;
  readonly extensions?: JSONObject | undefined;
}

export function parametersOf({
  operation,
  variables,
  extensions,
}: GraphQLRequest): RequestParameters {
  return { query: operation.query, operationName: operation.name, variables, extensions };
}
