import fs from "node:fs";
import path from "node:path";
import { makeProject, runCodegen, type Ran } from "../support/project.ts";

export const SCHEMA = `
  type Query { user: User, pets: [Pet!]! }
  type User { id: ID!, name: String!, friends: [User!]! }
  interface Pet { name: String! }
  type Cat implements Pet { name: String!, keeper: User }
  type Dog implements Pet { name: String!, owner: User }`;

export const DOCUMENTS = "query GetUser { user { id } }";

export interface CliRun extends Ran {
  readonly dir: string;
  readonly read: (file: string) => string;
}

/** Runs the real CLI on `files`. Without a `codegen.ts` among them, `generates` is the config. */
export function runProject(files: Record<string, string>, generates?: object): CliRun {
  const config = { schema: "schema.graphql", documents: "operations.graphql", generates };
  const dir = makeProject({
    "schema.graphql": SCHEMA,
    "operations.graphql": DOCUMENTS,
    ...(generates && { "codegen.yml": JSON.stringify({ importExtension: ".js", ...config }) }),
    ...files,
  });
  return {
    ...runCodegen(dir),
    dir,
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
  };
}

export function withExtensions(...extensions: unknown[]): object {
  return { "api/": { preset: "typeqlient", config: { extensions } } };
}
