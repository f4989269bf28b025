// The part of `plainly-valid.ts` that looks at fields which share a response key. It is stricter than
// the spec: they must be one field with the same arguments, even where no object can have both.
import { getNamedType, isLeafType, print, type FieldNode, type GraphQLOutputType } from "graphql";
import { append } from "../../support/collections.js";

/** A selection set, with the fields of its inline fragments among its own. */
export interface PlainSet {
  readonly fields: PlainField[];
  readonly spreads: PlainSet[];
}

export interface PlainField {
  readonly node: FieldNode;
  readonly type: GraphQLOutputType;
  readonly selections: PlainSet | undefined;
}

function argumentsText({ node }: PlainField): string {
  return node.arguments?.map(print).join() ?? "";
}

/** The lists and nulls of a type, and its name if it is a leaf. */
function shapeText({ type }: PlainField): string {
  return isLeafType(getNamedType(type)) ? String(type) : String(type).replace(/\w+/, "");
}

function isAlike(a: PlainField, b: PlainField): boolean {
  return (
    a.node.name.value === b.node.name.value &&
    (a.type === b.type || shapeText(a) === shapeText(b)) &&
    argumentsText(a) === argumentsText(b)
  );
}

/**
 * Roughly how many steps graphql-js would take to find that the fields of `sets` can merge. It is
 * more than `limit` if they may not.
 */
export function workToMerge(sets: readonly PlainSet[], limit: number): number {
  const entered = new Set(sets);
  const byKey = new Map<string, PlainField[]>();
  let selections = 0;
  for (const { fields, spreads } of entered) {
    selections += fields.length + spreads.length;
    fields.forEach((field) => append(byKey, (field.node.alias ?? field.node.name).value, field));
    spreads.forEach((spread) => entered.add(spread));
  }
  // It compares each set with every other, and each spread in `sets` with every other, even where
  // two of them name one fragment.
  const outerSpreads = sets.reduce((count, { spreads }) => count + spreads.length, 0);
  let work = entered.size * selections + outerSpreads ** 2;
  byKey.forEach((fields) => {
    if (fields.length === 1 || work > limit) return;
    const first = fields[0] as PlainField;
    work += fields.length ** 2 * (1 + (first.node.arguments?.length ?? 0));
    if (!fields.every((field) => isAlike(first, field))) work = Infinity;
    else if (first.selections) {
      const inner = fields.flatMap(({ selections }) => selections ?? []);
      work += workToMerge(inner, limit - work);
    }
  });
  return work;
}
