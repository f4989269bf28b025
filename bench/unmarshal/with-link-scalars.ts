import { ApolloClient, ApolloLink, InMemoryCache, type InMemoryCacheConfig } from "@apollo/client";
import { withScalars } from "apollo-link-scalars";
import { buildSchema, parse } from "graphql";
import { firstValueFrom, of } from "rxjs";
import { FLAT_QUERY, SCHEMA } from "./reply.ts";
import type { Decode } from "./serve.ts";

/** Only the links run: the client's own work on a result is not this library's cost. */
export function linkScalarsDecoder(): Decode {
  const DateTime = {
    parseValue: (value: unknown): Date => new Date(value as string),
    serialize: (value: unknown): string => (value as Date).toISOString(),
  };
  const link = ApolloLink.from([
    // Its declarations name Apollo's CommonJS types. The bundle has one copy of Apollo.
    withScalars({ schema: buildSchema(SCHEMA), typesMap: { DateTime } }) as unknown as ApolloLink,
    new ApolloLink((operation) => of(JSON.parse(operation.getContext()["text"] as string))),
  ]);
  // No scalars here, although with-apollo-client.ts declares one to the whole compilation.
  const client = new ApolloClient({ link, cache: new InMemoryCache({} as InMemoryCacheConfig) });
  const query = parse(FLAT_QUERY);
  return async (text) => {
    const results = ApolloLink.execute(link, { query, context: { text } }, { client });
    return ((await firstValueFrom(results)) as { data: unknown }).data;
  };
}
