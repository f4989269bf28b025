// How the oracle binds custom scalars, and what their values are on each side.
import {
  isEnumType,
  isScalarType,
  isSpecifiedScalarType,
  type GraphQLLeafType,
  type GraphQLSchema,
} from "graphql";
import type { Random } from "./random.ts";

/** Unlike `new Date`, this codec throws at anything but its own values, such as one decoded twice. */
export const STRICT_CODEC = `
export interface Boxed { readonly boxed: string }
export const calls = { unmarshal: 0 };
export function box(wire: unknown): Boxed {
  if (typeof wire !== "string" || !wire.startsWith("wire:")) throw new Error("Not a wire value");
  calls.unmarshal++;
  return { boxed: wire.slice(5) };
}
export function unbox(value: Boxed): string {
  if (typeof value.boxed !== "string") throw new Error("Not a boxed value");
  return "wire:" + value.boxed;
}
`;

type Kind = "date" | "bigint" | "json" | "strict";

function kindOf(name: string): Kind {
  if (/^(\w*DateTime|Time|Stamp)$/.test(name)) return "date";
  if (name === "BigInt") return "bigint";
  return name === "JSON" ? "json" : "strict";
}

export function bindingsFor(schema: GraphQLSchema): Record<string, unknown> {
  const bindings = {
    date: "Date",
    bigint: "bigint",
    json: "unknown",
    strict: { type: "./codec#Boxed", marshaler: "./codec#unbox", unmarshaler: "./codec#box" },
  };
  const scalars = Object.values(schema.getTypeMap()).filter(
    (type) => isScalarType(type) && !isSpecifiedScalarType(type),
  );
  return Object.fromEntries(scalars.map(({ name }) => [name, bindings[kindOf(name)]]));
}

export function randomWireValue(type: GraphQLLeafType, random: Random): unknown {
  if (isEnumType(type)) return random.pick(type.getValues()).name;
  switch (isSpecifiedScalarType(type) ? type.name : kindOf(type.name)) {
    case "Int":
      return random.pick([0, -7, random.below(2 ** 31)]);
    case "Float":
      return random.pick([0, 1.5, -1e21]);
    case "Boolean":
      return random.chance(0.5);
    case "date":
      return new Date(random.below(2 ** 31) * 1999).toISOString();
    case "bigint":
      return `9007199254740993${random.below(10)}`;
    case "json":
      return random.pick([{ snake_key: [1, null] }, [[], "x"], "text", 3]);
    case "strict":
      return `wire:${random.below(1000)}`;
    default:
      return random.pick(["", 'é "quoted"\n', `text${random.below(1000)}`]);
  }
}

export function isStrict(type: GraphQLLeafType): boolean {
  return !isEnumType(type) && !isSpecifiedScalarType(type) && kindOf(type.name) === "strict";
}

export function fromWire(type: GraphQLLeafType, wire: unknown): unknown {
  if (isEnumType(type) || isSpecifiedScalarType(type)) return wire;
  const text = wire as string;
  if (isStrict(type)) return { boxed: text.slice(5) };
  if (kindOf(type.name) === "date") return new Date(text);
  return kindOf(type.name) === "bigint" ? BigInt(text) : wire;
}

/** A value as TypeScript source. */
export function literalOf(value: unknown): string {
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literalOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const entries = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}: ${literalOf(item)}`,
  );
  return `{ ${entries.join(", ")} }`;
}
