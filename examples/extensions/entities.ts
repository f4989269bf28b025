// Turns `fragment ProductStock on Product @entity` into a federation `_entities` query, and adds
// `loadProductStock(client, keys)`, which calls it.
import {
  extendSchema,
  getDirectiveValues,
  isObjectType,
  Kind,
  parse,
  visit,
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLSchema,
} from "graphql";
import { resolveType, withOptions, type Extension } from "typeqlient/core";

const KEY_TYPES: Record<string, string> = {
  "ID!": "string",
  "String!": "string",
  "Int!": "number",
};

/** The TypeScript type of what identifies an entity, if it has a `@key` of plain fields. */
function representationOf(schema: GraphQLSchema, typeName: string): string | undefined {
  const [type, key] = [schema.getType(typeName), schema.getDirective("key")];
  if (!isObjectType(type) || !type.astNode || !key) return undefined;
  const fields = getDirectiveValues(key, type.astNode)?.["fields"];
  if (typeof fields !== "string") return undefined;
  let properties = `__typename: "${typeName}"`;
  for (const name of fields.trim().split(/\s+/)) {
    const keyType = KEY_TYPES[String(type.getFields()[name]?.type)];
    if (!keyType) return undefined;
    properties += `; ${name}: ${keyType}`;
  }
  return `{ ${properties} }`;
}

function entitiesQuery(fragment: string, representation: string): DocumentNode {
  const query = parse(`query ${fragment}Entities($representations: [_Any!]!) {
    _entities(representations: $representations) { ...${fragment} }
  }`);
  return visit(query, {
    VariableDefinition: { leave: (node) => withOptions(node, { bind: `${representation}[]` }) },
  });
}

/** A subgraph serves `_entities`, but its schema file does not list it. */
function withEntities(schema: GraphQLSchema, typeNames: ReadonlySet<string>): GraphQLSchema {
  if (schema.getType("_Entity")) return schema;
  const additions = parse(`
    scalar _Any
    union _Entity = ${[...typeNames].sort().join(" | ")}
    extend type Query { _entities(representations: [_Any!]!): [_Entity]! }`);
  return extendSchema(schema, additions);
}

export default {
  beforeValidation({ schema, document, report }) {
    const queries: DocumentNode[] = [];
    const typeNames = new Set<string>();
    const unmarked = visit(document, {
      FragmentDefinition(node): FragmentDefinitionNode | undefined {
        const mark = node.directives?.find(({ name }) => name.value === "entity");
        if (!mark) return undefined;
        const typeName = node.typeCondition.name.value;
        const representation = representationOf(schema, typeName);
        if (representation) {
          queries.push(entitiesQuery(node.name.value, representation));
          typeNames.add(typeName);
        } else {
          report(`${typeName} has no @key of ID, String or Int fields.`, "Remove @entity.", mark);
        }
        return { ...node, directives: node.directives?.filter((each) => each !== mark) ?? [] };
      },
    });
    const definitions = [unmarked, ...queries].flatMap((each) => each.definitions);
    return {
      schema: typeNames.size > 0 ? withEntities(schema, typeNames) : schema,
      document: { kind: Kind.DOCUMENT, definitions },
    };
  },

  emit(model, file) {
    for (const fragment of model.fragments) {
      const query = model.operations.find(({ name }) => name === `${fragment.name}Entities`);
      const type = resolveType(model, fragment.type);
      if (!query?.text.includes("_entities(") || type.kind !== "object") continue;
      file.add(`export async function ${file.declare(`load${fragment.name}`)}(
  client: ${file.runtimeType("Client")},
  keys: readonly ${file.global("Omit")}<${file.type(query.variables)}["representations"][number], "__typename">[],
): ${file.global("Promise")}<(${file.type(fragment.type)} | null)[]> {
  const { _entities } = await ${file.value("operations", query.functionName)}(client, {
    representations: keys.map((key) => ({ ...key, __typename: "${type.graphqlType}" })),
  });
  return _entities.map((entity) => (entity?.__typename === "${type.graphqlType}" ? entity : null));
}`);
    }
  },
} satisfies Extension;
