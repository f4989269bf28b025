// urql clients whose network is graphql-js.
import { cacheExchange, Client, fetchExchange } from "@urql/core";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { executeSync, parse, validate } from "graphql";
import { checkExchange, convertExchange } from "typeqlient/urql";

export const URL = "http://127.0.0.1/graphql";

export const CACHES = [
  ["the document cache", () => cacheExchange],
  ["graphcache", (options = {}) => graphcache({ logger() {}, ...options })],
] as const;

/** `tamper` changes a reply on its way out. */
export function network(schema, resolvers) {
  const net = {
    requests: [] as { query: string; variables: unknown }[],
    tamper: (reply) => reply,
    fetch: async (_url, init) => {
      const { query, variables } = JSON.parse(init.body);
      net.requests.push({ query, variables });
      const document = parse(query);
      const errors = validate(schema, document);
      const reply = errors.length
        ? { errors }
        : executeSync({ schema, document, variableValues: variables, ...resolvers });
      return Response.json(net.tamper(JSON.parse(JSON.stringify(reply))));
    },
  };
  return net;
}

export function clientOf(net, caches, below = [], convert = convertExchange) {
  return new Client({
    url: URL,
    fetch: net.fetch,
    preferGetMethod: false,
    exchanges: [convert, ...caches, checkExchange, ...below, fetchExchange],
  });
}
