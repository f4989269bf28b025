// The settings of a Go output, checked once and given genqlient's defaults. Those that only TypeScript
// has are never read. `bindings` and `packageBindings` need the schema, and are read in bindings/.
import path from "node:path";
import type { CheckSettings } from "../check/check-documents.js";
import { readValidationSettings } from "../check/validation-settings.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import { isGenqlientConfig, settingName } from "../read/config/config-file.js";
import { ConfigValue } from "../read/config/config-value.js";
import { CONFIG_KEYS } from "../read/config/keys.js";
import type { Inputs } from "../read/inputs.js";
import { isRecord } from "../support/collections.js";
import { displayPath } from "../support/paths.js";
import { passOver, readGoSymbol, readGoText, readGoType } from "./go-config.js";
import { importPathOf, packageNameOf } from "./go-module.js";
import { isGoIdentifier, isImportPath } from "./go-syntax.js";
import type { GoSymbol, GoTypeText } from "./model.js";
import { GO_TYPENAME_RULE } from "./names/identifiers.js";

export type GoCasing = "default" | "raw" | "auto_camel_case";

export interface GoSettings extends CheckSettings {
  readonly packageName: string;
  /** The output's own import path, from the nearest go.mod. A symbol in it has `path: undefined`. */
  readonly packagePath: string | undefined;
  /** Absent where functions take no context. */
  readonly contextType: GoTypeText | undefined;
  readonly clientGetter: GoSymbol | undefined;
  readonly useStructReferences: boolean;
  readonly useExtensions: boolean;
  readonly flatten: boolean;
  readonly futureProofUnions: boolean;
  readonly optional: "value" | "pointer" | "pointer_omitempty" | "generic";
  /** Present whenever `optional` is `generic`. */
  readonly optionalGenericType: GoSymbol | undefined;
  readonly casing: {
    readonly default: GoCasing | undefined;
    readonly allEnums: GoCasing | undefined;
    readonly enums: ReadonlyMap<string, GoCasing>;
  };
  readonly exportOperations: string | undefined;
  readonly runtimeModule: string | undefined;
}

const STANDARD_CONTEXT: GoTypeText = [{ path: "context", name: "Context" }];

/** Ignoring a key that was copied from genqlient.yaml would silently give another API. */
function refuseSnakeCase(config: ConfigValue): void {
  for (const [key, { place }] of config.entries("a map")) {
    const ours = key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    if (ours === key || !CONFIG_KEYS.some((known) => known === ours)) continue;
    config.diagnostics.error(
      `"${key}" is genqlient's spelling. Settings here are in camelCase.`,
      `Rename it to "${ours}".`,
      place,
    );
  }
}

function readPackageName(config: ConfigValue, { output, files }: Inputs): string {
  const chosen = readGoText(config, 'the name of a Go package, such as "api"', (text) =>
    isGoIdentifier(text) ? text : undefined,
  );
  const name = chosen ?? packageNameOf(output, files);
  if (name === undefined && !config.isSet) {
    config.diagnostics.error(
      `The package of ${displayPath(output)} has no name: no Go file is beside it, and its folder's name is not one that Go allows.`,
      'Set "package", as in package: api',
      config.place,
    );
  }
  return name ?? "api";
}

function readOptional(
  config: ConfigValue,
  packagePath: string | undefined,
): Pick<GoSettings, "optional" | "optionalGenericType"> {
  const style = config.child("optional");
  const wrapper = config.child("optionalGenericType");
  const optional =
    !isGenqlientConfig() &&
    (style.value === "null" || style.value === "undefined" || style.child("wrap").isSet)
      ? passOver(style)
      : style.choice("value", "pointer", "pointer_omitempty", "generic");
  if (optional !== "generic") {
    return { optional: optional ?? "value", optionalGenericType: undefined };
  }
  const optionalGenericType = wrapper.value
    ? readGoSymbol(wrapper, "option.Option", packagePath)
    : config.diagnostics.error(
        `"optional" is generic, but no "${settingName("optionalGenericType")}" says which type to use.`,
        `Add a type with one type parameter, as in ${settingName("optionalGenericType")}: example.com/app/option.Option`,
        style.place,
      );
  return optionalGenericType
    ? { optional, optionalGenericType }
    : { optional: "value", optionalGenericType: undefined };
}

function readCasing(config: ConfigValue): GoSettings["casing"] {
  if (isRecord(config.value)) config.allowOnly(["default", "allEnums", "enums"]);
  else if (config.value === "raw" || config.value === "camelCase") passOver(config);
  else if (config.isSet) config.reject("a map, such as { default: auto_camel_case }");
  const read = (value: ConfigValue): GoCasing | undefined =>
    value.choice("default", "raw", "auto_camel_case");
  const enums = new Map<string, GoCasing>();
  for (const [name, value] of config.child("enums").entries("a map, such as { Role: raw }")) {
    const casing = read(value);
    if (casing) enums.set(name, casing);
  }
  return {
    default: read(config.child("default")),
    allEnums: read(config.child("allEnums")),
    enums,
  };
}

export function readGoSettings(inputs: Inputs, diagnostics: Diagnostics): GoSettings {
  const config = new ConfigValue(inputs.config, [], diagnostics);
  refuseSnakeCase(config);
  const packagePath = importPathOf(path.dirname(inputs.output), inputs.files);
  const context = config.child("contextType");
  const isOn = (key: string): boolean => config.child(key).boolean() ?? false;
  return {
    packageName: readPackageName(config.child("package"), inputs),
    packagePath,
    contextType:
      context.value === "-" ? undefined : (readGoType(context, packagePath) ?? STANDARD_CONTEXT),
    clientGetter: readGoSymbol(config.child("clientGetter"), "clients.Get", packagePath),
    useStructReferences: isOn("useStructReferences"),
    useExtensions: isOn("useExtensions"),
    flatten: isOn("flatten"),
    futureProofUnions: isOn("futureProofUnions"),
    ...readOptional(config, packagePath),
    casing: readCasing(config.child("casing")),
    exportOperations: config.child("exportOperations").string("the path of a JSON file"),
    runtimeModule: readGoText(
      config.child("runtimeModule"),
      'an import path, such as "github.com/Khan/genqlient/graphql"',
      (text) => (isImportPath(text) ? text : undefined),
    ),
    typenameRule: GO_TYPENAME_RULE,
    followsGenqlient: true,
    ...readValidationSettings(config),
  };
}
