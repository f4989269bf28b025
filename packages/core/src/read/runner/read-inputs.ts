// Turns what the runner hands a preset or a plugin into the inputs of generation. Enter here to
// follow the reading step: each other file in this folder repairs one of the runner's quirks.
import path from "node:path";
import type { Profiler, Types } from "@graphql-codegen/plugin-helpers";
import { Kind, type GraphQLSchema } from "graphql";
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import { folderOf, isFolder } from "../../support/output-path.js";
import { fromCwd } from "../../support/paths.js";
import { ConfigValue } from "../config/config-value.js";
import { loadNamingFunctions } from "../config/load-naming-functions.js";
import { mergeConfig } from "../config/merge-config.js";
import { disk } from "../disk.js";
import { loadExtensions } from "../extensions/load-extensions.js";
import type { Inputs } from "../inputs.js";
import { gatherDocument } from "./gather-document.js";

export interface RunnerInputs {
  readonly schema: GraphQLSchema;
  readonly documents: readonly Types.DocumentFile[];
  readonly config?: object;
  readonly presetConfig?: object;
  /** The key under `generates`. */
  readonly output?: string;
  readonly cwd?: string | undefined;
  readonly isValidated?: boolean;
  readonly isAsParsed?: boolean;
  /** The documents before `documentTransforms`, for the comments that a transform may drop. */
  readonly untransformed?: readonly Types.DocumentFile[];
  readonly profiler?: Profiler | undefined;
}

export async function readInputs(given: RunnerInputs, diagnostics: Diagnostics): Promise<Inputs> {
  const { schema, documents, untransformed, profiler, cwd = "", isValidated = false } = given;
  const output = fromCwd(cwd, given.output ?? "./");
  const config = mergeConfig(given.config ?? {}, given.presetConfig ?? {}, diagnostics);
  if (config["codegenCompat"] === true) {
    const convention = new ConfigValue(config, [], diagnostics).child("namingConvention");
    config["namingConvention"] = await loadNamingFunctions(convention, cwd);
  }
  const listed = new ConfigValue(config, [], diagnostics).child("extensions").items();
  const extensions = await loadExtensions(listed, folderOf(output));
  // Documents that rely on an extension which failed to load would only give misleading errors.
  const hasExtensions = extensions.length === listed.length;
  const own = (untransformed ?? documents).filter(({ type }) => type !== "external");
  return {
    schema,
    document: hasExtensions
      ? gatherDocument(documents, untransformed, diagnostics)
      : { kind: Kind.DOCUMENT, definitions: [] },
    isValidated,
    isAsParsed: given.isAsParsed ?? false,
    sources: new Set(own.flatMap(({ location }) => (location ? path.resolve(cwd, location) : []))),
    config,
    extensions: hasExtensions ? extensions : [],
    output,
    isSingleFile: !isFolder(output),
    cwd,
    files: disk,
    profile: (step, name) => profiler?.run(step, name) ?? step(),
  };
}
