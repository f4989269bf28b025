// The spec's CollectFields, done ahead of time: for one possible type, with conditions kept as
// formulas. Each fragment is entered once, however many routes lead to it.
import type { GraphQLCompositeType, GraphQLObjectType } from "graphql";
import type { NonEmpty } from "../collections.js";
import { ALWAYS, and, bounded, or, type Condition } from "./condition.js";
import type { Scope } from "./scope.js";
import type { FieldSelection, Selection, SelectionSource, TypedDefinition } from "./selection.js";

export interface Occurrence {
  readonly selection: FieldSelection;
  readonly when: Condition;
  /** The innermost type condition around it that only some of the possible types meet. */
  readonly narrowedBy: GraphQLCompositeType | undefined;
}

export interface Collected {
  /** By response key, in the order of the response. */
  readonly fields: Map<string, NonEmpty<Occurrence>>;
  /** Outer ones first. */
  readonly fragments: Set<TypedDefinition>;
  /** The type conditions that were met, and that some other possible type would not meet. */
  readonly narrowing: Set<GraphQLCompositeType>;
}

let opaqueLiterals = 0;

/** When each fragment is included, over all the routes to it. */
function fragmentConditions(
  sources: readonly SelectionSource[],
  outerFirst: readonly TypedDefinition[],
  applies: (type: GraphQLCompositeType) => boolean,
): Map<TypedDefinition, Condition> {
  const conditions = new Map<TypedDefinition, Condition>();
  function follow(selections: readonly Selection[], when: Condition): void {
    for (const selection of selections) {
      if (selection.kind === "spread") {
        const route = and(when, selection.when);
        const others = conditions.get(selection.fragment);
        conditions.set(selection.fragment, others ? or(others, route) : route);
      } else if (selection.kind === "inline" && (!selection.type || applies(selection.type))) {
        follow(selection.selections, and(when, selection.when));
      }
    }
  }
  for (const { selections, when } of sources) follow(selections, when);
  for (const fragment of outerFirst) {
    const when = bounded(conditions.get(fragment) ?? ALWAYS, () => `#${opaqueLiterals++}`);
    conditions.set(fragment, when);
    follow(fragment.selections, when);
  }
  return conditions;
}

/** Without `object`, collects what is selected whatever the type. */
export function collectFields(
  sources: readonly SelectionSource[],
  scope: Scope,
  object: GraphQLObjectType | undefined,
): Collected {
  const applies = (type: GraphQLCompositeType): boolean => scope.matches(type, object);
  const finished: TypedDefinition[] = [];
  let hasConditionalSpread = false;

  function collect(conditions?: ReadonlyMap<TypedDefinition, Condition>): Collected {
    const collected: Collected = { fields: new Map(), fragments: new Set(), narrowing: new Set() };

    function walk(
      selections: readonly Selection[],
      outerWhen: Condition,
      narrowedBy: GraphQLCompositeType | undefined,
    ): void {
      for (const selection of selections) {
        const when = and(outerWhen, selection.when);
        if (selection.kind === "field") {
          const occurrences = collected.fields.get(selection.key);
          if (occurrences) occurrences.push({ selection, when, narrowedBy });
          else collected.fields.set(selection.key, [{ selection, when, narrowedBy }]);
          continue;
        }
        const type = selection.kind === "spread" ? selection.fragment.type : selection.type;
        if (type && !applies(type)) continue;
        const narrowing = type && !scope.isCoveredBy(type) ? type : undefined;
        if (narrowing) collected.narrowing.add(narrowing);
        if (selection.kind === "inline") {
          walk(selection.selections, when, narrowing ?? narrowedBy);
          continue;
        }
        const { fragment } = selection;
        hasConditionalSpread ||= when !== ALWAYS;
        if (collected.fragments.has(fragment)) continue;
        collected.fragments.add(fragment);
        walk(fragment.selections, conditions?.get(fragment) ?? ALWAYS, narrowing ?? narrowedBy);
        finished.push(fragment);
      }
    }

    for (const { selections, when } of sources) walk(selections, when, undefined);
    return collected;
  }

  // The first pass takes every spread to be unconditional, which is nearly always so.
  const collected = collect();
  return hasConditionalSpread
    ? collect(fragmentConditions(sources, finished.toReversed(), applies))
    : collected;
}
