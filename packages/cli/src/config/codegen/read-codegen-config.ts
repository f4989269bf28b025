// Turns a config of the runner's into a project, unless it needs the runner.
import path from "node:path";
import { isCodeFile, isGoFile, settingsIn, type RunnerConfig } from "../../core.js";
import { settingError } from "../../input-error.js";
import type { DocumentFiles, ForTheRunner, Output, Project } from "../../project.js";
import { entryOf, listOf, pluginsOf, pointersOf, type Entry } from "./entries.js";
import { isGraphQLFile, isSchemaFile, matchPointers } from "./match-pointers.js";
import { needsOfOutput, needsOfSchemaFiles, needsOfTopLevel } from "./runner-needs.js";
import { behaviourOfRunner } from "./runner-versions.js";

interface Shared {
  readonly config: RunnerConfig;
  readonly sharedConfig: Entry;
  /** The outputs that are never read as documents. */
  readonly generated: readonly string[];
}

function patternsOf(key: string, entry: Entry, config: RunnerConfig): string[] {
  const own = pointersOf(key, config, entry).map(({ text }) => text);
  const { ignore } = { ...config, ...settingsIn(config["config"]) };
  const isIgnoring = own.length > 0 && key !== "schema";
  return [...own, ...(isIgnoring ? listOf(ignore).map((each) => `!${String(each)}`) : [])];
}

async function findDocuments(
  key: string,
  entry: Entry,
  { config, generated }: Shared,
): Promise<DocumentFiles> {
  const patterns = patternsOf(key, entry, config);
  const isReadable = (file: string): boolean =>
    isGraphQLFile(file) || isCodeFile(file) || (isGoFile(file) && Boolean(entry["preset"]));
  const matched = await matchPointers(patterns, config.cwd);
  const isRequired = patterns.some((each) => !each.startsWith("!")) && !config["ignoreNoDocuments"];
  return {
    files: matched.filter((file) => isReadable(file) && !generated.includes(file)),
    required: isRequired ? { key, patterns } : undefined,
  };
}

async function findSchema(key: string, entry: Entry, config: RunnerConfig): Promise<string[]> {
  const patterns = patternsOf("schema", entry, config);
  const files = (await matchPointers(patterns, config.cwd)).filter(isSchemaFile);
  if (files.length > 0) return files;
  const fix = 'Set "schema" to files that end in .graphql, .graphqls, .gql or .json.';
  throw patterns.length > 0
    ? settingError(`No schema file matches ${patterns.join(", ")}.`, fix, key, "schema")
    : settingError(`The output ${key} has no "schema".`, fix, key);
}

async function readOutput(key: string, entry: Entry, shared: Shared): Promise<Output> {
  const overwrite = entry["overwrite"] ?? shared.config["overwrite"];
  const allows = (action: string): boolean =>
    overwrite !== false && settingsIn(overwrite)[action] !== false;
  return {
    key,
    hasPreset: Boolean(entry["preset"]),
    plugins: pluginsOf(entry),
    config: { ...shared.sharedConfig, ...settingsIn(entry["config"]) },
    presetConfig: settingsIn(entry["presetConfig"]),
    schemaFiles: await findSchema(key, entry, shared.config),
    documents: await findDocuments("documents", entry, shared),
    externalDocuments: await findDocuments("externalDocuments", entry, shared),
    updatesExistingFiles: allows("updateExistingFiles"),
    removesStaleFiles: allows("removeStaleFiles"),
  };
}

function checkEntries(entries: ReadonlyMap<string, Entry>): void {
  const fix = 'Add one under "generates", such as src/api/: { preset: typeqlient }';
  if (entries.size === 0) throw settingError("The config has no outputs.", fix, "generates");
  for (const [key, entry] of entries) {
    if (entry["preset"] || pluginsOf(entry).length > 0) continue;
    const message = `The output ${key} has no "preset" and no "plugins".`;
    throw settingError(message, "Give it preset: typeqlient.", key);
  }
}

export async function readCodegenConfig(
  config: RunnerConfig,
  configFile: string,
  kind: "codegen" | "graphql-config",
): Promise<Project | ForTheRunner> {
  const forTheRunner = (needs: string[]): ForTheRunner => ({
    kind: "for the runner",
    needs: [...new Set(needs)],
    configFile,
  });
  const generates = settingsIn(config["generates"]);
  const entries = new Map(Object.entries(generates).map(([key, each]) => [key, entryOf(each)]));
  checkEntries(entries);
  const needs = [
    ...needsOfTopLevel(config),
    ...[...entries.values()].flatMap((entry) => needsOfOutput(entry, config)),
  ];
  if (needs.length > 0) return forTheRunner(needs);

  const { sharedConfig, codeOptions } = behaviourOfRunner(config);
  const keys = kind === "codegen" ? [...entries.keys()] : [];
  const generated = keys.map((key) => path.resolve(config.cwd, key));
  const outputs: Output[] = [];
  for (const [key, entry] of entries)
    outputs.push(await readOutput(key, entry, { config, sharedConfig, generated }));
  const ofSchemas = outputs.flatMap(({ schemaFiles }) => needsOfSchemaFiles(schemaFiles));
  if (ofSchemas.length > 0) return forTheRunner(ofSchemas);

  return {
    kind: "ours",
    outputs,
    // A copy of `generates`, because the preset keeps what it learns in one run under that object.
    runnerConfig: { ...config, ...settingsIn(config["config"]), generates: { ...generates } },
    codeOptions,
    allowsPartialOutputs: Boolean(config["allowPartialOutputs"]),
    isQuiet: Boolean(config["silent"] || config["errorsOnly"]),
    asksToWatch: Boolean(config["watch"]),
  };
}
