// Finds the config in the places where the runner looks, in its order, and then where genqlient does.
import os from "node:os";
import path from "node:path";
import { displayPath, isFile, isRecord, kindOf, settingsIn } from "../core.js";
import { inputError } from "../input-error.js";
import { runnerLooksUpwards } from "./codegen/runner-versions.js";
import { findGenqlientConfig, isGenqlientName } from "./genqlient/find.js";
import { hasCodegenExtension } from "./graphql-config.js";
import { configText, loadConfigFile, type Tool } from "./load-file.js";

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

/** The runner reads these only if `--config` names them. */
const UNSEARCHED_NAMES = [
  ...withEndings("codegen", "mts cts mjs cjs"),
  ...withEndings("codegen.config", "ts mts cts mjs cjs json yaml yml"),
  ".codegenrc",
];

function filesIn(folder: string, names: readonly string[]): string[] {
  return names.map((name) => path.join(folder, name)).filter(isFile);
}

/** `folder` and those above it, as far as `last` or the user's home. */
function upwardsFrom(folder: string, last: string | undefined): string[] {
  const parent = path.dirname(folder);
  const isLast = [last, os.homedir(), parent].includes(folder);
  return isLast ? [folder] : [folder, ...upwardsFrom(parent, last)];
}

/** A `package.json` holds the config under the name of the tool. */
async function valueIn(file: string, tool: Tool): Promise<unknown> {
  const value = await loadConfigFile(file, tool);
  return path.basename(file) === "package.json" ? settingsIn(value)[tool] : value;
}

/** graphql-config stops at the first file that it finds, even if that is only for an editor. */
async function searchGraphQLConfig(folders: readonly string[]): Promise<FoundConfig | undefined> {
  for (const folder of folders) {
    for (const file of filesIn(folder, GRAPHQL_CONFIG_NAMES)) {
      if (file.endsWith(".toml"))
        return configText(file).includes("codegen") ? { kind: "toml", file } : undefined;
      const value = await valueIn(file, "graphql");
      if (value == null) continue;
      return hasCodegenExtension(value) ? { kind: "graphql-config", file, value } : undefined;
    }
  }
  return undefined;
}

async function searchCodegenConfig(folders: readonly string[]): Promise<FoundConfig | undefined> {
  for (const file of folders.flatMap((folder) => filesIn(folder, CODEGEN_NAMES))) {
    const value = await valueIn(file, "codegen");
    if (value != null) return { kind: "codegen", file, value };
  }
  return undefined;
}

function noConfigIn(folder: string): Error {
  const [unsearched] = filesIn(folder, UNSEARCHED_NAMES).map(displayPath);
  if (unsearched !== undefined)
    return inputError(
      `${unsearched} is read only if you name it, as with graphql-codegen.`,
      `Add --config ${unsearched}.`,
    );
  return inputError(
    `There is no config in ${displayPath(folder) || "this folder"}, or it is empty.`,
    'Add a codegen.yml, a codegen.ts, a genqlient.yaml or a graphql-config file with "schema" and "extensions.codegen", or name a config with --config.',
  );
}

async function search(folder: string): Promise<FoundConfig> {
  // A repository may have both kinds of config. The nearer wins, so the search ends at genqlient's.
  const file = findGenqlientConfig(folder);
  const folders = upwardsFrom(folder, file && path.dirname(file));
  const found =
    (await searchGraphQLConfig(folders)) ??
    (await searchCodegenConfig([folder])) ??
    (runnerLooksUpwards(folder) ? await searchCodegenConfig(folders.slice(1)) : undefined);
  if (found) return found;
  if (file !== undefined) return { kind: "genqlient", file };
  throw noConfigIn(folder);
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
