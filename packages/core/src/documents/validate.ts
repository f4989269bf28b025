// Runs graphql-js's validation rules, as the runner would, and adds a fix to what they find.
import {
  Kind,
  specifiedRules,
  TypeInfo,
  ValidationContext,
  visit,
  visitInParallel,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
} from "graphql";
import type { Settings } from "../config/parse-config.js";
import { placeOf, type Diagnostics } from "../diagnostics/diagnostic.js";
import type { Definition } from "./definition.js";
import { passesRules } from "./passes-rules.js";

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
]);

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
  return fixes[ruleName] ?? `Change the document, or skip ${ruleName} in skipDocumentsValidation.`;
}

/** Returns whether the definitions are valid. */
export function validateDefinitions(
  definitions: readonly Definition[],
  context: { schema: GraphQLSchema; settings: Settings; diagnostics: Diagnostics },
): boolean {
  const { schema, settings, diagnostics } = context;
  const rules = specifiedRules.filter(
    ({ name }) => !SKIPPED_RULES.has(name) && settings.checksRule(name),
  );
  if (rules.length === 0) return true;
  const document: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: definitions.map(({ node }) => node),
  };

  // Not `validate()`, which stops at 100 errors, and first checks all of the schema: that is slow,
  // and a client cannot mend what it finds.
  if (passesRules(schema, document, definitions, rules)) return true;
  const typeInfo = new TypeInfo(schema);
  const visitors = rules.map((rule) => {
    // A context for each rule, since an error does not say whose it is.
    const onError = ({ message, nodes = [] }: GraphQLError): void =>
      diagnostics.error(message, fixFor(rule.name), ...nodes.map(placeOf));
    return rule(new ValidationContext(schema, document, typeInfo, onError));
  });
  visit(document, visitWithTypeInfo(typeInfo, visitInParallel(visitors)));
  return false;
}
