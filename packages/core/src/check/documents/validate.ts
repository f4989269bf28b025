// Runs graphql-js's validation rules, as the runner would, and adds a fix to what they find.
import {
  Kind,
  specifiedRules,
  TypeInfo,
  ValidationContext,
  visit,
  visitInParallel,
  visitWithTypeInfo,
  type ASTNode,
  type DocumentNode,
  type GraphQLError,
  type ValidationRule,
} from "graphql";
import { settingName } from "../../read/config/config-file.js";
import type { CheckContext } from "../validation-settings.js";
import { messageOf, placeOf } from "../../diagnostics/diagnostic.js";
import { describe, placeOfName, type Definition } from "./definition.js";
import { findDoubtful } from "./plainly-valid.js";

/** These do not apply to a whole project's documents, or another pass says it better. */
const SKIPPED_RULES = new Set([
  "NoUnusedFragmentsRule",
  "LoneAnonymousOperationRule",
  "NoUnusedVariablesRule",
  "KnownDirectivesRule",
  "KnownFragmentNamesRule",
  "KnownOperationTypesRule",
  "NoFragmentCyclesRule",
  "UniqueFragmentNamesRule",
  "UniqueOperationNamesRule",
  // These are about what a server can defer, and no server gets our `@defer` or `@stream`.
  "DeferStreamDirectiveLabelRule",
  "DeferStreamDirectiveOnRootFieldRule",
  "DeferStreamDirectiveOnValidOperationsRule",
]);

/** These report fields and types that the schema lacks. Under `@client`, that is allowed. */
const LOOKUP_RULES = new Set(["FieldsOnCorrectTypeRule", "KnownTypeNamesRule"]);

export const FIXES = {
  FieldsOnCorrectTypeRule: "Correct the field's name, or update the schema.",
  KnownTypeNamesRule: "Correct the type's name, or update the schema.",
  KnownArgumentNamesRule: "Correct the argument's name, or remove it.",
  ScalarLeafsRule: "Select fields of an object, and none of a scalar or an enum.",
  FragmentsOnCompositeTypesRule: "Put the fragment on an object, an interface or a union.",
  VariablesAreInputTypesRule: "Give the variable a scalar, enum or input type.",
  OverlappingFieldsCanBeMergedRule: "Give one of the fields another alias, or make them the same.",
  NoUndefinedVariablesRule: "Declare the variable on the operation.",
  ProvidedRequiredArgumentsRule: "Add the argument.",
  ValuesOfCorrectTypeRule: "Pass a value of the type that the schema declares.",
  VariablesInAllowedPositionRule: "Declare the variable with the type that its position expects.",
  PossibleFragmentSpreadsRule: "Remove the fragment, or move it to a field that can have its type.",
  SingleFieldSubscriptionsRule: "Make one subscription for each root field.",
} as const;

function fixFor(ruleName: string): string {
  const fixes: Record<string, string> = FIXES;
  if (ruleName.startsWith("Unique")) return "Remove or rename the duplicate.";
  return (
    fixes[ruleName] ??
    `Change the document, or skip ${ruleName} in ${settingName("skipDocumentsValidation")}.`
  );
}

// graphql-js's `validate()` is not used. It stops at 100 errors, and it first checks the whole schema,
// which is slow and finds only mistakes that a client's author cannot fix.
function runRules(
  definitions: readonly Definition[],
  rules: readonly ValidationRule[],
  { schema, diagnostics }: CheckContext,
): boolean {
  const document: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: definitions.map(({ node }) => node),
  };
  const typeInfo = new TypeInfo(schema);
  const isLocal = (node: ASTNode): boolean =>
    definitions.some(({ localNodes }) => localNodes.has(node));
  let isValid = true;
  const visitors = rules.map((rule) => {
    // A context for each rule, since an error does not say which rule found it.
    const onError = ({ message, nodes = [] }: GraphQLError): void => {
      if (LOOKUP_RULES.has(rule.name) && nodes.some(isLocal)) return;
      isValid = false;
      diagnostics.validationError(message, fixFor(rule.name), ...nodes.map(placeOf));
    };
    return rule(new ValidationContext(schema, document, typeInfo, onError));
  });
  visit(document, visitWithTypeInfo(typeInfo, visitInParallel(visitors)));
  return isValid;
}

/** Takes definitions in dependency order, and returns whether they are valid. */
export function validateDefinitions(
  definitions: readonly Definition[],
  context: CheckContext,
): boolean {
  const rules = specifiedRules.filter(
    ({ name }) => !SKIPPED_RULES.has(name) && context.settings.checksRule(name),
  );
  const tooComplex: Definition[] = [];

  // graphql-js gives up after an amount of work that is meant for one request. A large project can
  // need more, and is then validated in halves.
  function validate(part: readonly Definition[]): boolean {
    const reached = new Set(part.flatMap((each) => [...each.reach, each]));
    const needed = definitions.filter((each) => reached.has(each));
    try {
      return needed.length === 0 || runRules(needed, rules, context);
    } catch (error) {
      if (messageOf(error) !== "Validation aborted.") throw error;
    }
    if (part.length > 1) {
      const middle = part.length >> 1;
      return [part.slice(0, middle), part.slice(middle)].map(validateUnlessDoomed).every(Boolean);
    }
    for (const definition of part) {
      tooComplex.push(definition);
      context.diagnostics.validationError(
        `The ${describe(definition)} is too complex for graphql-js to validate, so a server may refuse it too.`,
        "Split it, or repeat its fields and spreads less often.",
        placeOfName(definition),
      );
    }
    return false;
  }

  function validateUnlessDoomed(part: readonly Definition[]): boolean {
    return validate(part.filter(({ reach }) => !tooComplex.some((each) => reach.has(each))));
  }

  return rules.length === 0 || validate(findDoubtful(definitions, rules, context.schema));
}
