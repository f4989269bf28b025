// A small project for the real CLI, and ways to look at what it wrote.
import fs from "node:fs";
import path from "node:path";
import { makeProject, repoRoot, run, runCodegen } from "../../support/project.ts";

export { placesIn } from "../../support/project.ts";

export type Files = Record<string, string | Uint8Array>;

export const SCHEMA = `scalar DateTime
enum Role { ADMIN GUEST }
"Someone who can sign in."
type User { id: ID! name: String joined: DateTime! role: Role! }
type Query { user(name: String): User }
`;

export const GET_USER = `# Finds a user.
query GetUser($name: String) {
  # @genqlient(typename: "Person")
  user(name: $name) {
    id
    ...Membership
  }
}
`;

export const MEMBERSHIP = "fragment Membership on User {\n  joined\n  role\n}\n";

export const DOCUMENTS: Files = {
  "src/user.graphql": GET_USER,
  "src/membership.graphql": MEMBERSHIP,
};

export const CONFIG = { bindings: { DateTime: "Date" }, importExtension: ".js" };
export const PRESET = { preset: "typeqlient", config: CONFIG };
export const PLUGINS = ["typeqlient/types", "typeqlient/marshalers", "typeqlient/operations"];

export function binary(format: "esm" | "cjs"): string {
  return path.join(repoRoot, "node_modules/@graphql-codegen/cli", format, "bin.js");
}

/** `runner` replaces top-level keys of a config that generates `src/api/` with the preset. */
export function project(files: Files, runner: object = {}): string {
  const config = {
    schema: "schema.graphql",
    documents: "src/**/*.{graphql,ts}",
    generates: { "src/api/": PRESET },
    ...runner,
  };
  // JSON is YAML.
  const configFile = JSON.stringify(config, null, 2);
  return makeProject({ "schema.graphql": SCHEMA, "codegen.yml": configFile, ...files });
}

/** Runs the CLI, which must succeed, and returns `dir`. */
export function generated(dir: string, ...args: string[]): string {
  const { status, output } = runCodegen(dir, ...args);
  if (status !== 0)
    throw new Error(`graphql-codegen failed:\n${output.slice(output.indexOf("✖"))}`);
  return dir;
}

/** Runs the CLI, which must fail, and returns what it printed. */
export function failure(dir: string, ...args: string[]): string {
  const { status, output } = runCodegen(dir, ...args);
  if (status === 0) throw new Error(`graphql-codegen was expected to fail:\n${output}`);
  return output;
}

export function node(dir: string, ...args: string[]): string {
  const { status, output } = run(dir, process.execPath, ...args);
  if (status !== 0) throw new Error(`node failed:\n${output}`);
  return output;
}

export function read(dir: string, file: string): string {
  return fs.readFileSync(path.join(dir, file), "utf8");
}

function mapFolder<T>(folder: string, describe: (file: string) => T): Record<string, T> {
  const names = fs.readdirSync(folder).sort();
  return Object.fromEntries(names.map((name) => [name, describe(path.join(folder, name))]));
}

export function readFolder(dir: string, folder = "src/api"): Record<string, string> {
  return mapFolder(path.join(dir, folder), (file) => fs.readFileSync(file, "utf8"));
}

export function modifiedTimes(dir: string, folder = "src/api"): Record<string, number> {
  return mapFolder(path.join(dir, folder), (file) => fs.statSync(file).mtimeMs);
}

/** Replaces `generates` in the config of a project. */
export function withOutputs(dir: string, generates: object): void {
  const config = { ...(JSON.parse(read(dir, "codegen.yml")) as object), generates };
  fs.writeFileSync(path.join(dir, "codegen.yml"), JSON.stringify(config, null, 2));
}
