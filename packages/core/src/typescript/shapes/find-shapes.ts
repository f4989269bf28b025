// Works out which TypeScript types the operations need, and what is in each. Enter at `findShapes`.
// Fragments, inputs and enums that no operation reaches get no type.
import { isOperation } from "../../check/documents/definition.js";
import { Scopes } from "../../resolve/scope.js";
import type { TypedDefinition } from "../../resolve/typed-definition.js";
import { byName } from "../../support/collections.js";
import { InputShaper } from "./input-shapes.js";
import { OmitRuleCollector } from "./omit-rules.js";
import { SelectionShaper } from "./selection-shapes.js";
import type { ShapeContext, ShapeInputs } from "./shape-context.js";
import { ShapeTable } from "./shape-table.js";
import type { DefinitionShapes, OperationShapes, ShapeReference, Shapes } from "./shape.js";
import { Typenames } from "./typenames.js";
import { ValueTypes } from "./value-types.js";

function createContext({ schema, settings, boundTypes, diagnostics }: ShapeInputs): ShapeContext {
  const table = new ShapeTable();
  return {
    schema,
    settings,
    boundTypes,
    diagnostics,
    table,
    scopes: new Scopes(schema),
    valueTypes: new ValueTypes(boundTypes, table),
    typenames: new Typenames(table, settings.futureProofUnions),
    plainLeaves: new Map(),
  };
}

function shapeSelections(
  definitions: readonly TypedDefinition[],
  context: ShapeContext,
): DefinitionShapes[] {
  const operations = definitions.map(({ definition }) => definition).filter(isOperation);
  const reached = new Set(operations.flatMap((operation) => [operation, ...operation.reach]));
  // A library can read any fragment from its cache, and graphql-codegen's plugins type them all.
  const keepsAll = context.settings.hasDocuments || context.settings.compat !== undefined;
  const shaper = new SelectionShaper(context);
  const shaped: DefinitionShapes[] = [];
  for (const typed of definitions) {
    if (!reached.has(typed.definition) && !keepsAll) continue;
    const shapes = shaper.shapeDefinition(typed);
    // The definition is over the size limit. Later ones may spread it, so they cannot be shaped.
    if (!shapes) break;
    shaped.push(shapes);
  }
  return shaped.sort((a, b) => byName(a.typed.definition, b.typed.definition));
}

function addUnknownEnumValue({
  settings,
  table,
  valueTypes,
}: ShapeContext): ShapeReference | undefined {
  const hasEnums = valueTypes.leaves.some((leaf) => table.get(leaf).kind === "enum");
  if (!settings.futureProofEnums || !hasEnums) return undefined;
  return table.add({
    kind: "unknown",
    namedAfter: { kind: "fixed", name: "UnknownEnumValue" },
    description: "An enum value that a newer server has added. At run time it is that value.",
  });
}

/** `definitions` has each fragment before the definitions that spread it. */
export function findShapes(definitions: readonly TypedDefinition[], inputs: ShapeInputs): Shapes {
  const context = createContext(inputs);
  const { table } = context;
  const shaped = shapeSelections(definitions, context);

  const inputShaper = new InputShaper(context);
  const omitRules = new OmitRuleCollector(table);
  const operations = shaped
    .filter(({ typed }) => isOperation(typed.definition))
    .map(({ typed, root, selections }): OperationShapes => {
      const variables = inputShaper.shapeVariables(typed);
      const omitRuleGroup = omitRules.add(typed, variables.fields);
      return { typed, root, selections, variables: table.add({ ...variables, omitRuleGroup }) };
    });
  const unknownEnumValue = addUnknownEnumValue(context);
  context.boundTypes.reportUnbound();

  return {
    all: table.all,
    operations,
    fragments: shaped.filter(({ typed }) => !isOperation(typed.definition)),
    inputs: inputShaper.inputs,
    leaves: context.valueTypes.leaves,
    typenames: context.typenames.shapes,
    unknownEnumValue,
    omitRules: omitRules.finish(),
  };
}
