// Builds the model once, prints every file, and hands the runner the finished text.
import path from "node:path";
import type { Types } from "@graphql-codegen/plugin-helpers";
import {
  buildModel,
  HEADER,
  isFolder,
  printWarnings,
  type TypeqlientConfig,
} from "@typeqlient/core";
import { printExportedOperations } from "@typeqlient/operations";
import { buildASTSchema } from "graphql";
import { printFiles, SECTIONS, type PrintedFile } from "./print-files.js";
import { transformDocuments } from "./transform-documents.js";

type Options = Types.PresetFnArgs<TypeqlientConfig>;

const OWN_PLUGIN = /^@?typeqlient\/(types|marshalers|operations|mocks)$/;

function nameOf(plugin: Types.ConfiguredPlugin): string {
  return Object.keys(plugin)[0] ?? "";
}

function outputOf({ imports, code }: PrintedFile): Types.ComplexPluginOutput {
  // Without an export, an empty file would not be a module.
  return { prepend: [HEADER, ...imports], content: `\n${code || "export {};"}\n` };
}

/** `add` is for every file, as a licence or a lint comment is. Another plugin's code appears once. */
function otherPluginsFor({ isMain }: PrintedFile, { plugins }: Options): Types.ConfiguredPlugin[] {
  return plugins.filter((plugin) =>
    isMain ? !OWN_PLUGIN.test(nameOf(plugin)) : /^(@graphql-codegen\/)?add$/.test(nameOf(plugin)),
  );
}

async function buildGeneratesSection(options: Options): Promise<Types.GenerateOptions[]> {
  const { baseOutputDir: output, presetConfig, profiler } = options;
  const listsMocks = options.plugins.some(
    (plugin) => OWN_PLUGIN.exec(nameOf(plugin))?.[1] === "mocks",
  );
  const documents = await transformDocuments(options);
  const build = await buildModel({
    schema: options.schemaAst ?? buildASTSchema(options.schema, { assumeValidSDL: true }),
    documents,
    untransformed: options.documents,
    config: listsMocks ? { ...options.config, mocks: true } : options.config,
    presetConfig,
    output,
    profiler,
  });
  printWarnings(build);

  const generate = (
    filename: string,
    printed: Types.PluginOutput,
    others: Types.ConfiguredPlugin[],
  ): Types.GenerateOptions => ({
    ...options,
    filename,
    documents,
    plugins: [{ typeqlient: {} }, ...others],
    pluginMap: {
      ...(others.length > 0 && options.pluginMap),
      typeqlient: { plugin: () => printed },
    },
    // Both are done, and the runner would do them again for each file.
    documentTransforms: [],
    skipDocumentsValidation: true,
  });
  const { exportOperations } = build.settings;
  return [
    ...printFiles(build, output).map((file) =>
      generate(file.filename, outputOf(file), otherPluginsFor(file, options)),
    ),
    ...(exportOperations === undefined
      ? []
      : [generate(exportOperations, printExportedOperations(build.model), [])]),
  ];
}

/** Keeps our own files out of a `documents` glob. The runner does that only for a single file. */
function prepareDocuments(
  output: string,
  documents: Types.OperationDocument[],
): Types.OperationDocument[] {
  if (!isFolder(output)) return documents;
  return [
    ...documents,
    ...SECTIONS.map((section) => `!${path.posix.join(output, `${section}.ts`)}`),
  ];
}

export const preset: Types.OutputPreset<TypeqlientConfig> = {
  buildGeneratesSection,
  prepareDocuments,
};
