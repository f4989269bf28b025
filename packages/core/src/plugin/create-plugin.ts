// Makes a graphql-codegen plugin of an emitter. The plugins of one output share a model and a file.
import type { PluginFunction, Types } from "@graphql-codegen/plugin-helpers";
import type { GraphQLSchema } from "graphql";
import { buildModel, type Build } from "../build-model.js";
import { isRecord } from "../collections.js";
import type { TypeqlientConfig } from "../config/config.js";
import { Diagnostics, inConfig } from "../diagnostics/diagnostic.js";
import { throwIfErrors } from "../diagnostics/report.js";
import { runEmitters } from "../extensions/run-hooks.js";
import type { Model } from "../model/model.js";
import { CodeFile, HEADER, type Section } from "../print/code-file.js";

/** Prints part of the output. */
export type Emitter = (model: Model, file: CodeFile) => void;

export type Plugin = PluginFunction<TypeqlientConfig, Types.ComplexPluginOutput>;

export interface PluginOptions {
  /** The last part of its entry point, such as `types`. */
  readonly name: string;
  readonly emit: Emitter;
  /** The plugins whose exports its code uses. */
  readonly needs?: readonly Section[];
}

type Info = Parameters<PluginFunction>[3];

interface Session {
  readonly plugins: Set<string>;
  readonly ready: Promise<{ build: Build; file: CodeFile }>;
}

// The runner gives every plugin of one output the same array, and makes a new one for each run.
const sessions = new WeakMap<object, Session>();

export function printWarnings({ warnings }: Build): void {
  for (const warning of warnings) console.warn(`typeqlient: ${warning}`);
}

/** Our plugins in the output's list, by name, with the config that each has to itself. */
function listedPlugins(info: Info): Map<string, unknown> {
  const entries = (info?.allPlugins ?? []).flatMap((plugin) => Object.entries(plugin));
  return new Map(
    entries.flatMap(([entry, config]) => {
      const name = /^@?typeqlient\/(\w+)$/.exec(entry)?.[1];
      return name === undefined ? [] : [[name, config]];
    }),
  );
}

function startSession(
  schema: GraphQLSchema,
  documents: Types.DocumentFile[],
  config: object,
  info: Info,
): Session {
  // One model serves them all, so a setting under any one of them holds for all.
  const merged = Object.assign(
    {},
    config,
    ...[...listedPlugins(info).values()].filter(isRecord),
  ) as object;
  const output = info?.outputFile ?? "./";
  const ready = buildModel({ schema, documents, config: merged, output, isValidated: true }).then(
    (build) => {
      printWarnings(build);
      return { build, file: new CodeFile(build) };
    },
  );
  return { plugins: new Set(), ready };
}

function checkOutput({ name, needs = [] }: PluginOptions, { settings }: Build, info: Info): void {
  const diagnostics = new Diagnostics();
  const listed = listedPlugins(info);
  const missing = listed.has(name) ? needs.filter((section) => !listed.has(section)) : [];
  if (missing.length > 0) {
    diagnostics.error(
      `The code of typeqlient/${name} uses that of ${missing.map((each) => `typeqlient/${each}`).join(" and ")}.`,
      "List them under the same output, or use preset: typeqlient.",
      inConfig("plugins"),
    );
  }
  if (name === "operations" && settings.exportOperations !== undefined) {
    diagnostics.error(
      '"exportOperations" is a second file, and a plugin can only write one.',
      "Replace the plugins with preset: typeqlient, which takes the same output and config.",
      inConfig("exportOperations"),
    );
  }
  if (name === "operations" && settings.mocks && listed.has(name) && !listed.has("mocks")) {
    diagnostics.error(
      '"mocks" is a setting of the preset.',
      "Add typeqlient/mocks to the plugins, or use preset: typeqlient.",
      inConfig("mocks"),
    );
  }
  throwIfErrors(diagnostics, info?.outputFile ?? "");
}

export function createPlugin(options: PluginOptions): Plugin {
  return async (schema, documents, config, info) => {
    let session = sessions.get(documents);
    // The same plugin again is another output that was given the same documents.
    if (!session || session.plugins.has(options.name)) {
      session = startSession(schema, documents, config, info);
      sessions.set(documents, session);
    }
    session.plugins.add(options.name);
    const { build, file } = await session.ready;
    checkOutput(options, build, info);

    options.emit(build.model, file);
    if (options.name === "operations") runEmitters(build.extensions, build.model, file);
    const { imports, code } = file.flush();
    return { prepend: [HEADER, ...imports], content: code && `\n${code}\n` };
  };
}
