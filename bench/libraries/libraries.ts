// What is measured for each UI library, without us and with us.
import { IMPORT_DOCUMENT, type App } from "../support/apps.ts";
import { clientPreset, ourPreset, type Generator } from "../support/generators.ts";

export interface Library {
  readonly name: string;
  /** Our generator, set up for it. */
  readonly generator: Generator;
  /** The least app that makes one typed call. */
  readonly apps: Readonly<Record<"without" | "with", Pick<App, "generator" | "source">>>;
  /** Code for `Contender.source`. */
  readonly decoders: Readonly<Record<"without" | "with", string>>;
}

function withAdapter(adapter: string): Generator {
  return {
    ...ourPreset,
    name: `typeqlient for ${adapter}`,
    config: { ...ourPreset.config, adapter },
  };
}

const forApollo = withAdapter("apollo");
const forUrql = withAdapter("urql");

const DECODER = `import * as clients from "../libraries/clients.ts";
import * as api from "generated";
import { parse } from "graphql";
import { FLAT_QUERY } from "./reply.ts";`;

function apolloApp(imports: string, config: string, link: string): string {
  return `import { ApolloClient, HttpLink, InMemoryCache } from "@apollo/client";
${imports}
const http = new HttpLink({ uri: "/graphql" });
const client = new ApolloClient({ link: ${link}, cache: new InMemoryCache(${config}) });
console.log(await client.query({ query: ShopCountriesDocument }));`;
}

function urqlApp(imports: string, exchanges: string): string {
  return `import { cacheExchange, Client, fetchExchange } from "@urql/core";
${imports}
const client = new Client({ url: "/graphql", exchanges: [${exchanges}, fetchExchange] });
console.log(await client.query(ShopCountriesDocument, {}).toPromise());`;
}

function tanstackApp(imports: string, options: string): string {
  return `import { QueryClient } from "@tanstack/query-core";
import { createClient } from "typeqlient/runtime";
${imports}
const client = createClient({ url: "/graphql" });
console.log(await new QueryClient().fetchQuery(${options}));`;
}

const OUR_DOCUMENT = 'import { ShopCountriesDocument } from "./out/index";';

export const LIBRARIES: readonly Library[] = [
  {
    name: "TanStack Query",
    generator: ourPreset,
    apps: {
      without: {
        generator: ourPreset,
        source: tanstackApp(
          'import { shopCountries } from "./out/index";',
          '{ queryKey: ["countries"], queryFn: () => shopCountries(client) }',
        ),
      },
      with: {
        generator: ourPreset,
        source: tanstackApp(
          'import { queryOptions } from "typeqlient/tanstack";\nimport { ShopCountriesOperation } from "./out/index";',
          "queryOptions(client, ShopCountriesOperation, {})",
        ),
      },
    },
    decoders: {
      without: `${DECODER}
const decode = clients.tanstack({ queryKey: ["flat"], queryFn: () => clients.parseReply().data });`,
      with: `${DECODER}
import { queryOptions } from "typeqlient/tanstack";
const client = { request: async () => clients.parseReply() };
const decode = clients.tanstack(queryOptions(client, api.FlatOperation, {}));`,
    },
  },
  {
    name: "urql, with its document cache",
    generator: forUrql,
    apps: {
      without: { generator: clientPreset, source: urqlApp(IMPORT_DOCUMENT, "cacheExchange") },
      with: {
        generator: forUrql,
        source: urqlApp(
          `${OUR_DOCUMENT}\nimport { checkExchange, convertExchange } from "typeqlient/urql";`,
          "convertExchange, cacheExchange, checkExchange",
        ),
      },
    },
    decoders: {
      without: `${DECODER}\nconst decode = clients.urql(parse(FLAT_QUERY));`,
      with: `${DECODER}
import { checkExchange, convertExchange } from "typeqlient/urql";
const decode = clients.urql(api.FlatDocument, [convertExchange], [checkExchange]);`,
    },
  },
  {
    name: "Apollo Client, with its cache",
    generator: forApollo,
    apps: {
      without: { generator: clientPreset, source: apolloApp(IMPORT_DOCUMENT, "", "http") },
      with: {
        generator: forApollo,
        source: apolloApp(
          `${OUR_DOCUMENT}\nimport { checkLink } from "typeqlient/apollo";\nimport { withScalars } from "./out/apollo";`,
          "withScalars()",
          "checkLink().concat(http)",
        ),
      },
    },
    decoders: {
      without: `${DECODER}\nconst decode = clients.apollo(parse(FLAT_QUERY));`,
      with: `${DECODER}
import { withScalars } from "generated-apollo";
import { checkLink } from "typeqlient/apollo";
const decode = clients.apollo(api.FlatDocument, withScalars(), [checkLink()]);`,
    },
  },
];
