// The least app that makes one typed call with each client.
import { clientPreset, graphqlRequestSdk, ourPreset, type Generator } from "./generators.ts";
import { GRAPHQL_16_ALIAS } from "./graphql16.ts";

export interface App {
  readonly name: string;
  /** What fills the `out/` beside `source`. */
  readonly generator: Generator;
  readonly source: string;
  readonly alias?: Record<string, string>;
}

// A parsed document, and not the preset's `graphql()`, whose map holds every operation.
export const IMPORT_DOCUMENT = 'import { ShopCountriesDocument } from "./out/graphql";';

export const OUR_APP: App = {
  name: "typeqlient",
  generator: ourPreset,
  source: `import { createClient } from "typeqlient/runtime";
import { shopCountries } from "./out/index";
console.log(await shopCountries(createClient({ url: "/graphql" })));`,
};

export const APPS: readonly App[] = [
  OUR_APP,
  {
    name: "urql (no cache)",
    generator: clientPreset,
    source: `import { Client, fetchExchange } from "@urql/core";
${IMPORT_DOCUMENT}
const client = new Client({ url: "/graphql", exchanges: [fetchExchange] });
console.log(await client.query(ShopCountriesDocument, {}).toPromise());`,
  },
  {
    name: "graphql-request (graphql 16)",
    generator: clientPreset,
    alias: GRAPHQL_16_ALIAS,
    source: `import { GraphQLClient } from "graphql-request";
${IMPORT_DOCUMENT}
console.log(await new GraphQLClient("/graphql").request(ShopCountriesDocument));`,
  },
  {
    name: "graphql-request SDK (graphql 16)",
    generator: graphqlRequestSdk,
    alias: GRAPHQL_16_ALIAS,
    source: `import { GraphQLClient } from "graphql-request";
import { getSdk } from "./out/index";
console.log(await getSdk(new GraphQLClient("/graphql")).ShopCountries());`,
  },
  {
    name: "Apollo Client",
    generator: clientPreset,
    source: `import { ApolloClient, HttpLink, InMemoryCache } from "@apollo/client";
${IMPORT_DOCUMENT}
const link = new HttpLink({ uri: "/graphql" });
const client = new ApolloClient({ link, cache: new InMemoryCache() });
console.log(await client.query({ query: ShopCountriesDocument }));`,
  },
];
