// Lets a selection say `__all` for every scalar and enum field of its type.
import {
  getNamedType,
  isLeafType,
  isRequiredArgument,
  isUnionType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type FieldNode,
  type GraphQLCompositeType,
  type SelectionNode,
} from "graphql";
import type { Extension } from "typeqlient/core";

function isAll(node: SelectionNode): node is FieldNode {
  return node.kind === Kind.FIELD && node.name.value === "__all";
}

function leafNames(type: GraphQLCompositeType): string[] {
  if (isUnionType(type)) return [];
  return Object.values(type.getFields())
    .filter((field) => isLeafType(getNamedType(field.type)) && !field.args.some(isRequiredArgument))
    .map((field) => field.name);
}

export default {
  // `__all` is in no schema, so it has to be gone before validation.
  beforeValidation({ schema, document, report }) {
    const typeInfo = new TypeInfo(schema);
    const visitor = visitWithTypeInfo(typeInfo, {
      SelectionSet: {
        leave(node) {
          const type = typeInfo.getParentType();
          if (!type || !node.selections.some(isAll)) return undefined;
          // A field that is also written out keeps its own arguments and options.
          const written = node.selections.map(
            (each) => each.kind === Kind.FIELD && (each.alias ?? each.name).value,
          );

          const expand = (all: FieldNode): FieldNode[] => {
            const names = leafNames(type);
            if (names.length === 0) {
              report(`${type.name} has no scalar fields for __all.`, "Select its fields.", all);
            }
            return names
              .filter((name) => !written.includes(name))
              .map((value) => ({
                kind: Kind.FIELD,
                name: { kind: Kind.NAME, value },
                directives: all.directives ?? [],
              }));
          };
          const selections = node.selections.flatMap((each): SelectionNode[] =>
            isAll(each) ? expand(each) : [each],
          );
          return { ...node, selections };
        },
      },
    });
    return { document: visit(document, visitor) };
  },
} satisfies Extension;
