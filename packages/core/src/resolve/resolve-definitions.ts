// Looks up the types, fields and fragments that definitions name, and works out the options on each
// field and variable. Enter at `resolveDefinitions`. Nothing in this folder knows a target language.
//
// Validation can be skipped, so this step reports whatever would leave a selection without a type.
import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type ASTNode,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLOutputType,
  type NamedTypeNode,
  type SelectionNode,
  type SelectionSetNode,
} from "graphql";
import { settingName } from "../read/config/config-file.js";
import { getOrCreate } from "../support/collections.js";
import { placeOf } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Definition } from "../check/documents/definition.js";
import { FIXES } from "../check/documents/validate.js";
import type { DefinitionOptions } from "../check/options/option-reader.js";
import { Memos } from "../support/memos.js";
import { mustGet } from "../support/must-get.js";
import { capitalize } from "../support/text.js";
import { FieldOptions, localFieldOptions } from "./field-options.js";
import { commentAbove } from "../read/documents/comment-tokens.js";
import { checkAssertions, type ExpectedSelectionOf } from "./check-assertions.js";
import { resolveVariables, type VariableInputs } from "./resolve-variables.js";
import { Scopes } from "./scope.js";
import { conditionOf } from "./condition.js";
import { isTooDeep, reportTooDeep } from "./list-depth.js";
import { boundToUnknown, LOCAL_SCALAR, standInField, standInObject } from "./stand-ins.js";
import type { FieldSelection, Selection, TypedDefinition } from "./typed-definition.js";

export interface ResolveInputs extends VariableInputs {
  readonly fragments: ReadonlyMap<string, Definition>;
  readonly expectedSelectionOf: ExpectedSelectionOf;
}

/** What follows from a field's type alone. graphql-js is slow to answer, so it is asked once. */
interface FieldType {
  readonly namedType: GraphQLNamedType;
  /** `namedType` again, if the field takes a selection. */
  readonly composite: GraphQLCompositeType | undefined;
  readonly isAbstract: boolean;
  readonly isTooDeep: boolean;
}

function fieldTypeOf(type: GraphQLOutputType): FieldType {
  const namedType = getNamedType(type);
  const composite = isCompositeType(namedType) ? namedType : undefined;
  return {
    namedType,
    composite,
    isAbstract: isAbstractType(namedType),
    isTooDeep: isTooDeep(type),
  };
}

const memos = new Memos<Definition, TypedDefinition>();
/** Never reset, so that a new field cannot get the id of one remembered from an earlier run. */
let nextId = 0;

/**
 * `definitions` has each fragment before the definitions that spread it, and so has the result. An
 * anonymous operation, or a definition with a selection that cannot be typed, is an error and is left out.
 */
export function resolveDefinitions(
  definitions: readonly Definition[],
  inputs: ResolveInputs,
): TypedDefinition[] {
  const { schema, fragments, optionReader, expectedSelectionOf, diagnostics } = inputs;
  const { followsGenqlient = false } = inputs.settings;
  const optionsOf = new Map(
    definitions.map((each) => [each, optionReader.ofDefinition(each.node)]),
  );
  const fieldOptions = new FieldOptions(optionsOf, diagnostics);
  const typed = new Map<Definition, TypedDefinition>();
  const standIns = new Map<string, GraphQLCompositeType>();
  const fieldTypes = new Map<GraphQLOutputType, FieldType>();
  const known = fieldOptions.reachesAcross
    ? undefined
    : memos.under(schema, followsGenqlient, inputs.settings.checksRule("NoUnusedVariablesRule"));
  // The definition that is being resolved, and whether all its selections so far have a type.
  let owner: Definition;
  let isComplete: boolean;

  function giveUp(message: string, fix: string, node: ASTNode): undefined {
    diagnostics.error(message, fix, placeOf(node));
    return undefined;
  }

  function giveUpAsInvalid(message: string, fix: string, node: ASTNode): undefined {
    diagnostics.errorIfUnvalidated(message, fix, placeOf(node));
    return undefined;
  }

  function standIn(name: string, node: ASTNode): GraphQLCompositeType | undefined {
    if (!owner.localNodes.has(node)) return undefined;
    return getOrCreate(standIns, name, () => standInObject(name));
  }

  function compositeType(node: NamedTypeNode): GraphQLCompositeType | undefined {
    const type = schema.getType(node.name.value) ?? standIn(node.name.value, node);
    if (isCompositeType(type)) return type;
    const message = `The schema has no object, interface or union "${node.name.value}".`;
    return giveUpAsInvalid(message, FIXES.KnownTypeNamesRule, node);
  }

  function rootType({ node }: Definition): GraphQLCompositeType | undefined {
    if (node.kind === Kind.FRAGMENT_DEFINITION) return compositeType(node.typeCondition);
    const message = `The schema has no ${node.operation} type.`;
    const fix = "Remove the operation, or update the schema.";
    return (
      schema.getRootType(node.operation) ??
      standIn(capitalize(node.operation), node) ??
      giveUp(message, fix, node)
    );
  }

  function fieldOf(
    parent: GraphQLCompositeType,
    name: string,
  ): GraphQLField<unknown, unknown> | undefined {
    if (name === "__typename") return TypeNameMetaFieldDef;
    if (name === "__schema" && parent === schema.getQueryType()) return SchemaMetaFieldDef;
    if (name === "__type" && parent === schema.getQueryType()) return TypeMetaFieldDef;
    return "getFields" in parent ? parent.getFields()[name] : undefined;
  }

  function typeField(
    node: FieldNode,
    parentType: GraphQLCompositeType,
  ): FieldSelection | undefined {
    const name = node.name.value;
    const own = optionReader.ofNode(node);
    const declared = fieldOf(parentType, name);
    const field = declared ?? (owner.localNodes.has(node) ? standInField(name) : undefined);
    if (!field) {
      const message = `Cannot query field "${name}" on type "${parentType.name}": the schema gives it no type to generate.`;
      return giveUpAsInvalid(message, FIXES.FieldsOnCorrectTypeRule, node);
    }
    let fieldType = fieldTypes.get(field.type);
    if (!fieldType) fieldTypes.set(field.type, (fieldType = fieldTypeOf(field.type)));
    if (fieldType.isTooDeep) {
      return reportTooDeep(`${parentType.name}.${name}`, placeOf(node), diagnostics);
    }
    const { namedType, composite, isAbstract } = fieldType;
    if (declared && Boolean(composite) !== Boolean(node.selectionSet)) {
      const message = `Field "${name}" of type "${namedType.name}" must have ${composite ? "a" : "no"} selection.`;
      return giveUpAsInvalid(message, FIXES.ScalarLeafsRule, node);
    }
    const options = followsGenqlient
      ? localFieldOptions(own, parentType.name, name, mustGet(optionsOf, owner))
      : fieldOptions.resolve(own, parentType.name, name, owner);
    return {
      kind: "field",
      id: nextId++,
      node,
      owner,
      when: conditionOf(node.directives),
      key: node.alias?.value ?? name,
      parentType,
      field,
      namedType,
      isAbstract,
      options: declared ? options : boundToUnknown(options),
      selections: composite && typeSelections(node.selectionSet, composite),
      untypedSelections:
        !declared && node.selectionSet
          ? typeSelections(node.selectionSet, standInObject(LOCAL_SCALAR.name))
          : undefined,
    };
  }

  function typeSelection(node: SelectionNode, parent: GraphQLCompositeType): Selection | undefined {
    if (node.kind === Kind.FIELD) return typeField(node, parent);
    const when = conditionOf(node.directives);
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const type = node.typeCondition && compositeType(node.typeCondition);
      if (node.typeCondition && !type) return undefined;
      const selections = typeSelections(node.selectionSet, type ?? parent);
      return { kind: "inline", node, when, type, selections };
    }
    const name = node.name.value;
    const definition = fragments.get(name);
    if (!definition) {
      const message = `Unknown fragment "${name}".${didYouMean(name, fragments.keys())}`;
      return giveUp(message, `Define it, or add its file to "${settingName("documents")}".`, node);
    }
    const fragment = typed.get(definition);
    return fragment && { kind: "spread", node, when, fragment };
  }

  function typeSelections(
    set: SelectionSetNode | undefined,
    parent: GraphQLCompositeType,
  ): Selection[] {
    const selections: Selection[] = [];
    for (const node of set?.selections ?? []) {
      const selection = typeSelection(node, parent);
      if (selection) selections.push(selection);
      else isComplete = false;
    }
    return selections;
  }

  function resolve(
    definition: Definition,
    options: DefinitionOptions,
  ): TypedDefinition | undefined {
    owner = definition;
    isComplete = true;
    const type = rootType(definition);
    if (!type) return undefined;
    const selections = typeSelections(definition.node.selectionSet, type);
    if (!isComplete || definition.name === "") return undefined;
    const description = definition.node.description?.value ?? commentAbove(definition.node);
    const variables = resolveVariables(definition, options, inputs);
    return { definition, type, options, description, variables, selections };
  }

  function resolveAndRemember(
    definition: Definition,
    options: DefinitionOptions,
  ): TypedDefinition | undefined {
    const warningsBefore = diagnostics.warnings.length;
    const result = resolve(definition, options);
    // A remembered definition is not resolved again, so its errors and warnings would be lost. One
    // with `@client` fields would keep stand-in types that are not those of the later run.
    const isLasting =
      diagnostics.errors.length === 0 &&
      diagnostics.warnings.length === warningsBefore &&
      definition.localNodes.size === 0 &&
      [...definition.reach].every((fragment) => known?.has(fragment));
    if (result && isLasting) known?.set(definition, result);
    return result;
  }

  for (const [definition, options] of optionsOf) {
    const result = known?.get(definition) ?? resolveAndRemember(definition, options);
    if (result) typed.set(definition, result);
  }

  const assertionContext = {
    scopes: new Scopes(schema),
    expectedSelectionOf,
    followsGenqlient,
    diagnostics,
  };
  for (const definition of typed.values()) checkAssertions(definition, assertionContext);
  return [...typed.values()];
}
