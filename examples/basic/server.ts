// An ordinary GraphQL server, which knows nothing of typeqlient.
import { readFileSync } from "node:fs";
import { createSchema, createYoga } from "graphql-yoga";
import { serve, type Server } from "../serve.ts";

const users = [{ login: "ada", name: "Ada Lovelace", createdAt: "2015-12-10T09:30:00Z" }];
const posts: { id: number; title: string; author: unknown }[] = [];

const findUser = (login: string) => users.find((user) => user.login === login);

const schema = createSchema({
  typeDefs: readFileSync(new URL("schema.graphql", import.meta.url), "utf8"),
  resolvers: {
    Query: {
      user: (_, { login }: { login: string }) => findUser(login),
      search: (_, { text }: { text: string }) => [
        ...users.filter(({ name }) => name.includes(text)),
        ...posts.filter(({ title }) => title.includes(text)),
      ],
    },
    Mutation: {
      createPost: (_, { author, title }: { author: string; title: string }) => {
        const post = { id: posts.length + 1, title, author: findUser(author) };
        posts.push(post);
        return post;
      },
    },
    SearchResult: {
      __resolveType: (result: object) => ("login" in result ? "User" : "Post"),
    },
  },
});

export function startServer(): Promise<Server> {
  return serve(createYoga({ schema, logging: false }).requestListener);
}
