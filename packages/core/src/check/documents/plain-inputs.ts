// The part of `plainly-valid.ts` that looks at arguments, directives and variables. As there, `false`
// means only that graphql-js must judge.
import {
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLString,
  isEnumType,
  isInputObjectType,
  isInputType,
  isListType,
  isNonNullType,
  isRequiredArgument,
  isTypeSubTypeOf,
  Kind,
  typeFromAST,
  type ArgumentNode,
  type DirectiveNode,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLSchema,
  type ObjectFieldNode,
  type ValueNode,
  type VariableDefinitionNode,
} from "graphql";

/** A place where a variable stands for a value. */
export interface Usage {
  readonly name: string;
  readonly type: GraphQLInputType;
  /** Whether the place has no default to stand in for a variable that is left out. */
  readonly isRequired: boolean;
}

/** A number with no more characters than this is in range as an `Int`, and finite as a `Float`. */
const MAX_DIGITS = 9;

function isPlainLeaf(node: ValueNode, type: GraphQLInputType): boolean {
  switch (node.kind) {
    case Kind.STRING:
      return type === GraphQLString || type === GraphQLID;
    case Kind.BOOLEAN:
      return type === GraphQLBoolean;
    case Kind.INT:
      return (type === GraphQLInt || type === GraphQLFloat) && node.value.length <= MAX_DIGITS;
    case Kind.ENUM:
      return isEnumType(type) && Boolean(type.getValue(node.value));
    default:
      return false;
  }
}

function isPlainValue(
  node: ValueNode,
  type: GraphQLInputType,
  isRequired: boolean,
  usages: Usage[],
): boolean {
  if (node.kind === Kind.VARIABLE) {
    usages.push({ name: node.name.value, type, isRequired });
    return true;
  }
  if (node.kind === Kind.NULL) return !isNonNullType(type);
  const nullable: GraphQLInputType = isNonNullType(type) ? type.ofType : type;
  if (isListType(nullable)) {
    const items = node.kind === Kind.LIST ? node.values : [node];
    return items.every((item) => isPlainValue(item, nullable.ofType, true, usages));
  }
  if (node.kind !== Kind.OBJECT) return isPlainLeaf(node, nullable);
  return (
    isInputObjectType(nullable) &&
    !nullable.isOneOf &&
    arePlainArguments(node.fields, Object.values(nullable.getFields()), usages)
  );
}

/** Checks arguments, or the fields of an input object. Adds the variables that it meets to `usages`. */
export function arePlainArguments(
  given: readonly (ArgumentNode | ObjectFieldNode)[],
  declared: readonly (GraphQLArgument | GraphQLInputField)[],
  usages: Usage[],
): boolean {
  let matched = 0;
  for (const argument of declared) {
    const node = given.find(({ name }) => name.value === argument.name);
    const isRequired = isRequiredArgument(argument as GraphQLArgument);
    if (node) matched++;
    if (node ? !isPlainValue(node.value, argument.type, isRequired, usages) : isRequired)
      return false;
  }
  // A node that was not matched is unknown, or is a duplicate.
  return matched === given.length;
}

export function arePlainDirectives(
  nodes: readonly DirectiveNode[] | undefined,
  schema: GraphQLSchema,
  usages: Usage[],
): boolean {
  if (!nodes?.length) return true;
  const names = new Set(nodes.map(({ name }) => name.value));
  if (names.size < nodes.length || names.has("stream")) return false;
  return nodes.every((node) => {
    const directive = schema.getDirective(node.name.value);
    return directive && arePlainArguments(node.arguments ?? [], directive.args, usages);
  });
}

/** `usages` are those of an operation and of all the fragments that it reaches. */
export function arePlainVariables(
  nodes: readonly VariableDefinitionNode[],
  usages: readonly Usage[],
  schema: GraphQLSchema,
): boolean {
  const declared = new Map<string, { type: GraphQLInputType; hasDefault: boolean }>();
  for (const { variable, type: typeNode, defaultValue, directives } of nodes) {
    const type = typeFromAST(schema, typeNode);
    if (!isInputType(type) || directives?.length || declared.has(variable.name.value)) return false;
    if (defaultValue && !isPlainValue(defaultValue, type, true, [])) return false;
    const hasDefault = defaultValue !== undefined && defaultValue.kind !== Kind.NULL;
    declared.set(variable.name.value, { type, hasDefault });
  }
  return usages.every(({ name, type, isRequired }) => {
    const variable = declared.get(name);
    if (!variable) return false;
    const allowsNullable = isNonNullType(type) && (variable.hasDefault || !isRequired);
    return isTypeSubTypeOf(schema, variable.type, allowsNullable ? type.ofType : type);
  });
}
