// Operation constants as the generator writes them, with marshalers that change nothing.
import { createHash } from "node:crypto";
import {
  persistedDocuments,
  type JSONObject,
  type Operation,
  type OperationKind,
  type PersistedOperation,
  type TrustedOperation,
} from "typeqlient/runtime";

function operation<TKind extends OperationKind>(
  kind: TKind,
  name: string,
  rest: string,
): Operation<JSONObject, JSONObject, TKind> {
  return {
    name,
    kind,
    query: `${kind} ${name}${rest}`,
    marshalVariables: (variables) => variables,
    unmarshalResponse: (json) => json as JSONObject,
  };
}

export const Echo = operation("query", "Echo", "($value:JSON){echo(value:$value)}");
export const Broken = operation("query", "Broken", "{echo(value:1) broken}");
export const Invalid = operation("query", "Invalid", "{nonesuch}");
export const Bump = operation("mutation", "Bump", "{bump}");
export const Describe = operation("mutation", "Describe", "($value:JSON){describe(value:$value)}");
export const Count = operation("subscription", "Count", "($to:Int!){count(to:$to)}");
export const Feed = operation("subscription", "Feed", "($topic:String){feed(topic:$topic)}");
export const InvalidFeed = operation("subscription", "InvalidFeed", "{nonesuch}");

export function persisted<TKind extends OperationKind>(
  plain: Operation<JSONObject, JSONObject, TKind>,
): PersistedOperation<JSONObject, JSONObject, TKind> {
  const sha256 = createHash("sha256").update(plain.query).digest("hex");
  return { ...plain, sha256, persistedDocuments };
}

export function hashOnly<TKind extends OperationKind>(
  plain: Operation<JSONObject, JSONObject, TKind>,
): TrustedOperation<JSONObject, JSONObject, TKind> {
  const { query: _, ...trusted } = persisted(plain);
  return trusted;
}
