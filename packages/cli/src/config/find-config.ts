// Finds the config in the places where the runner looks, in its order, and then where genqlient does.
import os from "node:os";
import path from "node:path";
import { displayPath, isFile, isRecord, kindOf, settingsIn } from "../core.js";
import { inputError } from "../input-error.js";
import { findGenqlientConfig, isGenqlientName } from "./genqlient/find.js";
import { hasCodegenExtension } from "./graphql-config.js";
import { loadConfigFile } from "./load-file.js";

export interface FoundConfig {
  readonly kind: "codegen" | "graphql-config" | "genqlient" | "toml";
  readonly file: string;
  /** Only for the first two kinds. */
  readonly value?: unknown;
}

function withEndings(stem: string, endings: string): string[] {
  return endings.split(" ").map((ending) => `${stem}.${ending}`);
}

const GRAPHQL_CONFIG_NAMES = [
  ...withEndings("graphql.config", "ts cts mts js cjs mjs json yaml yml toml"),
  ".graphqlrc",
  ...withEndings(".graphqlrc", "ts cts mts js cjs mjs json yml yaml toml"),
  "package.json",
  ".graphqlconfig",
  ...withEndings(".graphqlconfig", "json yaml yml"),
];

const CODEGEN_NAMES = [
  ...withEndings("codegen", "json yaml yml js ts config.js"),
  ...withEndings(".codegenrc", "json yaml yml js ts"),
  "package.json",
];

/** A `package.json` holds the config under the name of the tool. */
async function valueIn(file: string, tool: "codegen" | "graphql"): Promise<unknown> {
  const value = await loadConfigFile(file);
  return path.basename(file) === "package.json" ? settingsIn(value)[tool] : value;
}

/** graphql-config looks upwards, and stops at the first file that it finds, whatever that is for. */
async function searchGraphQLConfig(folder: string): Promise<FoundConfig | undefined> {
  for (const file of GRAPHQL_CONFIG_NAMES.map((name) => path.join(folder, name)).filter(isFile)) {
    if (file.endsWith(".toml")) return { kind: "toml", file };
    const value = await valueIn(file, "graphql");
    if (value == null) continue;
    return hasCodegenExtension(value) ? { kind: "graphql-config", file, value } : undefined;
  }
  const parent = path.dirname(folder);
  return folder === os.homedir() || parent === folder ? undefined : searchGraphQLConfig(parent);
}

async function searchCodegenConfig(folder: string): Promise<FoundConfig | undefined> {
  for (const file of CODEGEN_NAMES.map((name) => path.join(folder, name)).filter(isFile)) {
    const value = await valueIn(file, "codegen");
    if (value != null) return { kind: "codegen", file, value };
  }
  return undefined;
}

async function search(folder: string): Promise<FoundConfig> {
  const found = (await searchGraphQLConfig(folder)) ?? (await searchCodegenConfig(folder));
  if (found && path.dirname(found.file) === folder) return found;
  // Both kinds are looked for in the folders above, and a repository may have both. The nearer wins.
  const file = findGenqlientConfig(folder);
  const depthOf = (each = ""): number => each.split(path.sep).length;
  if (file !== undefined && depthOf(file) > depthOf(found?.file))
    return { kind: "genqlient", file };
  if (found) return found;
  throw inputError(
    `There is no config in ${displayPath(folder) || "this folder"}, or it is empty.`,
    "Add a codegen.yml, a codegen.ts or a genqlient.yaml, or name a config with --config.",
  );
}

async function loadNamed(file: string): Promise<FoundConfig> {
  if (isGenqlientName(file)) return { kind: "genqlient", file };
  if (file.endsWith(".toml")) return { kind: "toml", file };
  const ofGraphQLConfig = await valueIn(file, "graphql");
  if (hasCodegenExtension(ofGraphQLConfig))
    return { kind: "graphql-config", file, value: ofGraphQLConfig };
  const value = await valueIn(file, "codegen");
  const isGenqlient =
    isRecord(value) && !("generates" in value) && ("operations" in value || "generated" in value);
  return isGenqlient ? { kind: "genqlient", file } : { kind: "codegen", file, value };
}

export function findConfig(named: string | undefined): Promise<FoundConfig> {
  const target = path.resolve(named ?? "");
  const kind = kindOf(target);
  if (kind === "folder") return search(target);
  if (kind === "file") return loadNamed(target);
  throw inputError(`There is no file ${named}.`, "Correct the path of the config.");
}
