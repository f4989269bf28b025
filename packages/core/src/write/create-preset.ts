// The preset: reads, generates, checks where the files will go, and hands them to the runner.
import path from "node:path";
import type { Types } from "@graphql-codegen/plugin-helpers";
import { buildASTSchema } from "graphql";
import { Diagnostics } from "../diagnostics/diagnostic.js";
import { generate, type Generated, type Target } from "../generate.js";
import { warnOfHiddenModules, type Destination } from "../read/destinations/check-destinations.js";
import { warnOfLeftovers } from "../read/destinations/leftovers.js";
import type { GoTarget } from "../layout/go.js";
import { isGoFile } from "../read/documents/go-literals.js";
import type { Inputs } from "../read/inputs.js";
import { warnOfIgnoredKeys } from "../read/runner/ignored-keys.js";
import { ownPlugins, withPluginConfigs } from "../read/runner/listed-plugins.js";
import { LOADER_HOOK } from "../read/runner/loader-hook.js";
import { otherOutputs, type OtherOutputs } from "../read/runner/other-outputs.js";
import { withPluginSchemas } from "../read/runner/other-plugins.js";
import { readInputs } from "../read/runner/read-inputs.js";
import {
  documentPatterns,
  printWarnings,
  runnerConfigFor,
  warnOfMisplacedSettings,
  type RunnerConfig,
} from "../read/runner/runner-config.js";
import { warnOfUnreadableSchemas } from "../read/runner/schema-encoding.js";
import { transformDocuments } from "../read/runner/transform-documents.js";
import { checkOutputPath } from "../read/destinations/check-output-path.js";
import type { TypeqlientConfig } from "../user-config.js";
import { checkWriting, type Writing } from "./check-writing.js";
import { goJobs } from "./go-output.js";
import { formatWarnings, reportOf } from "./report.js";
import { jobForCode, jobsForOperationList, type PresetOptions } from "./runner-jobs.js";

/** These warnings are printed first, because they may explain the errors that follow. */
function warnOfConfig(
  { baseOutputDir: output, documents }: PresetOptions,
  runner: RunnerConfig | undefined,
): void {
  const diagnostics = new Diagnostics();
  warnOfMisplacedSettings(runner, output, diagnostics);
  if (documents.length === 0)
    diagnostics.warn(`${output} is empty. Set "documents" to the files with your operations.`);
  printWarnings(formatWarnings(diagnostics, output), runner);
}

function writingOf(
  { files, exportedOperations }: Generated,
  { isSingleFile }: Inputs,
  key: string,
): Writing {
  const inOutput = isSingleFile ? "named by the user" : "in a folder";
  const code = files.map(({ path: file, body, role }): Destination => ({
    file,
    text: body,
    kind: role === "colocated" ? "beside a source" : inOutput,
  }));
  return { key, code, exportedOperations };
}

interface Surroundings {
  /** The output's key under `generates`. */
  readonly key: string;
  readonly runner: RunnerConfig | undefined;
  readonly others: OtherOutputs;
}

/** Warns of the modules that the output hides, and of generated files that no output writes now. */
async function warnOfNeighbours(
  destinations: readonly Destination[],
  inputs: Inputs,
  { key, runner, others }: Surroundings,
  diagnostics: Diagnostics,
): Promise<void> {
  warnOfHiddenModules(destinations, diagnostics);
  const own = new Set(destinations.map(({ file }) => path.resolve(file)));
  await warnOfLeftovers(
    {
      output: inputs.output,
      isProduced: (file) => own.has(file) || others.writerOf(file) !== undefined,
      isColocated: inputs.config["colocate"] === true,
      documentPatterns: documentPatterns(runner, key),
      cwd: inputs.cwd,
    },
    diagnostics,
  );
}

async function buildGeneratesSection(
  options: PresetOptions,
  target: Target,
  goTarget: GoTarget,
): Promise<Types.GenerateOptions[]> {
  const { baseOutputDir: key, presetConfig, profiler } = options;
  const runner = runnerConfigFor(options.pluginContext);
  warnOfConfig(options, runner);

  const diagnostics = new Diagnostics();
  const listed = ownPlugins(options.plugins);
  const documents = await transformDocuments(options);
  const schema = options.schemaAst ?? buildASTSchema(options.schema, { assumeValidSDL: true });
  const inputs = await readInputs(
    {
      schema: withPluginSchemas(schema, options.pluginMap, options.config),
      documents,
      untransformed: options.documents,
      isAsParsed: !options.documentTransforms?.length,
      config: {
        ...withPluginConfigs(options.config, listed),
        ...(listed.has("mocks") && { mocks: true }),
      },
      presetConfig,
      output: key,
      cwd: runner?.cwd,
      profiler,
    },
    diagnostics,
  );
  if (isGoFile(key)) return goJobs(inputs, goTarget, { options, runner }, diagnostics);
  checkOutputPath(key, true, diagnostics);
  warnOfIgnoredKeys(inputs.config, { key, plugins: options.plugins, runner }, diagnostics);

  const emitters = target.emitters.filter(({ name }) => name !== "mocks" || inputs.config["mocks"]);
  const generated = await generate(inputs, { ...target, emitters }, diagnostics);
  if (!generated) throw reportOf(diagnostics, key);

  const others = otherOutputs(runner, key);
  const destinations = checkWriting(writingOf(generated, inputs, key), others, diagnostics);
  await warnOfNeighbours(destinations, inputs, { key, runner, others }, diagnostics);
  printWarnings(formatWarnings(diagnostics, key), runner);
  const jobs = generated.files.map((file) =>
    jobForCode({ ...options, documents }, file, generated),
  );
  return [...jobs, ...jobsForOperationList(options, generated.exportedOperations, others)];
}

export function createPreset(
  target: Target,
  goTarget: GoTarget,
): Types.OutputPreset<TypeqlientConfig> {
  return {
    buildGeneratesSection: (options) => buildGeneratesSection(options, target, goTarget),
    prepareDocuments: async (_output, documents) => {
      await warnOfUnreadableSchemas();
      return [...documents, LOADER_HOOK];
    },
  };
}
