// A quick look that spares graphql-js most of validation, where its generic visitor is several times
// slower. Enter at `findDoubtful`. It never reports an error: it vouches for the definitions that are
// plainly valid, and leaves anything wrong or unusual for graphql-js to judge and to word.
import {
  doTypesOverlap,
  getNamedType,
  isCompositeType,
  Kind,
  OperationTypeNode,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  type NamedTypeNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValidationRule,
} from "graphql";
import { Memos } from "../../support/memos.js";
import { mustGet } from "../../support/must-get.js";
import { isOperation, type Definition } from "./definition.js";
import {
  arePlainArguments,
  arePlainDirectives,
  arePlainVariables,
  type Usage,
} from "./plain-inputs.js";
import { workToMerge, type PlainSet } from "./plain-merging.js";

/** The rules that a plainly valid definition passes. A newer graphql-js may bring others. */
const COVERED_RULES = new Set([
  "ExecutableDefinitionsRule",
  "FieldsOnCorrectTypeRule",
  "FragmentsOnCompositeTypesRule",
  "KnownArgumentNamesRule",
  "KnownTypeNamesRule",
  "MaxIntrospectionDepthRule",
  "NoUndefinedVariablesRule",
  "OverlappingFieldsCanBeMergedRule",
  "PossibleFragmentSpreadsRule",
  "ProvidedRequiredArgumentsRule",
  "ScalarLeafsRule",
  "SingleFieldSubscriptionsRule",
  "StreamDirectiveOnListFieldRule",
  "UniqueArgumentNamesRule",
  "UniqueDirectivesPerLocationRule",
  "UniqueInputFieldNamesRule",
  "UniqueVariableNamesRule",
  "ValuesOfCorrectTypeRule",
  "VariablesAreInputTypesRule",
  "VariablesInAllowedPositionRule",
]);

/**
 * graphql-js refuses a document that takes it too many steps: 500,000 to merge fields, and 50,000 to
 * follow fragments to their variables. It is left to judge any definition that comes near either.
 */
const MAX_MERGING_WORK = 100_000;
const MAX_SPREADS_AND_USAGES = 10_000;

interface PlainDefinition {
  readonly type: GraphQLCompositeType;
  readonly selections: PlainSet;
  readonly usages: readonly Usage[];
  readonly mergingWork: number;
}

const memos = new Memos<Definition, PlainDefinition>();

function fieldOf(
  parent: GraphQLCompositeType,
  name: string,
): GraphQLField<unknown, unknown> | undefined {
  if (name === "__typename") return TypeNameMetaFieldDef;
  return "getFields" in parent ? parent.getFields()[name] : undefined;
}

/** Takes definitions in dependency order. Those that it leaves out pass all of `rules`. */
export function findDoubtful(
  definitions: readonly Definition[],
  rules: readonly ValidationRule[],
  schema: GraphQLSchema,
): readonly Definition[] {
  if (!rules.every(({ name }) => COVERED_RULES.has(name))) return definitions;
  const checksMerging = rules.some(({ name }) => name === "OverlappingFieldsCanBeMergedRule");
  const known = memos.under(schema, checksMerging);
  const fragments = new Map<string, PlainDefinition>();
  // What has been found so far in the definition that is being looked at.
  let usages: Usage[];
  let mergingWork: number;

  function compositeType({ name }: NamedTypeNode): GraphQLCompositeType | undefined {
    const type = schema.getType(name.value);
    return isCompositeType(type) ? type : undefined;
  }

  // Each of the three `add` functions returns whether what it adds is plainly valid.

  function addField(node: FieldNode, parent: GraphQLCompositeType, set: PlainSet): boolean {
    const field = fieldOf(parent, node.name.value);
    if (!field) return false;
    const hasArguments = field.args.length > 0 || node.arguments?.length;
    if (hasArguments && !arePlainArguments(node.arguments ?? [], field.args, usages)) return false;
    const type = getNamedType(field.type);
    const isLeaf = "parseValue" in type;
    if (isLeaf === Boolean(node.selectionSet)) return false;
    const selections =
      node.selectionSet && plainSet(node.selectionSet, type as GraphQLCompositeType);
    set.fields.push({ node, type: field.type, selections });
    return isLeaf || selections !== undefined;
  }

  function addSelection(node: SelectionNode, parent: GraphQLCompositeType, set: PlainSet): boolean {
    if (!arePlainDirectives(node.directives, schema, usages)) return false;
    if (node.kind === Kind.FIELD) return addField(node, parent, set);
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const type = node.typeCondition ? compositeType(node.typeCondition) : parent;
      if (!type || !doTypesOverlap(schema, type, parent)) return false;
      return addAll(node.selectionSet, type, set);
    }
    const fragment = fragments.get(node.name.value);
    if (!fragment || node.arguments?.length) return false;
    set.spreads.push(fragment.selections);
    return doTypesOverlap(schema, fragment.type, parent);
  }

  function addAll(node: SelectionSetNode, parent: GraphQLCompositeType, set: PlainSet): boolean {
    const { selections } = node;
    return selections.length > 0 && selections.every((each) => addSelection(each, parent, set));
  }

  function plainSet(node: SelectionSetNode, parent: GraphQLCompositeType): PlainSet | undefined {
    const set: PlainSet = { fields: [], spreads: [] };
    if (!addAll(node, parent, set)) return undefined;
    if (checksMerging && set.fields.length + set.spreads.length > 1)
      mergingWork += workToMerge([set], MAX_MERGING_WORK - mergingWork);
    return mergingWork > MAX_MERGING_WORK ? undefined : set;
  }

  function rootType({ node }: Definition): GraphQLCompositeType | undefined {
    if (node.kind === Kind.FRAGMENT_DEFINITION)
      return node.variableDefinitions?.length ? undefined : compositeType(node.typeCondition);
    if (node.operation === OperationTypeNode.SUBSCRIPTION) return undefined;
    return schema.getRootType(node.operation) ?? undefined;
  }

  function plainDefinition(definition: Definition): PlainDefinition | undefined {
    const { node, reach } = definition;
    usages = [];
    mergingWork = 0;
    const type = rootType(definition);
    const selections = type && plainSet(node.selectionSet, type);
    if (!selections || !arePlainDirectives(node.directives, schema, usages)) return undefined;
    if (node.kind === Kind.FRAGMENT_DEFINITION) return { type, selections, usages, mergingWork };
    let spreads = definition.spreads.length;
    reach.forEach((each) => {
      spreads += each.spreads.length;
      const fragment = mustGet(fragments, each.name);
      fragment.usages.forEach((usage) => usages.push(usage));
      mergingWork += fragment.mergingWork;
    });
    const isPlain =
      mergingWork <= MAX_MERGING_WORK &&
      spreads + usages.length <= MAX_SPREADS_AND_USAGES &&
      arePlainVariables(node.variableDefinitions ?? [], usages, schema);
    return isPlain ? { type, selections, usages, mergingWork } : undefined;
  }

  const doubtful: Definition[] = [];
  for (const definition of definitions) {
    const plain = known.get(definition) ?? plainDefinition(definition);
    if (plain) known.set(definition, plain);
    else doubtful.push(definition);
    if (plain && !isOperation(definition)) fragments.set(definition.name, plain);
  }
  return doubtful;
}
