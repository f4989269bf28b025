// Names everything that the generated code exports. Enter at `chooseNames`. docs/names.md has the
// rules as users see them.
import type { GraphQLSchema } from "graphql";
import type { Definition } from "../../check/documents/definition.js";
import type { Diagnostics } from "../../diagnostics/diagnostic.js";
import { mustGet } from "../../support/must-get.js";
import type { MarshalerNames } from "../model/model.js";
import type { Settings } from "../settings.js";
import { ShapeComparer } from "../shapes/compare-shapes.js";
import type { ShapeReference, Shapes } from "../shapes/shape.js";
import { Claims } from "./claims.js";
import { takeFreeName } from "./identifiers.js";
import { nameMarshalers, nameOperationFunctions } from "./name-functions.js";
import { chooseOldNames, type OldNames } from "./old-names.js";
import { NAMING_SCHEMES, type NamingScheme } from "./path-name.js";
import { settleClashes, type Award, type Claimant } from "./settle-clashes.js";

export interface ChosenNames {
  /** Has every shape. Equal shapes that want one name share one entry. */
  readonly types: ReadonlyMap<ShapeReference, TypeName>;
  /** By operation. */
  readonly functions: ReadonlyMap<Definition, string>;
  /** By operation. */
  readonly constants: ReadonlyMap<Definition, string>;
  /** By operation or fragment. Empty if the output has no documents. */
  readonly documents: ReadonlyMap<Definition, string>;
  /** By `OmitRuleGroup.operation`. */
  readonly omitRules: ReadonlyMap<string, string>;
  /** All the names of types and functions, and contested names that nobody got. */
  readonly exported: readonly string[];
  /** Under `codegenCompat`. */
  readonly old: OldNames | undefined;
}

export interface TypeName {
  readonly name: string;
  /** Of the shapes that share the name, the one that is printed. */
  readonly declared: ShapeReference;
  readonly marshalers: MarshalerNames | undefined;
}

export interface NameInputs {
  readonly schema: GraphQLSchema;
  readonly settings: Pick<Settings, "compat" | "naming" | "hasDocuments">;
  readonly diagnostics: Diagnostics;
}

function shapesWithMarshalers({ operations, fragments, inputs }: Shapes): Set<ShapeReference> {
  return new Set([
    ...operations.flatMap(({ root, variables }) => [root, variables]),
    ...fragments.map(({ root }) => root),
    ...inputs,
  ]);
}

function nameTypes(
  awards: readonly Award[],
  shapes: Shapes,
  taken: Set<string>,
): Map<ShapeReference, TypeName> {
  const marshaled = shapesWithMarshalers(shapes);
  const isMarshaled = ({ shape }: Claimant): boolean => shape !== undefined && marshaled.has(shape);
  const types = new Map<ShapeReference, TypeName>();
  awards.forEach(({ name, sharers }) => {
    // Declare the first of the equal shapes. A later one may extend it, and so would extend itself.
    const declared = sharers[0].shape;
    if (!declared) return;
    const marshalers = sharers.some(isMarshaled) ? nameMarshalers(name, taken) : undefined;
    const typeName = { name, declared, marshalers };
    sharers.forEach(({ shape }) => shape && types.set(shape, typeName));
  });
  return types;
}

/** These are not exported. They end the names of private marshalers, and need only differ from each other. */
function nameOmitRules({ omitRules }: Shapes, scheme: NamingScheme): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    omitRules.map(({ operation }) => [operation, takeFreeName(scheme.typeName(operation), taken)]),
  );
}

export function chooseNames(
  shapes: Shapes,
  { schema, settings, diagnostics }: NameInputs,
): ChosenNames {
  const scheme = NAMING_SCHEMES[settings.naming];
  const claims = new Claims(scheme);
  const operations = shapes.operations.map(({ typed }) => typed.definition);

  const claimants: Claimant[] = [];
  shapes.all.forEach(({ namedAfter }, shape) => {
    claimants.push({ claim: claims.of(namedAfter), shape });
  });
  const constants = new Map<Definition, string>();
  const documents = new Map<Definition, string>();
  const onAward = new Map<Claimant, (name: string) => void>();
  function claimValue(owner: Definition, suffix: string, names: Map<Definition, string>): void {
    const claimant = {
      claim: claims.of({ kind: "operation", name: owner.name, suffix }),
      shape: undefined,
    };
    claimants.push(claimant);
    onAward.set(claimant, (name) => names.set(owner, name));
  }
  for (const operation of operations) claimValue(operation, "Operation", constants);
  if (settings.hasDocuments) {
    for (const operation of operations) claimValue(operation, "Document", documents);
    for (const { typed } of shapes.fragments)
      claimValue(typed.definition, "FragmentDoc", documents);
  }

  const taken = new Set<string>();
  const comparer = new ShapeComparer(shapes.all);
  const awards = settleClashes(claimants, { claims, comparer, taken, diagnostics });
  awards.forEach(({ name, sharers }) => {
    if (!sharers[0].shape) mustGet(onAward, sharers[0])(name);
  });
  // In this order, so that a marshaler gives way to an operation's function.
  const functions = nameOperationFunctions(operations, scheme, taken, diagnostics);
  const types = nameTypes(awards, shapes, taken);
  const omitRules = nameOmitRules(shapes, scheme);
  const ours = { types, functions, constants, documents, omitRules, exported: [...taken] };
  const { compat } = settings;
  const old = compat && chooseOldNames(shapes, ours, { schema, compat, diagnostics });
  return { ...ours, old };
}
