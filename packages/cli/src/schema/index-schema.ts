// Joins the outlines of a schema's files into one index by name. Enter at `indexSchema`.
//
// A type is parsed when it is first asked for, and so is each field of an object or an interface.
// Everything that could make the runner refuse the schema is checked here at once, so a mistake in a
// part that no document reaches still stops the run.
import {
  isTypeDefinitionNode,
  Kind,
  parse,
  type DefinitionNode,
  type DirectiveDefinitionNode,
  type FieldDefinitionNode,
  type ObjectTypeDefinitionNode,
  type OperationTypeNode,
  type TypeDefinitionNode,
} from "graphql";
import { groupBy } from "../core.js";
import { outlineSchema, type OutlinedDefinition, type Span } from "./outline.js";
import { BUILT_IN_TYPES, mergeDefinitions } from "./whole-schema.js";

export interface IndexedType {
  readonly interfaces: readonly string[];
  /** For an object or an interface, this may lack the fields. */
  readonly node: () => TypeDefinitionNode;
  readonly fieldNames: () => Iterable<string>;
  readonly field: (name: string) => FieldDefinitionNode;
}

export interface SchemaIndex {
  readonly types: ReadonlyMap<string, IndexedType>;
  /** A built-in scalar is in a schema only if that defines or uses it. */
  readonly usedNames: ReadonlySet<string>;
  readonly directives: readonly DirectiveDefinitionNode[];
  readonly rootNames: Partial<Record<OperationTypeNode, string>>;
  /** The definitions and extensions of enums and inputs, in the order of the files. */
  readonly enumsAndInputs: () => DefinitionNode[];
}

interface InFile extends OutlinedDefinition {
  readonly text: string;
}

function parseOne(text: string): DefinitionNode {
  // One curly quote in a file makes V8 keep every slice of it at two bytes a character, and so all the
  // code that is printed from them. A copy is as narrow as its own characters allow.
  const copy = Buffer.from(text).toString();
  return parse(copy, { noLocation: true }).definitions[0] as DefinitionNode;
}

function parseDefinition({ text, start, end }: InFile): DefinitionNode {
  return parseOne(text.slice(start, end));
}

function unparsed(definition: InFile): IndexedType {
  const { text, start, headEnd, fields, interfaces } = definition;
  const node = (): DefinitionNode =>
    fields.size > 0 ? parseOne(text.slice(start, headEnd)) : parseDefinition(definition);
  return {
    interfaces,
    node: node as () => TypeDefinitionNode,
    fieldNames: () => fields.keys(),
    field: (name) => {
      const span = fields.get(name) as Span;
      const holder = parseOne(`type T { ${text.slice(span.start, span.end)} }`);
      return (holder as ObjectTypeDefinitionNode).fields?.[0] as FieldDefinitionNode;
    },
  };
}

function parsed(node: TypeDefinitionNode): IndexedType {
  const { fields = [], interfaces = [] } = node as Partial<ObjectTypeDefinitionNode>;
  const byName = new Map(fields.map((field) => [field.name.value, field]));
  return {
    interfaces: interfaces.map(({ name }) => name.value),
    node: () => node,
    fieldNames: () => byName.keys(),
    field: (name) => byName.get(name) as FieldDefinitionNode,
  };
}

function indexDefinitions(definitions: readonly InFile[]): Omit<SchemaIndex, "usedNames"> {
  const types = new Map<string, IndexedType>();
  const toMerge: InFile[] = [];
  for (const [name, [first, ...others]] of groupBy(definitions, ({ name }) => name)) {
    const isType = first.keyword !== "directive" && first.keyword !== "schema";
    if (isType && !first.isExtension && others.length === 0) types.set(name, unparsed(first));
    else toMerge.push(first, ...others);
  }
  const merged = mergeDefinitions(toMerge.map(parseDefinition)).definitions;
  for (const node of merged)
    if (isTypeDefinitionNode(node)) types.set(node.name.value, parsed(node));
  const roots = merged.flatMap((node) => ("operationTypes" in node && node.operationTypes) || []);
  return {
    types,
    directives: merged.filter((node) => node.kind === Kind.DIRECTIVE_DEFINITION),
    rootNames: {
      // The runner takes these for roots even beside a `schema` definition that leaves them out.
      query: "Query",
      mutation: "Mutation",
      subscription: "Subscription",
      ...Object.fromEntries(roots.map(({ operation, type }) => [operation, type.name.value])),
    },
    enumsAndInputs: () =>
      definitions
        .filter(({ keyword }) => keyword === "enum" || keyword === "input")
        .map(parseDefinition),
  };
}

/** Nothing if the schema has a mistake or anything unusual. It must then be built whole. */
export function indexSchema(texts: readonly string[]): SchemaIndex | undefined {
  const outlines = texts.map(outlineSchema);
  if (!outlines.every((outline) => outline !== undefined)) return undefined;
  const definitions = outlines.flatMap(({ text, definitions }) =>
    definitions.map((definition) => ({ ...definition, text })),
  );
  const usedNames = new Set(outlines.flatMap(({ typeNames }) => [...typeNames]));
  try {
    const index = indexDefinitions(definitions);
    const isKnown = (name: string): boolean => index.types.has(name) || BUILT_IN_TYPES.has(name);
    return index.types.size > 0 && [...usedNames].every(isKnown)
      ? { ...index, usedNames }
      : undefined;
  } catch {
    // Definitions of one name disagree, or a directive's has a mistake.
    return undefined;
  }
}
