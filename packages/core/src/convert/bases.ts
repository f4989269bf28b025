// Finds the fragment types that a selection's type can be written in terms of.
import { typenameOf, variantReferences } from "../model/lookup.js";
import type { Field, ObjectDeclaration, Reference, TypenameType } from "../model/model.js";
import { sameType } from "../naming/shape-comparer.js";
import type { TypeRegistry } from "../naming/type-registry.js";
import type { TypedDefinition } from "./selection.js";

/**
 * One flat literal is the fastest to build, so a small fragment's fields are repeated. Calling a
 * larger one's marshalers keeps a chain of fragments from growing with the square of its length.
 */
const MIN_DELEGATED_FIELDS = 12;

const NO_BASES: readonly Reference[] = [];

interface Base {
  readonly reference: Reference;
  readonly declaration: ObjectDeclaration;
}

function isWithin(ours: TypenameType, theirs: TypenameType | undefined): boolean {
  if (!theirs || (ours.unknown && !theirs.unknown)) return false;
  const allowed = new Set(theirs.names);
  return ours.names.every((name) => allowed.has(name));
}

/** A fragment's object type or, for a union, the variant that `typename` falls in. */
function baseFor(
  reference: Reference,
  typename: TypenameType,
  registry: TypeRegistry,
): Base | undefined {
  const declaration = registry.declarationOf(reference);
  if (declaration?.kind === "object") return { reference, declaration };
  if (declaration?.kind === "alias")
    return baseFor(declaration.target as Reference, typename, registry);
  if (declaration?.kind !== "union") return undefined;
  return variantReferences(declaration)
    .map((variant) => baseFor(variant, typename, registry))
    .find((base) => base && isWithin(typename, typenameOf(base.declaration)));
}

function isSame(ours: Field, theirs: Field): boolean {
  return ours.optional === theirs.optional && sameType(ours.type, theirs.type, (a, b) => a === b);
}

function isNarrowerTypename({ type, optional }: Field, theirs: Field): boolean {
  if (type.kind !== "typename" || theirs.type.kind !== "typename") return false;
  return (theirs.optional || !optional) && isWithin(type, theirs.type);
}

/** `fragments` has the outer ones first. */
export function findBases(
  fields: readonly Field[],
  typename: TypenameType,
  fragments: readonly TypedDefinition[],
  fragmentTypes: ReadonlyMap<TypedDefinition, Reference>,
  registry: TypeRegistry,
): Pick<ObjectDeclaration, "bases" | "ownFields" | "delegate"> {
  if (fragments.length === 0) return { bases: NO_BASES, ownFields: fields, delegate: undefined };
  // Whether every base that has the field has it unchanged.
  const isInherited = new Map<Field, boolean>();
  const byProperty = new Map(fields.map((field) => [field.property, field]));
  const hasSharedKeys = new Set(fields.map(({ key }) => key)).size < fields.length;
  const chosen = new Map<TypedDefinition, Reference>();
  let delegate: Base | undefined;

  for (const fragment of fragments) {
    const reference = fragmentTypes.get(fragment) as Reference;
    const isInChosen = [...chosen.keys()].some((each) =>
      each.definition.reach.has(fragment.definition),
    );
    const base = isInChosen ? undefined : baseFor(reference, typename, registry);
    if (!base || [...chosen.values()].includes(base.reference)) continue;
    const pairs = base.declaration.fields.map(
      (theirs) => [byProperty.get(theirs.property), theirs] as const,
    );
    const fits = pairs.every(
      ([ours, theirs]) =>
        ours?.key === theirs.key && (isSame(ours, theirs) || isNarrowerTypename(ours, theirs)),
    );
    if (!fits) continue;
    chosen.set(fragment, base.reference);

    let canDelegate = base.declaration.role === "selection" && !hasSharedKeys;
    for (const [ours, theirs] of pairs as [Field, Field][]) {
      const same = isSame(ours, theirs);
      isInherited.set(ours, same && isInherited.get(ours) !== false);
      canDelegate &&= same && (theirs.filledIn || !ours.filledIn);
    }
    const toBeat = delegate?.declaration.fields.length ?? MIN_DELEGATED_FIELDS - 1;
    if (canDelegate && pairs.length > toBeat) delegate = base;
  }
  return {
    bases: [...chosen.values()],
    ownFields: fields.filter((field) => !isInherited.get(field)),
    delegate: delegate?.reference,
  };
}
