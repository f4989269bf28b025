// Builds the model once, prints every file, and hands the runner the finished text.
import path from "node:path";
import type { Types } from "@graphql-codegen/plugin-helpers";
import {
  buildModel,
  isFolder,
  ownPlugins,
  pluginOutput,
  printWarnings,
  withPluginConfigs,
  type LoadedFile,
  type Model,
  type TypeqlientConfig,
} from "@typeqlient/core";
import { printExportedOperations } from "@typeqlient/operations";
import { buildASTSchema } from "graphql";
import { LOADER_HOOK } from "./loader-hook.js";
import { printFiles, type PrintedFile } from "./print-files.js";
import { transformDocuments } from "./transform-documents.js";

type Options = Types.PresetFnArgs<TypeqlientConfig>;

const OURSELVES: Types.ConfiguredPlugin = { typeqlient: {} };

function isAdd(plugin: Types.ConfiguredPlugin): boolean {
  return "add" in plugin || "@graphql-codegen/add" in plugin;
}

/** `add` is for the top of every file, as a licence is. Another plugin's code appears once. */
function pluginsFor({ isMain }: PrintedFile, { plugins }: Options): Types.ConfiguredPlugin[] {
  const others = plugins.filter((plugin) => !isAdd(plugin) && ownPlugins([plugin]).size === 0);
  return [...plugins.filter(isAdd), OURSELVES, ...(isMain ? others : [])];
}

/** The runner's `cwd` is not the process's when it is called from code or by graphql-config. */
function foreignCwd(documents: readonly LoadedFile[]): string | undefined {
  const cwd = documents.find((file) => file.cwd !== undefined)?.cwd;
  return cwd === undefined || path.resolve(cwd) === process.cwd() ? undefined : cwd;
}

function relativeTo(cwd: string, model: Model): Model {
  const operations = model.operations.map((operation) => ({
    ...operation,
    sourceLocation: path.relative(cwd, operation.sourceLocation).split(path.sep).join("/"),
  }));
  return { ...model, operations };
}

async function buildGeneratesSection(options: Options): Promise<Types.GenerateOptions[]> {
  const { baseOutputDir: output, presetConfig, profiler } = options;
  const listed = ownPlugins(options.plugins);
  const config = withPluginConfigs(options.config, listed);
  const cwd = foreignCwd(options.documents);
  const documents = await transformDocuments(options);
  const build = await buildModel({
    schema: options.schemaAst ?? buildASTSchema(options.schema, { assumeValidSDL: true }),
    documents,
    untransformed: options.documents,
    config: listed.has("mocks") ? { ...config, mocks: true } : config,
    presetConfig,
    output: cwd === undefined || path.isAbsolute(output) ? output : path.join(cwd, output),
    profiler,
  });
  printWarnings(build);
  if (documents.length === 0) {
    console.warn(
      `typeqlient: ${output} is empty. Set "documents" to the files with your operations.`,
    );
  }
  const files = printFiles(build, output);

  const generate = (
    filename: string,
    printed: Types.PluginOutput,
    plugins: Types.ConfiguredPlugin[],
  ): Types.GenerateOptions => ({
    ...options,
    filename,
    documents,
    plugins,
    // With `federation` or a plugin that adds to the schema, the runner rebuilds it for each file.
    ...(plugins.length === 1 && { config: {} }),
    pluginMap: {
      ...(plugins.length > 1 && options.pluginMap),
      typeqlient: { plugin: () => printed },
    },
    // Both are done, and the runner would do them again for each file.
    documentTransforms: [],
    skipDocumentsValidation: true,
  });
  const outputs = files.map((file) =>
    generate(file.filename, pluginOutput(file), pluginsFor(file, options)),
  );
  const { exportOperations } = build.settings;
  if (exportOperations !== undefined) {
    const model = cwd === undefined ? build.model : relativeTo(cwd, build.model);
    outputs.push(generate(exportOperations, printExportedOperations(model), [OURSELVES]));
  }
  return outputs;
}

/** The runner keeps a single output file out of a `documents` glob, but not the files of a folder. */
function prepareDocuments(
  output: string,
  documents: Types.OperationDocument[],
): Types.OperationDocument[] {
  // A `mocks.ts` or an `extensions.ts` may be the user's own, so the hook goes by their header.
  const alwaysOurs = isFolder(output) ? ["types", "marshalers", "operations", "index"] : [];
  const exclusions = alwaysOurs.map((name) => `!${path.posix.join(output, `${name}.ts`)}`);
  return [...documents, ...exclusions, LOADER_HOOK];
}

export const preset: Types.OutputPreset<TypeqlientConfig> = {
  buildGeneratesSection,
  prepareDocuments,
};
