// A Go output under graphql-codegen, from the preset or from the plugin.
import path from "node:path";
import type { PluginFunction, Types } from "@graphql-codegen/plugin-helpers";
import { Diagnostics, inConfig } from "../diagnostics/diagnostic.js";
import { generateGo } from "../generate-go.js";
import type { TextOutput } from "../layout/exported-operations.js";
import type { GoOutput, GoTarget } from "../layout/go.js";
import { configFiles } from "../read/config/config-file.js";
import { findEntries } from "../read/config/find-key.js";
import { readText } from "../read/disk.js";
import { isGoFile } from "../read/documents/go-literals.js";
import type { Inputs } from "../read/inputs.js";
import { ownPlugins } from "../read/runner/listed-plugins.js";
import { otherOutputs } from "../read/runner/other-outputs.js";
import { readInputs } from "../read/runner/read-inputs.js";
import { printWarnings, type RunnerConfig } from "../read/runner/runner-config.js";
import { displayPath } from "../support/paths.js";
import type { TypeqlientGoConfig } from "../user-config.js";
import { checkWriting, destinationOf, type Writing } from "./check-writing.js";
import { formatWarnings, reportOf, throwIfErrors } from "./report.js";
import { isAdd, jobFor, jobsForOperationList, type PresetOptions } from "./runner-jobs.js";
import { removeAbandonedCopies, writeFiles } from "./write-file.js";

function writingOf({ client, runtime, exportedOperations }: GoOutput, key: string): Writing {
  const code = [destinationOf(client, "named by the user")];
  return { key, code, exportedOperations, goRuntime: runtime };
}

function refusePlugins(names: readonly string[], diagnostics: Diagnostics): void {
  for (const name of names) {
    diagnostics.error(
      `This output is Go, and the plugin "${name}" cannot add to it.`,
      "Give that plugin an output of its own.",
      inConfig("plugins"),
    );
  }
}

export async function goJobs(
  inputs: Inputs,
  target: GoTarget,
  { options, runner }: { options: PresetOptions; runner: RunnerConfig | undefined },
  diagnostics: Diagnostics,
): Promise<Types.GenerateOptions[]> {
  const key = options.baseOutputDir;
  const foreign = options.plugins.filter((each) => !isAdd(each) && ownPlugins([each]).size === 0);
  refusePlugins(foreign.flatMap(Object.keys), diagnostics);
  const generated = await generateGo(inputs, target, diagnostics);
  if (!generated) throw reportOf(diagnostics, key);

  const others = otherOutputs(runner, key);
  checkWriting(writingOf(generated, key), others, diagnostics);
  printWarnings(formatWarnings(diagnostics, key), runner);

  const { client, runtime, exportedOperations } = generated;
  // Two outputs in one folder share a runtime, and one of them writes it.
  const unclaimed = runtime.filter((file) => others.claim(path.resolve(file.path)) === undefined);
  const added = options.plugins.filter(isAdd);
  const jobs = [client, ...unclaimed].map((file) => jobFor(options, file.path, file.text, added));
  return [...jobs, ...jobsForOperationList(options, exportedOperations, others)];
}

/** The runner drops the files that it cannot read without a word, and a plugin never sees them. */
function warnOfUnreadGoFiles(diagnostics: Diagnostics): void {
  const lists = findEntries(configFiles()[0]?.text ?? "", "documents");
  if (!lists.some((list) => /\.(?:\{(?:\w+,)*)?go\b/.test(list))) return;
  diagnostics.warn(
    'Under "plugins", graphql-codegen does not read operations from .go files. Use preset: typeqlient if this output has any.',
    inConfig("plugins"),
  );
}

/** A plugin can give the runner one file only, so it writes the others itself. */
function writeBeside(files: readonly TextOutput[], diagnostics: Diagnostics): void {
  const withLf = (text: string | undefined): string | undefined => text?.replaceAll("\r\n", "\n");
  const stale = files.filter(({ path: file, text }) => withLf(readText(file)) !== text);
  if (process.argv.includes("--check")) {
    for (const { path: file } of stale)
      diagnostics.error(`${displayPath(file)} is out of date.`, "Generate again.", inConfig());
  } else {
    removeAbandonedCopies(files.map((file) => file.path));
    writeFiles(stale);
  }
}

export function createGoPlugin(target: GoTarget): PluginFunction<TypeqlientGoConfig, string> {
  return async (schema, documents, config, info) => {
    const output = info?.outputFile ?? "generated.go";
    const diagnostics = new Diagnostics();
    if (!isGoFile(output)) {
      diagnostics.error(
        `The output is Go, which cannot go in ${path.basename(output)}.`,
        'End its name with ".go".',
        inConfig(),
      );
      throwIfErrors(diagnostics, output);
    }
    const given = { schema, documents, config, output, isValidated: true };
    const generated = await generateGo(await readInputs(given, diagnostics), target, diagnostics);
    if (!generated) throw reportOf(diagnostics, output);
    checkWriting(writingOf(generated, output), otherOutputs(undefined, output), diagnostics);

    const { client, runtime, exportedOperations } = generated;
    writeBeside(exportedOperations ? [...runtime, exportedOperations] : runtime, diagnostics);
    throwIfErrors(diagnostics, output);
    warnOfUnreadGoFiles(diagnostics);
    printWarnings(formatWarnings(diagnostics, output), undefined);
    return client.text;
  };
}
