// Builds all of a schema, with the libraries and the settings that the runner builds it with.
import { mergeTypeDefs } from "@graphql-tools/merge";
import {
  buildASTSchema,
  buildClientSchema,
  introspectionTypes,
  isExecutableDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  lexicographicSortSchema,
  parse,
  Source,
  specifiedScalarTypes,
  visit,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
  type IntrospectionQuery,
} from "graphql";
import {
  Diagnostics,
  didYouMean,
  displayPath,
  hasOnlyComments,
  messageOf,
  placeOf,
  reportOf,
  reportUnreadable,
  settingsIn,
  throwIfErrors,
} from "../core.js";
import { inputError } from "../input-error.js";

export interface SchemaFile {
  readonly file: string;
  readonly text: string;
}

export const BUILT_IN_TYPES = new Map(
  [...specifiedScalarTypes, ...introspectionTypes].map((type) => [type.name, type]),
);

/** Joins the definitions and extensions of each name into one definition. */
export function mergeDefinitions(definitions: readonly DefinitionNode[]): DocumentNode {
  return mergeTypeDefs(
    { kind: Kind.DOCUMENT, definitions },
    { convertExtensions: true, sort: true },
  );
}

function parseFiles(files: readonly SchemaFile[], diagnostics: Diagnostics): DefinitionNode[] {
  return files.flatMap(({ file, text }) => {
    try {
      const { definitions = [] } = hasOnlyComments(text) ? {} : parse(new Source(text, file));
      return definitions.filter((node) => !isExecutableDefinitionNode(node));
    } catch (error) {
      if (error instanceof RangeError) {
        diagnostics.error(
          "This file nests too deep to be parsed.",
          "Shorten the list type or the default value that is thousands of levels deep.",
          { source: new Source(text, file), offset: 0 },
        );
      } else {
        reportUnreadable(file, error, diagnostics);
      }
      return [];
    }
  });
}

/** graphql-js would stop at the first, and not say where it is. */
function checkTypeNames(definitions: readonly DefinitionNode[], diagnostics: Diagnostics): void {
  const defined = definitions.filter(
    (node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node),
  );
  const known = new Set([...BUILT_IN_TYPES.keys(), ...defined.map(({ name }) => name.value)]);
  visit(
    { kind: Kind.DOCUMENT, definitions },
    {
      NamedType(node) {
        const name = node.name.value;
        if (known.has(name)) return;
        diagnostics.error(
          `Unknown type "${name}".${didYouMean(name, [...known])}`,
          'Correct the name, or add the file that defines it to "schema".',
          placeOf(node),
        );
      },
    },
  );
}

/** Throws a report if the schema cannot be built. */
export function buildWholeSchema(files: readonly SchemaFile[]): GraphQLSchema {
  const diagnostics = new Diagnostics();
  const definitions = parseFiles(files, diagnostics);
  throwIfErrors(diagnostics, "");
  const names = files.map(({ file }) => displayPath(file)).join(", ");
  if (definitions.length === 0)
    throw inputError(`The schema is empty: ${names}.`, "Save the server's schema there.");
  try {
    const built = buildASTSchema(mergeDefinitions(definitions), { assumeValidSDL: true });
    const schema = lexicographicSortSchema(built);
    // Go output takes the order of fields from here.
    schema.extensions = { extendedSources: [{ document: { definitions } }] };
    return schema;
  } catch (error) {
    checkTypeNames(definitions, diagnostics);
    throwIfErrors(diagnostics, "");
    const { nodes = [] } = error as Partial<GraphQLError>;
    const fix = `Correct the schema${nodes.length > 0 ? "" : `, in ${names}`}.`;
    diagnostics.error(messageOf(error), fix, ...nodes.map(placeOf));
    throw reportOf(diagnostics, "");
  }
}

/** From the result of an introspection query, with or without its `data`. */
export function buildIntrospectedSchema({ file, text }: SchemaFile): GraphQLSchema {
  try {
    const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    const result = settingsIn(settingsIn(json)["data"] ?? json);
    if (result["kind"] === Kind.DOCUMENT) {
      const document = mergeDefinitions((result as unknown as DocumentNode).definitions);
      return lexicographicSortSchema(buildASTSchema(document, { assumeValidSDL: true }));
    }
    if (!("__schema" in result)) throw new Error('It has no "__schema".');
    return lexicographicSortSchema(buildClientSchema(result as unknown as IntrospectionQuery));
  } catch (error) {
    throw inputError(
      `Cannot read a schema from ${displayPath(file)}. ${messageOf(error)}`,
      "Save the whole result of an introspection query there.",
    );
  }
}
