// The checking step: from documents as they were read to definitions that later steps can trust.
// It knows no target language. Enter at `checkDocuments`.
import type { DocumentNode, GraphQLSchema } from "graphql";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Inputs } from "../read/inputs.js";
import { executableDefinitions } from "../read/runner/loaded-file.js";
import { checkUsage } from "./documents/check-usage.js";
import { collectDefinitions } from "./documents/collect-definitions.js";
import { linkFragments } from "./documents/link-fragments.js";
import { forgetDefinitions, reuseDefinitions, type Linked } from "./documents/reuse-definitions.js";
import { validateDefinitions } from "./documents/validate.js";
import type { OptionRules } from "./options/check-placement.js";
import { OptionReader } from "./options/option-reader.js";
import { runRewrites } from "./rewrites.js";
import type { ValidationSettings } from "./validation-settings.js";

export interface Checked extends Linked {
  /** The schema as extensions left it. */
  readonly schema: GraphQLSchema;
  readonly optionReader: OptionReader;
}

export interface CheckSettings extends ValidationSettings, OptionRules {}

function link(document: DocumentNode, diagnostics: Diagnostics): Linked {
  const collected = collectDefinitions(executableDefinitions(document), diagnostics);
  return { definitions: linkFragments(collected, diagnostics), fragments: collected.fragments };
}

export async function checkDocuments(
  inputs: Inputs,
  settings: CheckSettings,
  diagnostics: Diagnostics,
): Promise<Checked> {
  const { extensions } = inputs;
  const prepared = await runRewrites("beforeValidation", extensions, inputs, diagnostics);
  const fresh = link(prepared.document, diagnostics);
  const isUntouched =
    inputs.isAsParsed &&
    !extensions.some(({ hooks }) => hooks.beforeValidation ?? hooks.afterValidation);
  if (!isUntouched) forgetDefinitions();
  const linked = isUntouched ? reuseDefinitions(fresh) : fresh;

  const validate = async (): Promise<boolean> =>
    validateDefinitions(linked.definitions, { schema: prepared.schema, settings, diagnostics });
  const needsValidation = !inputs.isValidated || prepared.isRewritten;
  const isValid =
    !needsValidation || (await inputs.profile(validate, "Validate documents against schema"));

  // This hook is promised valid documents.
  const final = await runRewrites(
    "afterValidation",
    isValid ? extensions : [],
    prepared,
    diagnostics,
  );
  const { schema } = final;
  const { definitions, fragments } = final.isRewritten ? link(final.document, diagnostics) : linked;
  checkUsage(definitions, { schema, settings, diagnostics });
  const optionReader = new OptionReader(schema, settings, diagnostics);
  return { schema, definitions, fragments, optionReader };
}
