// A `fetch` that graphql-js answers, so that generated code meets a real server's checks quickly.
import {
  executeSync,
  GraphQLError,
  parse,
  validate,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLSchema,
  type ValidationRule,
} from "graphql";
import { createClient, type Client } from "typeqlient/runtime";

export interface Exchange {
  readonly query: string;
  readonly variables: Record<string, unknown> | undefined;
  readonly reply: ExecutionResult;
}

export interface Served {
  readonly client: Client;
  /** Every request so far, with its reply, both as they were on the wire. */
  readonly exchanges: Exchange[];
}

export type Resolvers = Pick<ExecutionArgs, "rootValue" | "fieldResolver" | "typeResolver"> & {
  readonly rules?: readonly ValidationRule[];
};

export function serve(schema: GraphQLSchema, { rules, ...resolvers }: Resolvers): Served {
  const exchanges: Exchange[] = [];
  const checked = new Map<string, [ReturnType<typeof parse>, ReturnType<typeof validate>]>();

  function answer(
    query: string | undefined,
    variableValues: Exchange["variables"],
  ): ExecutionResult {
    if (query === undefined) return { errors: [new GraphQLError("PersistedQueryNotFound")] };
    let entry = checked.get(query);
    if (!entry) {
      const document = parse(query);
      checked.set(query, (entry = [document, validate(schema, document, rules)]));
    }
    const [document, errors] = entry;
    return errors.length > 0
      ? { errors }
      : executeSync({ schema, document, variableValues, ...resolvers });
  }

  const client = createClient({
    url: "http://127.0.0.1/graphql",
    fetch: async (_url, init) => {
      const { query, variables } = JSON.parse(init.body as string) as Exchange;
      const text = JSON.stringify(answer(query, variables));
      exchanges.push({ query, variables, reply: JSON.parse(text) as ExecutionResult });
      return new Response(text, {
        headers: { "content-type": "application/graphql-response+json" },
      });
    },
  });
  return { client, exchanges };
}
