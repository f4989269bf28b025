import { readFileSync } from "node:fs";
import { createSchema, createYoga } from "graphql-yoga";
import { serve, type Server } from "../../serve.ts";
import { createResolvers } from "./resolvers.ts";
import { Store } from "./store.ts";

export function startServer(databaseFile: string): Promise<Server> {
  const schema = createSchema({
    typeDefs: readFileSync(new URL("../schema.graphql", import.meta.url), "utf8"),
    resolvers: createResolvers(new Store(databaseFile)),
  });
  return serve(createYoga({ schema, logging: false }).requestListener);
}
