// Turns a config of the runner's into a project, unless it needs the runner.
import path from "node:path";
import { didYouMean, isCodeFile, isGoFile, settingsIn, type RunnerConfig } from "../../core.js";
import { isOwnPreset, TYPESCRIPT_PLUGINS } from "../../generate/own-package.js";
import { settingError } from "../../input-error.js";
import { findRunner } from "../../installed-runner.js";
import type { DocumentFiles, ForTheRunner, Output, Project } from "../../project.js";
import { entryOf, listOf, pluginsOf, pointersOf, type Entry } from "./entries.js";
import { isGraphQLFile, isSchemaFile, matchPointers } from "./match-pointers.js";
import { needsOfOutput, needsOfSchemaFiles, needsOfTopLevel } from "./runner-needs.js";
import { behaviourOfRunner, type RunnerBehaviour } from "./runner-versions.js";
import { warnOfUnreadGoFiles } from "./unread-go-files.js";

interface Shared extends RunnerBehaviour {
  readonly config: RunnerConfig;
  /** The outputs that are never read as documents, as absolute paths. */
  readonly generated: readonly string[];
  /** A graphql-config's `exclude`. Unlike `ignore`, it leaves the schema alone. */
  readonly excluded: unknown;
}

/** The runner hands its top level and its root `config` to its loaders, which read `ignore`. */
function ignoreOf(config: RunnerConfig): unknown {
  return settingsIn(config["config"])["ignore"] ?? config["ignore"];
}

function patternsOf(key: string, entry: Entry, config: RunnerConfig, ignore: unknown): string[] {
  const own = pointersOf(key, config, entry).map(({ text }) => text);
  return own.length > 0 ? [...own, ...listOf(ignore).map((each) => `!${String(each)}`)] : [];
}

async function findDocuments(key: string, entry: Entry, shared: Shared): Promise<DocumentFiles> {
  const { config, generated, excluded, globDialect } = shared;
  const patterns = patternsOf(key, entry, config, ignoreOf(config) ?? excluded);
  const isReadable = (file: string): boolean =>
    isGraphQLFile(file) || isCodeFile(file) || (isGoFile(file) && Boolean(entry["preset"]));
  const isGenerated = (file: string): boolean =>
    generated.some((output) => file === output || file.startsWith(output + path.sep));
  const matched = await matchPointers(patterns, config.cwd, globDialect);
  if (!entry["preset"]) warnOfUnreadGoFiles(matched, config);
  const isRequired = patterns.some((each) => !each.startsWith("!")) && !config["ignoreNoDocuments"];
  return {
    files: matched.filter((file) => isReadable(file) && !isGenerated(file)),
    required: isRequired ? { key, patterns } : undefined,
  };
}

async function findSchema(key: string, entry: Entry, shared: Shared): Promise<string[]> {
  const { config, globDialect } = shared;
  const patterns = patternsOf("schema", entry, config, ignoreOf(config));
  const files = (await matchPointers(patterns, config.cwd, globDialect)).filter(isSchemaFile);
  if (files.length > 0) return files;
  const fix = patterns.some((each) => /\bundefined\b/.test(each))
    ? 'Set the environment variable that "schema" is made from. A .env file is not read.'
    : 'Set "schema" to files that end in .graphql, .graphqls, .gql or .json.';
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
    schemaFiles: await findSchema(key, entry, shared),
    documents: await findDocuments("documents", entry, shared),
    externalDocuments: await findDocuments("externalDocuments", entry, shared),
    updatesExistingFiles: allows("updateExistingFiles"),
    removesStaleFiles: allows("removeStaleFiles"),
  };
}

function checkEntries(entries: ReadonlyMap<string, Entry>, configFile: string): void {
  const fix = isCodeFile(configFile)
    ? 'Export by default an object with "generates", such as { "src/api/": { preset: "typeqlient" } }.'
    : 'Add one under "generates", such as src/api/: { preset: typeqlient }';
  if (entries.size === 0) throw settingError("The config has no outputs.", fix, "generates");
  for (const [key, entry] of entries) {
    if (entry["preset"] || pluginsOf(entry).length > 0) continue;
    const message = `The output ${key} has no "preset" and no "plugins".`;
    throw settingError(message, "Give it preset: typeqlient.", key);
  }
}

/** A misspelt preset of ours is no reason to install the runner. If that is there, it reports the name. */
function checkPresetNames(entries: ReadonlyMap<string, Entry>, cwd: string): void {
  const ours = [...TYPESCRIPT_PLUGINS.keys()].filter(isOwnPreset);
  for (const [key, { preset }] of entries) {
    if (typeof preset !== "string" || isOwnPreset(preset)) continue;
    const suggestion = didYouMean(preset, ours);
    if (suggestion === "" || findRunner(cwd)) continue;
    const fix = "Correct the name. For another preset, install @graphql-codegen/cli.";
    throw settingError(`Unknown preset "${preset}".${suggestion}`, fix, key, "preset");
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
  checkPresetNames(entries, config.cwd);
  const needs = [
    ...needsOfTopLevel(config),
    ...[...entries.values()].flatMap((entry) => needsOfOutput(entry, config)),
  ];
  if (needs.length > 0) return forTheRunner(needs);
  checkEntries(entries, configFile);

  // Unless it is told what to ignore, the runner ignores the outputs whose names have an extension.
  const ignoresOutputs = kind === "codegen" && ignoreOf(config) === undefined;
  const shared: Shared = {
    ...behaviourOfRunner(config),
    config,
    generated: [...entries.keys()]
      .filter((key) => ignoresOutputs && path.extname(key) !== "")
      .map((key) => path.resolve(config.cwd, key)),
    excluded: kind === "graphql-config" ? config["exclude"] : undefined,
  };
  const outputs: Output[] = [];
  for (const [key, entry] of entries) outputs.push(await readOutput(key, entry, shared));
  const ofSchemas = outputs.flatMap(({ schemaFiles }) => needsOfSchemaFiles(schemaFiles));
  if (ofSchemas.length > 0) return forTheRunner(ofSchemas);

  return {
    kind: "ours",
    outputs,
    // A copy of `generates`, because the preset keeps what it learns in one run under that object.
    runnerConfig: { ...config, ...settingsIn(config["config"]), generates: { ...generates } },
    codeOptions: shared.codeOptions,
    allowsPartialOutputs: Boolean(config["allowPartialOutputs"]),
    isQuiet: Boolean(config["silent"] || config["errorsOnly"]),
    asksToWatch: Boolean(config["watch"]),
  };
}
