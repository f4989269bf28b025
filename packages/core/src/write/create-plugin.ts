// Makes a graphql-codegen plugin of an emitter. Enter at `createPlugin`.
import { setImmediate } from "node:timers/promises";
import type { PluginFunction, Types } from "@graphql-codegen/plugin-helpers";
import { Diagnostics, inConfig } from "../diagnostics/diagnostic.js";
import { generate, type Generated } from "../generate.js";
import { checkDestinations } from "../read/destinations/check-destinations.js";
import type { Inputs } from "../read/inputs.js";
import { warnOfIgnoredKeys } from "../read/runner/ignored-keys.js";
import { ownPlugins, withPluginConfigs } from "../read/runner/listed-plugins.js";
import { readInputs } from "../read/runner/read-inputs.js";
import { isCalledByCommand, printWarnings } from "../read/runner/runner-config.js";
import { checkOutputPath } from "../read/destinations/check-output-path.js";
import type { Section } from "../typescript/print/code-file.js";
import type { NamedEmitter } from "../typescript/print/emitter.js";
import type { TypeqlientConfig } from "../user-config.js";
import { formatWarnings, reportOf, throwIfErrors } from "./report.js";
import { pluginOutput } from "./runner-jobs.js";
import { joinSession } from "./sessions.js";
import type { CodeOutput } from "../layout/lay-out.js";

export type Plugin = PluginFunction<TypeqlientConfig, Types.ComplexPluginOutput>;

export interface PluginOptions extends NamedEmitter {
  /** The plugins whose exports its code uses. */
  readonly needs?: readonly Section[];
}

const OWN_ORDER = ["types", "marshalers", "scalars", "operations", "apollo", "compat", "mocks"];

/** Ours come first and in one order, so that their order in the config makes no difference. */
function inPrintOrder(emitters: NamedEmitter[]): NamedEmitter[] {
  const rankOf = ({ name }: NamedEmitter): number =>
    OWN_ORDER.includes(name) ? OWN_ORDER.indexOf(name) : OWN_ORDER.length;
  return emitters.sort((a, b) => rankOf(a) - rankOf(b));
}

/** Reports what the listed plugins cannot do together, or cannot do without the preset. */
function checkPlugins(
  plugins: readonly PluginOptions[],
  listed: ReadonlyMap<string, unknown>,
  { config, output }: Inputs,
  diagnostics: Diagnostics,
): void {
  for (const { name, needs = [] } of plugins) {
    const missing = listed.has(name) ? needs.filter((section) => !listed.has(section)) : [];
    if (missing.length === 0) continue;
    diagnostics.error(
      `The code of typeqlient/${name} uses that of ${missing.map((each) => `typeqlient/${each}`).join(" and ")}.`,
      "List them under the same output, or use preset: typeqlient.",
      inConfig("plugins"),
    );
  }
  const own = plugins.map(({ name }) => name).filter((name) => OWN_ORDER.includes(name));
  if (own.includes("operations") && config["exportOperations"] != null) {
    diagnostics.error(
      '"exportOperations" is a second file, and a plugin can only write one.',
      "Replace the plugins with preset: typeqlient, which takes the same output and config.",
      inConfig("exportOperations"),
    );
  }
  if (config["mocks"] === true && listed.has("operations") && !listed.has("mocks")) {
    diagnostics.error(
      '"mocks" is a setting of the preset.',
      "Add typeqlient/mocks to the plugins, or use preset: typeqlient.",
      inConfig("mocks"),
    );
  }
  if (own.length > 0)
    checkOutputPath(
      output,
      own.some((name) => name !== "types"),
      diagnostics,
    );
}

async function generateFile(
  waiting: NamedEmitter[],
  ...[schema, documents, config, info]: Parameters<Plugin>
): Promise<Generated> {
  // Lets the runner call the output's other plugins, which add themselves to `waiting`.
  await setImmediate();
  const emitters = inPrintOrder(waiting.splice(0));
  const listed = ownPlugins(info?.allPlugins);
  const output = info?.outputFile ?? "generated.ts";
  const diagnostics = new Diagnostics();
  const isCommand = isCalledByCommand(info?.pluginContext);
  const given = {
    schema,
    documents,
    config: withPluginConfigs(config, listed),
    isValidated: !isCommand,
    isAsParsed: isCommand,
  };
  const inputs = { ...(await readInputs({ ...given, output }, diagnostics)), isSingleFile: true };
  checkPlugins(emitters, listed, inputs, diagnostics);
  const inConfigFile = { key: output, plugins: info?.allPlugins, runner: undefined };
  warnOfIgnoredKeys(inputs.config, inConfigFile, diagnostics);
  const generated = await generate(inputs, { emitters }, diagnostics);
  if (!generated) throw reportOf(diagnostics, output);

  const destinations = generated.files.map(
    ({ path, body }) => ({ file: path, text: body, kind: "named by the user" }) as const,
  );
  if (info?.outputFile !== undefined) checkDestinations(destinations, diagnostics);
  throwIfErrors(diagnostics, output);
  printWarnings(formatWarnings(diagnostics, output), undefined);
  return generated;
}

export function createPlugin(options: PluginOptions): Plugin {
  return combinePlugins([options]);
}

/** One plugin that does the work of several. */
export function combinePlugins(parts: readonly PluginOptions[]): Plugin {
  return async (...args) => {
    const [, documents, , info] = args;
    const session = joinSession(documents, info?.outputFile ?? "", parts);
    const { waiting } = session;
    waiting.push(...parts.filter(({ emit }) => !waiting.some((other) => other.emit === emit)));

    // The first plugin to be called returns the code of all that were called along with it.
    if (!session.generated) {
      session.generated = generateFile(waiting, ...args);
      const { files } = await session.generated;
      return pluginOutput(files[0] as CodeOutput);
    }
    const { continueMain } = await session.generated;
    return waiting.length === 0
      ? { content: "" }
      : pluginOutput(continueMain(inPrintOrder(waiting.splice(0))));
  };
}
