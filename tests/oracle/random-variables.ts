import {
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
  typeFromAST,
  type GraphQLInputType,
  type GraphQLLeafType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from "graphql";
import type { Expectations } from "./expectations.ts";
import type { Random } from "./random.ts";
import { fromWire, randomWireValue } from "./scalars.ts";

/** What the caller passes, and what the server should then receive. */
export interface Pair {
  readonly value: unknown;
  readonly wire: unknown;
}

interface Slot {
  readonly name: string;
  readonly type: GraphQLInputType;
  readonly isRequired: boolean;
  readonly forced?: Pair | undefined;
}

const MAX_DEPTH = 3;

/** `conditions` is the value of every Boolean variable, if it is given. */
export function randomVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  {
    random,
    conditions,
    expectations,
  }: { random: Random; conditions: boolean | undefined; expectations: Expectations },
): Pair {
  function present(type: GraphQLInputType, depth: number): Pair {
    if (isNonNullType(type)) return present(type.ofType as GraphQLInputType, depth);
    if (isListType(type)) {
      const items = random.times(0, depth < MAX_DEPTH ? 2 : 0, () =>
        wrapped(type.ofType, nullOr(type.ofType, depth + 1)),
      );
      return { value: items.map(({ value }) => value), wire: items.map(({ wire }) => wire) };
    }
    if (!isInputObjectType(type)) {
      const wire = randomWireValue(type as GraphQLLeafType, random);
      return { value: fromWire(type as GraphQLLeafType, wire), wire };
    }
    const fields = Object.values(type.getFields());
    if (!type.isOneOf) {
      return object(
        fields.map((field) => ({
          name: field.name,
          type: field.type,
          isRequired: isRequiredInputField(field),
        })),
        depth + 1,
      );
    }
    const { name, type: chosen } = random.pick(fields);
    const { value, wire } = present(chosen, depth + 1);
    return { value: { [expectations.property(name)]: value }, wire: { [name]: wire } };
  }

  function nullOr(type: GraphQLInputType, depth: number): Pair {
    return !isNonNullType(type) && random.chance(0.2)
      ? { value: null, wire: null }
      : present(type, depth);
  }

  function wrapped(type: GraphQLInputType, pair: Pair): Pair {
    return isNonNullType(type)
      ? pair
      : { ...pair, value: expectations.nullable(pair.value, "input") };
  }

  function object(slots: readonly Slot[], depth: number): Pair {
    const value: Record<string, unknown> = {};
    const wire: Record<string, unknown> = {};
    const share = depth > MAX_DEPTH ? 0 : Math.min(0.7, 4 / slots.length);
    for (const { name, type, isRequired, forced } of slots) {
      if (!isRequired && !forced && !random.chance(share)) continue;
      const pair = forced ?? nullOr(type, depth);
      value[expectations.property(name)] = wrapped(type, pair).value;
      if (isRequired || !expectations.isOmitted(pair.value)) wire[name] = pair.wire;
    }
    return { value, wire };
  }

  const slots = (operation.variableDefinitions ?? []).map(
    ({ variable, type: node, defaultValue }): Slot => {
      const type = typeFromAST(schema, node) as GraphQLInputType;
      const isRequired = isNonNullType(type) && !defaultValue;
      const isBoolean = /^Boolean!?$/.test(String(type));
      // A nullable variable with a default may stand where null is not allowed.
      const given = defaultValue && random.chance(0.5) ? present(type, 0) : undefined;
      const forced =
        isBoolean && conditions !== undefined ? { value: conditions, wire: conditions } : given;
      return { name: variable.name.value, type, isRequired, forced };
    },
  );
  const withDefaults = new Set(
    operation.variableDefinitions
      ?.filter((each) => each.defaultValue)
      .map((each) => each.variable.name.value),
  );
  return object(
    slots.filter(({ name, forced }) => forced ?? !withDefaults.has(name)),
    0,
  );
}
