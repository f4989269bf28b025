import { ApolloClient, ApolloLink, InMemoryCache, Scalar } from "@apollo/client";
import { parse } from "graphql";
import { of } from "rxjs";
import { FLAT_QUERY } from "./reply.ts";
import type { Decode } from "./serve.ts";

declare module "@apollo/client" {
  namespace ApolloCache {
    interface Scalars {
      DateTime: { serialized: string; parsed: Date };
    }
  }
}

/** With `no-cache` it converts scalars without normalising the result, which is its fastest way. */
export function apolloClientDecoder(): Decode {
  const DateTime = new Scalar<string, Date>({
    parse: (text) => new Date(text),
    serialize: (date) => date.toISOString(),
  });
  const client = new ApolloClient({
    cache: new InMemoryCache({
      scalars: { DateTime },
      typePolicies: { Issue: { fields: { createdAt: { scalar: "DateTime" } } } },
    }),
    link: new ApolloLink((operation) => of(JSON.parse(operation.getContext()["text"] as string))),
  });
  const query = parse(FLAT_QUERY);
  return async (text) =>
    (await client.query({ query, fetchPolicy: "no-cache", context: { text } })).data;
}
