// Turns the occurrences of each response key into the properties of one object type.
import { isAbstractType, isLeafType } from "graphql";
import { groupBy, type NonEmpty } from "../collections.js";
import { placeOf } from "../diagnostics/diagnostic.js";
import { FIXES } from "../documents/validate.js";
import type { Field, Reference, TypenameType } from "../model/model.js";
import type { Options } from "../options/options.js";
import type { Collected, Occurrence } from "./collect-fields.js";
import { ALWAYS, implies, or } from "./condition.js";
import type { Context } from "./context.js";
import { PropertyChecker, propertyFor } from "./properties.js";
import type { Scope } from "./scope.js";
import type { SelectionSource } from "./selection.js";
import { nullabilityOf, type Nullability } from "./value-types.js";

export interface ObjectToMerge {
  readonly sources: readonly SelectionSource[];
  readonly scope: Scope;
  readonly collected: Collected;
  readonly typename: TypenameType;
  /** Gives the type of a field's sub-selections. */
  readonly convertChild: (occurrences: NonEmpty<Occurrence>) => Reference;
}

/** Leaves out, and reports, the occurrences that cannot be one value with the first. */
function mergeable(occurrences: NonEmpty<Occurrence>, { invalid }: Context): NonEmpty<Occurrence> {
  const first = occurrences[0].selection;
  const depth = nullabilityOf(first.field.type).length;
  return occurrences.filter(({ selection: other }) => {
    const hasLeaf = isLeafType(first.namedType) || isLeafType(other.namedType);
    const canMerge =
      other.field.name === first.field.name &&
      nullabilityOf(other.field.type).length === depth &&
      (!hasLeaf || other.namedType === first.namedType);
    if (!canMerge) {
      invalid.error(
        `Fields "${first.key}" conflict: they are different fields of one object.`,
        FIXES.OverlappingFieldsCanBeMergedRule,
        placeOf(first.node),
        placeOf(other.node),
      );
    }
    return canMerge;
  }) as NonEmpty<Occurrence>;
}

/** An implementer may make an interface's field non-null, and then it is never null. */
function mergedNullability(occurrences: NonEmpty<Occurrence>): Nullability {
  return occurrences
    .map(({ selection }) => nullabilityOf(selection.field.type))
    .reduce((a, b) => a.map((isNullable, level) => isNullable && Boolean(b[level])));
}

function isOptional(
  occurrences: NonEmpty<Occurrence>,
  sources: readonly SelectionSource[],
): boolean {
  const present = occurrences.map(({ when }) => when).reduce(or);
  return present !== ALWAYS && !sources.every(({ when }) => implies(when, present));
}

function mergedOptions(occurrences: NonEmpty<Occurrence>, context: Context): Options {
  const [{ selection: first }] = occurrences;
  if (occurrences.length === 1) return first.options;
  const isBound = context.boundTypes.bindingOf(first.namedType) !== undefined;
  const bindOf = ({ bind }: Options): string => bind?.value ?? (isBound ? "" : "-");
  const other = occurrences.find(
    ({ selection }) => bindOf(selection.options) !== bindOf(first.options),
  );
  if (other) {
    context.diagnostics.error(
      `Field "${first.key}" is selected twice with a different "bind", which would give one property two types.`,
      'Give both the same "bind", or give one of them an alias.',
      placeOf(first.node),
      placeOf(other.selection.node),
    );
  }
  return (
    occurrences.find(({ selection }) => selection.options.typename)?.selection.options ??
    first.options
  );
}

/** Whatever is, or is assignable to, an interface's or a union's type must say what it is. */
function addDiscriminator(fields: Field[], object: ObjectToMerge, context: Context): void {
  const { scope, sources, collected, typename } = object;
  const needsOne = [...sources, ...collected.fragments].some(({ type }) => isAbstractType(type));
  if (!needsOne) return;
  const index = fields.findIndex(({ property }) => property === "__typename");
  const selected = fields[index];
  const impostor = fields.find(
    ({ key, property, name }) => [key, property].includes("__typename") && name !== "__typename",
  );
  if (impostor) {
    context.diagnostics.error(
      `"${impostor.name}" cannot be called "__typename" here, where that key tells the types apart.`,
      "Use another alias.",
      ...(collected.fields.get(impostor.key) ?? []).map(({ selection }) => placeOf(selection.node)),
    );
  }
  if (selected?.key === "__typename" && !selected.optional) return;
  if (selected) fields.splice(index, 1);
  const name = "__typename";
  const filled = scope.isAbstract ? {} : { filledIn: true };
  fields.unshift({ key: name, property: name, name, type: typename, optional: false, ...filled });
}

export function mergeFields(object: ObjectToMerge, context: Context): Field[] {
  const fields: Field[] = [];
  const checker = new PropertyChecker(context, `this selection on ${object.scope.type.name}`);
  for (const [key, all] of object.collected.fields) {
    const occurrences = all.length === 1 ? all : mergeable(all, context);
    const nullability = mergedNullability(occurrences);
    const optional = isOptional(occurrences, object.sources);
    // Two fragments may each give a key their own name, and the selection must suit both.
    const byProperty = groupBy(occurrences, ({ selection }) =>
      propertyFor(key, selection.options, context),
    );
    for (const [property, sharers] of byProperty) {
      const { field, namedType, node } = sharers[0].selection;
      const place = placeOf(node);
      const options = mergedOptions(sharers, context);
      const isTypename =
        field.name === "__typename" && (property === "__typename" || !options.bind);
      const type = isTypename
        ? object.typename
        : context.valueTypes.convert(
            { namedType, nullability, options, direction: "output", place },
            () => object.convertChild(occurrences),
          );
      checker.add(property, key, place);
      fields.push({
        key,
        property,
        name: field.name,
        type,
        optional,
        description: isTypename ? undefined : (field.description ?? undefined),
        deprecationReason: field.deprecationReason ?? undefined,
      });
    }
  }
  addDiscriminator(fields, object, context);
  return fields;
}
