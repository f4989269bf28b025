// What in a config only the runner can do. Where there is doubt, the runner gets the job, so the
// files are the same either way.
import { displayPath, isRecord, readText, settingsIn, tryParse } from "../../core.js";
import { isOwnPlugin, isOwnPreset } from "../../generate/own-package.js";
import { listOf, pluginsOf, pointersOf, type Entry, type Pointer } from "./entries.js";

/** The runner passes its top level and its root `config` on to the loaders, which read these. */
const LOADER_SETTINGS = [
  "allowLegacyFragmentVariables",
  "commentDescriptions",
  "consistentEnumMerge",
  "errorHandling",
  "exclusions",
  "experimentalFragmentArguments",
  "filterKinds",
  "forceSchemaDefinition",
  "ignoreFieldConflicts",
  "loaders",
  "noPluck",
  "onFieldTypeConflict",
  "pluginLoader",
  "require",
  "reverseArguments",
  "reverseDirectives",
  "sortMode",
  "throwOnConflict",
  "typeDefs",
];

/** These are on unless a config turns them off. */
const LOADER_SWITCHES = [
  "assumeValidSDL",
  "convertExtensions",
  "includeSources",
  "noRequire",
  "noSilentErrors",
  "skipGraphQLImport",
  "sort",
  "useSchemaDefinition",
];

function isUsed(value: unknown): boolean {
  return listOf(value).length > 0;
}

function hasHooks({ hooks }: Entry): boolean {
  return Object.values(settingsIn(hooks)).some(isUsed);
}

export function needsOfTopLevel(config: Entry): string[] {
  const settings = { ...config, ...settingsIn(config["config"]) };
  const keys = [
    // The runner's library for configs merges in the files that this names.
    ...("$import" in config ? ["$import"] : []),
    ...("cwd" in settingsIn(config["config"]) ? ["config.cwd"] : []),
    ...LOADER_SETTINGS.filter((key) => isUsed(settings[key])),
    ...LOADER_SWITCHES.filter((key) => settings[key] === false),
  ];
  return [...(hasHooks(config) ? ["hooks"] : []), ...keys.map((key) => `the setting "${key}"`)];
}

function needsOfPointer({ text, options }: Pointer, what: string): string[] {
  // The pointer itself is not shown, since a URL may hold a secret.
  if (text.includes("://")) return [`${what} URL`];
  if (/^git(hub)?:|^apollo-engine$/.test(text)) return [`${what} from ${text.split(":")[0]}`];
  if (text.includes("\n") || tryParse(text)) return [`${what} written in the config`];
  return Object.keys(options).length > 0 ? [`${what} with options for its loader`] : [];
}

export function needsOfOutput(entry: Entry, config: Entry): string[] {
  const { preset } = entry;
  const names = pluginsOf(entry).flatMap((plugin) => Object.keys(plugin));
  const hasSchemaObject = [config, entry]
    .flatMap((level) => listOf(level["schema"]))
    .some((item) => isRecord(item) && "getTypeMap" in item);
  const documents = ["documents", "externalDocuments"].flatMap((key) =>
    pointersOf(key, config, entry),
  );
  const hasFederation =
    settingsIn(entry["config"])["federation"] ?? settingsIn(config["config"])["federation"];
  return [
    ...(preset && !isOwnPreset(preset)
      ? [typeof preset === "string" ? `the preset "${preset}"` : "another preset"]
      : []),
    ...names.filter((name) => !isOwnPlugin(name)).map((name) => `the plugin "${name}"`),
    ...(hasHooks(entry) ? ["hooks"] : []),
    ...(isUsed(entry["documentTransforms"]) ? ["documentTransforms"] : []),
    // Under the preset it does nothing.
    ...(hasFederation && !preset ? ['the setting "federation"'] : []),
    ...(hasSchemaObject
      ? ["a schema object"]
      : pointersOf("schema", config, entry).flatMap((each) => needsOfPointer(each, "a schema"))),
    ...documents.flatMap((each) => needsOfPointer(each, "a document")),
  ];
}

export function needsOfSchemaFiles(files: readonly string[]): string[] {
  const inCode = files.find((file) => !/\.(json|graphqls?|gqls?)$/.test(file));
  if (inCode !== undefined) return [`a schema in code (${displayPath(inCode)})`];
  if (files.some((file) => file.endsWith(".json")))
    return files.length > 1 ? ["a schema that joins JSON with other files"] : [];
  const importer = files.find((file) => /#[ \t]*import\s[^\n]*["']/.test(readText(file) ?? ""));
  return importer === undefined ? [] : [`#import in a schema (${displayPath(importer)})`];
}
