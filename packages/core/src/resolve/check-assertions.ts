// Checks the options that generate nothing, and only assert what a selection looks like: `flatten`,
// `struct` and a binding's `expectExactFields`. Enter at `checkAssertions`.
import {
  isAbstractType,
  isUnionType,
  Kind,
  print,
  type GraphQLCompositeType,
  type GraphQLNamedType,
  type SelectionSetNode,
} from "graphql";
import type { Option } from "../check/options/options.js";
import { placeOf, type Diagnostics } from "../diagnostics/diagnostic.js";
import { ALWAYS } from "./condition.js";
import { settingName } from "../read/config/config-file.js";
import type { Scopes } from "./scope.js";
import type { FieldSelection, Selection, TypedDefinition } from "./typed-definition.js";

/** The `expectExactFields` of a type's binding, if it has one. */
export type ExpectedSelectionOf = (type: GraphQLNamedType) => SelectionSetNode | undefined;

interface AssertionContext {
  readonly scopes: Scopes;
  readonly expectedSelectionOf: ExpectedSelectionOf;
  /** If so, `flatten` and `struct` change the types, so the Go lowering checks them instead. */
  readonly followsGenqlient: boolean;
  readonly diagnostics: Diagnostics;
}

function flattenProblem(
  selections: readonly Selection[] | undefined,
  parent: GraphQLNamedType,
  { scopes }: AssertionContext,
): string | undefined {
  if (!selections) return "this field has no selection";
  const [only] = selections;
  if (only?.kind !== "spread" || selections.length > 1) {
    return "the selection is not one fragment spread alone";
  }
  const { type } = only.fragment;
  const isCovered = scopes.of([parent as GraphQLCompositeType]).isCoveredBy(type);
  return isCovered ? undefined : `not every ${parent.name} is a ${type.name}`;
}

function structProblem(
  { namedType, selections = [] }: FieldSelection,
  context: AssertionContext,
): string | undefined {
  if (!isAbstractType(namedType)) return "this field is not of an interface or union type";
  const scope = context.scopes.of([namedType]);
  const isAllowed = (selection: Selection): boolean => {
    if (selection.kind === "field") return true;
    const { type, selections: inner } =
      selection.kind === "spread" ? selection.fragment : selection;
    const coversUnion = type && isUnionType(namedType) && scope.isCoveredBy(type);
    return Boolean(coversUnion) && inner.every((each) => each.kind !== "inline" || isAllowed(each));
  };
  return selections.every(isAllowed) ? undefined : "the selection has fragments";
}

function report(
  name: string,
  { place }: Option<boolean>,
  problem: string | undefined,
  context: AssertionContext,
): void {
  if (problem === undefined || context.followsGenqlient) return;
  context.diagnostics.error(
    `Option "${name}" cannot apply here: ${problem}.`,
    "Remove it. Wherever it is valid, it is already the default.",
    place,
  );
}

// Selections are compared as sets of lines, so that order and fragments do not matter. Each field is
// one line of "key:name" steps: `a: owner { name }` gives "a:owner" and "a:owner/name:name".

function expectedLines(set: SelectionSetNode | undefined, prefix: string): string[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [`${prefix}...${node.name.value}`];
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const on = node.typeCondition ? `on ${node.typeCondition.name.value}/` : "";
      return expectedLines(node.selectionSet, prefix + on);
    }
    const line = `${prefix}${(node.alias ?? node.name).value}:${node.name.value}`;
    return [line, ...expectedLines(node.selectionSet, `${line}/`)];
  });
}

function selectedLines(
  selections: readonly Selection[],
  parent: GraphQLCompositeType,
  prefix: string,
  context: AssertionContext,
): string[] {
  return selections.flatMap((selection) => {
    const start = selection.when === ALWAYS ? prefix : `${prefix}?`;
    if (selection.kind === "field") {
      const line = `${start}${selection.key}:${selection.field.name}`;
      const type = selection.namedType as GraphQLCompositeType;
      return [line, ...selectedLines(selection.selections ?? [], type, `${line}/`, context)];
    }
    const { type = parent, selections: inner } =
      selection.kind === "spread" ? selection.fragment : selection;
    const on = context.scopes.of([parent]).isCoveredBy(type) ? "" : `on ${type.name}/`;
    return selectedLines(inner, type, start + on, context);
  });
}

function checkExactFields(
  { namedType, selections, options, node }: FieldSelection,
  context: AssertionContext,
): void {
  const expected = !options.bind && context.expectedSelectionOf(namedType);
  if (!expected || !selections) return;
  const wanted = new Set(expectedLines(expected, ""));
  const selected = selectedLines(selections, namedType as GraphQLCompositeType, "", context);
  const isTypename = (line: string): boolean => line.endsWith("__typename:__typename");
  const matches =
    selected.every((line) => wanted.has(line) || isTypename(line)) &&
    [...wanted].every(
      (line) => selected.includes(line) || (isTypename(line) && isAbstractType(namedType)),
    );
  if (matches) return;
  // genqlient compares the text alone, so a fragment's name counts and a directive does not.
  const isWrittenAlike = (): boolean =>
    expectedLines(node.selectionSet, "").join() === [...wanted].join();
  if (context.followsGenqlient && isWrittenAlike()) return;
  context.diagnostics.error(
    `This selection is not the one that the binding of "${namedType.name}" expects in "${settingName("expectExactFields")}".`,
    `Select exactly ${print(expected).replace(/\s+/g, " ")}, or switch the binding off here with # @genqlient(bind: "-").`,
    placeOf(node),
  );
}

export function checkAssertions(
  { type, selections, options }: TypedDefinition,
  context: AssertionContext,
): void {
  function walk(inner: readonly Selection[]): void {
    inner.forEach((selection) => {
      if (selection.kind === "spread") return;
      if (selection.selections) walk(selection.selections);
      if (selection.kind === "inline") return;
      const { flatten, struct } = selection.options;
      if (flatten?.value) {
        report(
          "flatten",
          flatten,
          flattenProblem(selection.selections, selection.namedType, context),
          context,
        );
      }
      if (struct?.value) report("struct", struct, structProblem(selection, context), context);
      if (selection.selections) checkExactFields(selection, context);
    });
  }
  const { flatten } = options.own;
  if (flatten?.value)
    report("flatten", flatten, flattenProblem(selections, type, context), context);
  walk(selections);
}
