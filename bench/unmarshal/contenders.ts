import { GRAPHQL_16_ALIAS } from "../support/graphql16.ts";

export interface Contender {
  readonly name: string;
  /** Code in this folder that brings a `decode` into scope. Our output is the module `generated`. */
  readonly source: string;
  readonly givesDates: boolean;
  /** Whether it decodes the reply in wide-reply.ts. */
  readonly isWide?: boolean;
  readonly alias?: Record<string, string>;
}

function ours(name: string, unmarshaler: string): Contender {
  const source = `import { ${unmarshaler} } from "generated";
const decode = (text) => ${unmarshaler}(JSON.parse(text).data);`;
  return { name, source, givesDates: true };
}

function peer(name: string, file: string, exported: string): Contender {
  const source = `import { ${exported} } from "./${file}";\nconst decode = ${exported}();`;
  return { name, source, givesDates: true };
}

const PARSE_ALONE: Contender = {
  name: "`JSON.parse` alone (no dates)",
  source: "const decode = (text) => JSON.parse(text).data;",
  givesDates: false,
};

/** The first is the baseline. */
export const CONTENDERS: readonly Contender[] = [
  PARSE_ALONE,
  ours("typeqlient", "unmarshalFlatResponse"),
  ours("typeqlient, a fragment alone", "unmarshalFragmentAloneResponse"),
  ours("typeqlient, a fragment and one field", "unmarshalThroughFragmentResponse"),
  peer("zod", "with-zod.ts", "zodDecoder"),
  peer("zod, with `z.compile`", "with-zod.ts", "compiledZodDecoder"),
  {
    ...peer("apollo-link-scalars (graphql 16)", "with-link-scalars.ts", "linkScalarsDecoder"),
    alias: GRAPHQL_16_ALIAS,
  },
  peer("Apollo Client (`no-cache`)", "with-apollo-client.ts", "apolloClientDecoder"),
];

export const WIDE_CONTENDERS: readonly Contender[] = [
  PARSE_ALONE,
  ours("typeqlient", "unmarshalWideFlatResponse"),
  ours("typeqlient, a large fragment and five fields", "unmarshalWideThroughFragmentResponse"),
].map((contender) => ({ ...contender, isWide: true }));
