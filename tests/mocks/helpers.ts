import { expect } from "@jest/globals";
import { generate, type Api, type Generated, type Input } from "../support/generate.ts";

export const SCHEMA = `
  scalar DateTime
  enum Role { LEGACY @deprecated, ADMIN, GUEST }
  type Query { user(login: String, since: DateTime): User, pets: [Pet!]!, pet: Pet! }
  type Mutation { rename(name: String!): User! }
  type Subscription { renamed(login: String!): User! }
  type User {
    id: ID!, name: String!, nick_name: String, age: Int!, score: Float!, isAdmin: Boolean!
    role: Role!, createdAt: DateTime!, tags: [String]!, grid: [[Int!]], friends: [User!]!
  }
  interface Pet { name: String! }
  type Cat implements Pet { name: String!, lives: Int! }
  type Dog implements Pet { name: String!, owner: User! }
  type Fish implements Pet { name: String! }`;

export const DOCUMENTS = `
  query GetUser($login: String, $since: DateTime) {
    user(login: $login, since: $since) {
      id name nick_name age score isAdmin role createdAt tags grid friends { ...Friend }
    }
  }
  query GetPets { pets { name kind: __typename ... on Cat { lives } ... on Dog { owner { ...Friend } } } }
  query GetAge($all: Boolean!) { user { name age @include(if: $all) nick_name @include(if: $all) } }
  mutation Rename($name: String!) { rename(name: $name) { name } }
  subscription OnRenamed($login: String!) { renamed(login: $login) { name createdAt } }
  fragment Friend on User { id name createdAt }`;

/** A generic optional. One of its functions has the name of the fillers' parameter. */
export const OPTION = {
  config: { type: "./option#Option", wrap: "./option#wrap", unwrap: "./option#slot" },
  files: {
    "api/option.ts": `
      export type Option<T> = { some: T } | { none: true };
      export const wrap = <T>(value: T | null): Option<T> => (value === null ? { none: true } : { some: value });
      export const slot = <T>(option: Option<T>): T | null => ("some" in option ? option.some : null);`,
  },
};

export interface Mocked extends Generated {
  /** The output and its mocks, with the runtime's `execute` and `subscribe`. */
  readonly api: Api;
}

/** `files["entry.ts"]` adds exports to `api`. In `compile`, the mocks are `mocks`. */
export async function generateMocks(input: Partial<Input> = {}): Promise<Mocked> {
  const main = input.output?.replace(/ts$/, "js");
  const entry = `export * from "./${main ?? "api/index.js"}";
    ${main ? "" : 'export * from "./api/mocks.js";'}
    export { execute, subscribe } from "typeqlient/runtime";
    ${input.files?.["entry.ts"] ?? ""}`;
  const bindings = input.schema === undefined ? { DateTime: "Date" } : {};
  const generated = await generate({
    schema: SCHEMA,
    documents: DOCUMENTS,
    ...input,
    config: { mocks: true, bindings, ...input.config },
    files: { ...input.files, "entry.ts": entry },
  });
  const imports = `import * as mocks from "./${main ?? "api/mocks.js"}";\nexport { mocks };\n`;
  return {
    ...generated,
    api: await generated.load("entry.ts"),
    compile: (check = "") => generated.compile(imports + check),
  };
}

export function expectRoundTrip(api: Api, typeName: string, value: unknown): void {
  const json: unknown = JSON.parse(JSON.stringify(api[`marshal${typeName}`](value)));
  expect(api[`unmarshal${typeName}`](json)).toEqual(value);
}

/** Checks every mock function with no overrides, and returns how many there are. */
export function expectSoundMocks(api: Api): number {
  const typeNames = Object.keys(api).flatMap((name) => /^mock(.+)/.exec(name)?.[1] ?? []);
  for (const typeName of typeNames) {
    const value = api[`mock${typeName}`]();
    expect(api[`mock${typeName}`]()).toStrictEqual(value);
    expect(api[`mock${typeName}`](value)).toStrictEqual(value);
    expectRoundTrip(api, typeName, value);
  }
  return typeNames.length;
}
