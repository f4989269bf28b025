// A preset does not write files: it gives the runner a job for each, with plugins to call. Ours
// is a plugin that returns the finished text.
import { resolve } from "node:path";
import type { Types } from "@graphql-codegen/plugin-helpers";
import type { Generated } from "../generate.js";
import type { TextOutput } from "../layout/exported-operations.js";
import type { FileText, CodeOutput } from "../layout/lay-out.js";
import { ownPlugins } from "../read/runner/listed-plugins.js";
import type { OtherOutputs } from "../read/runner/other-outputs.js";
import { withoutDuplicates } from "../read/runner/other-plugins.js";
import { refusingClashes, topLevelNames } from "./name-clashes.js";
import { openSession } from "./sessions.js";

export type PresetOptions = Types.PresetFnArgs<object>;

/** Code in the form in which the runner merges it with that of other plugins. */
export function pluginOutput({ head, body }: FileText): Types.ComplexPluginOutput {
  return { prepend: [...head], content: `\n${body}\n` };
}

export function isAdd(plugin: Types.ConfiguredPlugin): boolean {
  return "add" in plugin || "@graphql-codegen/add" in plugin;
}

/** Our text, between what `add` and any other of the `listed` plugins give. */
export function jobFor(
  options: PresetOptions,
  filename: string,
  printed: Types.PluginOutput,
  listed: Types.ConfiguredPlugin[] = [],
): Types.GenerateOptions {
  const names = listed.flatMap((plugin) => Object.keys(plugin));
  const used = Object.entries(options.pluginMap).filter(([name]) => names.includes(name));
  return {
    ...options,
    filename,
    plugins: [
      ...listed.filter(isAdd),
      { typeqlient: {} },
      ...listed.filter((plugin) => !isAdd(plugin)),
    ],
    pluginMap: { ...Object.fromEntries(used), typeqlient: { plugin: () => printed } },
    // With `federation` in the config, the runner would rebuild the schema for each file.
    ...(listed.every(isAdd) && { config: {} }),
    // We have transformed and validated the documents. The runner would repeat that for each file.
    documentTransforms: [],
    skipDocumentsValidation: true,
  };
}

/** Outputs with the same operations may share one `exportOperations` file, which the first writes. */
export function jobsForOperationList(
  options: PresetOptions,
  list: TextOutput | undefined,
  others: OtherOutputs,
): Types.GenerateOptions[] {
  if (!list || others.isExportedEarlier(resolve(list.path))) return [];
  return [jobFor(options, list.path, list.text)];
}

/** `add` is for the top of every file, as a licence is. Other plugins add to the main file alone. */
export function jobForCode(
  options: PresetOptions,
  file: CodeOutput,
  generated: Generated,
): Types.GenerateOptions {
  const { path, head, body, role } = file;
  const listed = options.plugins.filter((plugin) => ownPlugins([plugin]).size === 0);
  if (role !== "main" || listed.every(isAdd))
    return jobFor(options, path, pluginOutput(file), listed.filter(isAdd));

  const documents = withoutDuplicates(options.documents);
  openSession(documents, path, generated);
  const names = new Set([
    ...generated.model.exportedNames,
    ...topLevelNames([...head, body].join("\n")),
  ]);
  const ours = { output: options.baseOutputDir, names, imports: head };
  const guarded = Object.entries(options.pluginMap).map(
    ([name, plugin]) => [name, refusingClashes(name, plugin, ours)] as const,
  );
  return jobFor(
    { ...options, documents, pluginMap: Object.fromEntries(guarded) },
    path,
    pluginOutput(file),
    listed,
  );
}
