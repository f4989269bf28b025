// Prints an operation or a fragment as it is sent. Enter at `definitionText`.
//
// Users safelist this text and its hash, so its format may never change. That is why it does not come
// from graphql-js's `print`, whose layout differs between versions.
import {
  Kind,
  type ArgumentNode,
  type DirectiveNode,
  type GraphQLSchema,
  type ObjectFieldNode,
  type TypeNode,
  type ValueNode,
  type VariableDefinitionNode,
} from "graphql";
import { isLeftOut } from "../check/documents/client-directives.js";
import { getOrCreate } from "../support/collections.js";
import type { Selection, TypedDefinition, TypedVariable } from "./typed-definition.js";

type DirectiveTest = (node: DirectiveNode) => boolean;

function valueText(node: ValueNode): string {
  switch (node.kind) {
    case Kind.VARIABLE:
      return `$${node.name.value}`;
    case Kind.STRING:
      return JSON.stringify(node.value);
    case Kind.NULL:
      return "null";
    case Kind.LIST:
      return `[${node.values.map(valueText).join(", ")}]`;
    case Kind.OBJECT:
      return `{${node.fields.map(pairText).join(", ")}}`;
    default:
      return String(node.value);
  }
}

function pairText({ name, value }: ArgumentNode | ObjectFieldNode): string {
  return `${name.value}: ${valueText(value)}`;
}

function argumentsText(nodes: readonly ArgumentNode[] | undefined): string {
  return nodes?.length ? `(${nodes.map(pairText).join(", ")})` : "";
}

function directivesText(nodes: readonly DirectiveNode[] | undefined, keeps: DirectiveTest): string {
  if (!nodes?.length) return "";
  return nodes
    .filter(keeps)
    .map((node) => ` @${node.name.value}${argumentsText(node.arguments)}`)
    .join("");
}

function typeText(node: TypeNode): string {
  if (node.kind === Kind.NAMED_TYPE) return node.name.value;
  return node.kind === Kind.LIST_TYPE ? `[${typeText(node.type)}]` : `${typeText(node.type)}!`;
}

function variableText(
  { variable, type, defaultValue, directives }: VariableDefinitionNode,
  keeps: DirectiveTest,
): string {
  const fallback = defaultValue ? ` = ${valueText(defaultValue)}` : "";
  return `$${variable.name.value}: ${typeText(type)}${fallback}${directivesText(directives, keeps)}`;
}

function isDiscriminator(selection: Selection): boolean {
  return (
    selection.kind === "field" &&
    selection.key === "__typename" &&
    !selection.node.directives?.length
  );
}

function selectionText(selection: Selection, keeps: DirectiveTest): string {
  const directives = directivesText(selection.node.directives, keeps);
  if (selection.kind === "spread") return `...${selection.node.name.value}${directives}`;
  if (selection.kind === "inline") {
    const on = selection.type ? ` on ${selection.type.name}` : "";
    return `...${on}${directives} ${blockText(selection.selections, keeps)}`;
  }
  const { node, isAbstract } = selection;
  const selections = selection.selections ?? selection.untypedSelections;
  const alias = node.alias ? `${node.alias.value}: ` : "";
  const head = alias + node.name.value + argumentsText(node.arguments) + directives;
  if (!selections) return head;
  const needsTypename = isAbstract && !selections.some(isDiscriminator);
  return `${head} ${blockText(selections, keeps, needsTypename ? "{ __typename" : "{")}`;
}

function blockText(selections: readonly Selection[], keeps: DirectiveTest, opening = "{"): string {
  let text = opening;
  for (const selection of selections) text += ` ${selectionText(selection, keeps)}`;
  return `${text} }`;
}

function print(
  { definition, type, selections }: TypedDefinition,
  variables: readonly TypedVariable[],
  keeps: DirectiveTest,
): string {
  const { node, name } = definition;
  const tail = `${directivesText(node.directives, keeps)} ${blockText(selections, keeps)}`;
  if (node.kind === Kind.FRAGMENT_DEFINITION) return `fragment ${name} on ${type.name}${tail}`;
  const list =
    variables.length > 0
      ? `(${variables.map((each) => variableText(each.node, keeps)).join(", ")})`
      : "";
  return `${node.operation} ${name}${list}${tail}`;
}

/** In watch mode, an unchanged definition is the same object in each run. */
const texts = new WeakMap<TypedDefinition, string>();

export function definitionText(typed: TypedDefinition, schema: GraphQLSchema): string {
  return getOrCreate(texts, typed, () => {
    const sent = typed.variables.filter(({ use }) => use === "sent");
    return print(typed, sent, ({ name }) => !isLeftOut(name.value, schema));
  });
}

/** The text for a library such as Apollo Client, which acts on the directives that are meant for it. */
export function documentText(typed: TypedDefinition): string {
  return print(
    typed,
    typed.variables.filter(({ use }) => use !== "unused"),
    () => true,
  );
}
