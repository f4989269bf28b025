// Makes graphql-js's types from their definitions, as `buildASTSchema` and then
// `lexicographicSortSchema` would, but one at a time, so that a type does not pull in all that it names.
import {
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLUnionType,
  DEFAULT_DEPRECATION_REASON,
  Kind,
  valueFromAST,
  versionInfo,
  type ConstDirectiveNode,
  type DirectiveDefinitionNode,
  type DirectiveLocation,
  type FieldDefinitionNode,
  type GraphQLArgumentConfig,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLNullableType,
  type GraphQLOutputType,
  type GraphQLType,
  type InputValueDefinitionNode,
  type NamedTypeNode,
  type NameNode,
  type StringValueNode,
  type TypeNode,
} from "graphql";
import type { IndexedType } from "./index-schema.js";
import { lazyRecord } from "./lazy-record.js";
import { sortNames } from "./natural-order.js";

interface Member {
  readonly name: NameNode;
  readonly description?: StringValueNode | undefined;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
}

function directiveOf({ directives }: Member, name: string): ConstDirectiveNode | undefined {
  return directives?.find((each) => each.name.value === name);
}

/** The outline has checked that the one argument of `@deprecated` or `@specifiedBy` is text. */
function textIn({ arguments: args }: ConstDirectiveNode): string | undefined {
  return (args?.at(-1)?.value as StringValueNode | undefined)?.value;
}

function describe<Node extends Member>(astNode: Node) {
  const deprecated = directiveOf(astNode, "deprecated");
  return {
    astNode,
    description: astNode.description?.value,
    deprecationReason: deprecated && (textIn(deprecated) ?? DEFAULT_DEPRECATION_REASON),
  };
}

function byName<Node extends Member, Config>(
  nodes: readonly Node[] | undefined,
  configOf: (node: Node) => Config,
): Record<string, Config> {
  const configs = Object.create(null) as Record<string, Config>;
  if (!nodes?.length) return configs;
  const named = new Map(nodes.map((node) => [node.name.value, node]));
  for (const name of sortNames(named.keys())) configs[name] = configOf(named.get(name) as Node);
  return configs;
}

export class TypeBuilder {
  readonly #typeNamed: (name: string) => GraphQLNamedType;

  constructor(typeNamed: (name: string) => GraphQLNamedType) {
    this.#typeNamed = typeNamed;
  }

  type(indexed: IndexedType): GraphQLNamedType {
    const node = indexed.node();
    const head = { name: node.name.value, description: node.description?.value };
    switch (node.kind) {
      case Kind.OBJECT_TYPE_DEFINITION:
      case Kind.INTERFACE_TYPE_DEFINITION: {
        const interfaces = (): GraphQLInterfaceType[] => this.#types(node.interfaces);
        const type =
          node.kind === Kind.OBJECT_TYPE_DEFINITION
            ? new GraphQLObjectType({ ...head, astNode: node, interfaces, fields: {} })
            : new GraphQLInterfaceType({ ...head, astNode: node, interfaces, fields: {} });
        let fields: ReturnType<typeof type.getFields> | undefined;
        // `Query` has hundreds of fields, which between them name most types.
        type.getFields = () =>
          (fields ??= lazyRecord(indexed.fieldNames(), (name) =>
            this.#field(head.name, indexed.field(name)),
          ));
        return type;
      }
      case Kind.UNION_TYPE_DEFINITION:
        return new GraphQLUnionType({
          ...head,
          astNode: node,
          types: () => this.#types(node.types),
        });
      case Kind.ENUM_TYPE_DEFINITION:
        return new GraphQLEnumType({
          ...head,
          astNode: node,
          values: byName(node.values, describe),
        });
      case Kind.INPUT_OBJECT_TYPE_DEFINITION:
        return new GraphQLInputObjectType({
          ...head,
          astNode: node,
          isOneOf: directiveOf(node, "oneOf") !== undefined,
          fields: () => this.#inputValues(node.fields),
        });
      case Kind.SCALAR_TYPE_DEFINITION: {
        const specifiedBy = directiveOf(node, "specifiedBy");
        return new GraphQLScalarType({
          ...head,
          astNode: node,
          specifiedByURL: specifiedBy && textIn(specifiedBy),
        });
      }
    }
  }

  directive(node: DirectiveDefinitionNode): GraphQLDirective {
    return new GraphQLDirective({
      astNode: node,
      name: node.name.value,
      description: node.description?.value,
      locations: sortNames(node.locations.map(({ value }) => value)) as DirectiveLocation[],
      isRepeatable: node.repeatable,
      args: this.#inputValues(node.arguments),
    });
  }

  #types<Type extends GraphQLNamedType>(nodes: readonly NamedTypeNode[] | undefined): Type[] {
    const names = (nodes ?? []).map(({ name }) => name.value);
    return sortNames(names).map((name) => this.#typeNamed(name) as Type);
  }

  #typeOf(node: TypeNode): GraphQLType {
    if (node.kind === Kind.NAMED_TYPE) return this.#typeNamed(node.name.value);
    const inner = this.#typeOf(node.type);
    return node.kind === Kind.LIST_TYPE
      ? new GraphQLList(inner)
      : new GraphQLNonNull(inner as GraphQLNullableType);
  }

  #inputValues(nodes: readonly InputValueDefinitionNode[] | undefined) {
    return byName(nodes, (node) => {
      const type = this.#typeOf(node.type) as GraphQLInputType;
      const literal = node.defaultValue;
      // graphql 16 keeps a default as a value, and 17 as it is written.
      const fallback: Partial<GraphQLArgumentConfig> =
        versionInfo.major < 17
          ? { defaultValue: valueFromAST(literal, type) }
          : { default: literal && { literal } };
      return { ...fallback, ...describe(node), type };
    });
  }

  #field(typeName: string, node: FieldDefinitionNode): GraphQLField<unknown, unknown> {
    const type = this.#typeOf(node.type) as GraphQLOutputType;
    const config = { ...describe(node), type, args: this.#inputValues(node.arguments) };
    // graphql-js makes a field only as part of a type, so this makes a type of one field.
    const holder = new GraphQLObjectType({ name: typeName, fields: { [node.name.value]: config } });
    return holder.getFields()[node.name.value] as GraphQLField<unknown, unknown>;
  }
}
