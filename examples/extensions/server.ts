// A federation subgraph, by hand.
import { readFileSync } from "node:fs";
import { createSchema, createYoga } from "graphql-yoga";
import { serve, type Server } from "../serve.ts";

const maker = { id: 1, name: "Acme" };
const products = [
  { sku: "pen", name: "Pen", stock: 12, tags: ["office"], maker },
  { sku: "ink", name: "Ink", stock: 0, tags: [], maker },
];

interface Representation {
  __typename: "Product" | "Maker";
  sku?: string;
  id?: number;
}

function findEntity({ __typename, sku, id }: Representation): object | undefined {
  const found =
    __typename === "Product"
      ? products.find((product) => product.sku === sku)
      : [maker].find((each) => each.id === id);
  return found && { __typename, ...found };
}

const schema = createSchema({
  typeDefs: [
    readFileSync(new URL("schema.graphql", import.meta.url), "utf8"),
    `scalar _Any
     union _Entity = Product | Maker
     extend type Query { _entities(representations: [_Any!]!): [_Entity]! }`,
  ],
  resolvers: {
    Query: {
      products: () => products,
      _entities: (_, { representations }: { representations: Representation[] }) =>
        representations.map(findEntity),
    },
  },
});

export function startServer(): Promise<Server> {
  return serve(createYoga({ schema, logging: false }).requestListener);
}
