// Checks for single values. Each returns the value or throws, and `key` is only for the error.
//
// The commonest checks are one test each, and leave every other case to a second function. V8 inlines
// a function that small at every call. A larger one is inlined only while the caller's budget lasts,
// which an object with many fields soon uses up.
import { fail, type Key } from "./errors.js";

export function asString(value: unknown, key?: Key): string {
  return typeof value === "string" ? value : failString(value, key);
}

function failString(value: unknown, key?: Key): never {
  return fail("a string", value, key);
}

export function asBoolean(value: unknown, key?: Key): boolean {
  return typeof value === "boolean" ? value : failBoolean(value, key);
}

function failBoolean(value: unknown, key?: Key): never {
  return fail("a boolean", value, key);
}

export function asID(value: unknown, key?: Key): string {
  return typeof value === "string" ? value : idFromInteger(value, key);
}

function idFromInteger(value: unknown, key?: Key): string {
  return Number.isSafeInteger(value) || typeof value === "bigint"
    ? String(value)
    : fail("an ID (a string or a safe integer)", value, key);
}

/** For an `ID` that is bound to `number`, which servers still write as a string. */
export function asNumericID(value: unknown, key?: Key): number {
  const id = typeof value === "string" && /^(0|-?[1-9]\d*)$/.test(value) ? Number(value) : value;
  return Number.isSafeInteger(id) ? (id as number) : fail("a numeric ID", value, key);
}

/** An enum value or a type name. Any string passes, since a newer server may know more of them. */
export function asName<T extends string>(value: unknown, key?: Key): T {
  return asString(value, key) as T;
}

export function asLiteral<T extends string>(value: unknown, literal: T, key?: Key): T {
  return value === literal ? literal : failLiteral(value, literal, key);
}

function failLiteral(value: unknown, literal: string, key?: Key): never {
  return fail(`"${literal}"`, value, key);
}

export function isKnownName<T extends string>(value: unknown, names: readonly T[]): value is T {
  return names.includes(value as T);
}

/** Narrows a union to the variant that `names` are the types of. */
export function isVariant<T extends { __typename: string }>(
  value: { __typename: string },
  names: readonly T["__typename"][],
): value is T {
  return names.includes(value.__typename);
}

/** A type name that can only be one of `names`. */
export function asKnownName<T extends string>(
  value: unknown,
  names: readonly string[],
  key?: Key,
): T {
  return isKnownName(value, names) ? (value as T) : fail("a known type", value, key);
}

/** A value whose type the generator cannot see into, so anything but null passes. */
export function asOpaque<T = unknown>(value: unknown, key?: Key): T {
  return (value ?? fail("a value", value, key)) as T;
}

/** A value whose type allows `null`, as `unknown` does. It still has to be there. */
export function asPresent<T = unknown>(value: unknown, key?: Key): T {
  return (value === undefined ? fail("a value", value, key) : value) as T;
}

/** Runs a user's marshaler or unmarshaler, which never sees `null` or `undefined`. */
export function asCustom<T>(
  value: unknown,
  codec: (value: never) => T,
  typeName: string,
  key?: Key,
): T {
  if (value == null) return fail(`a valid ${typeName}`, value, key);
  try {
    return codec(value as never);
  } catch (cause) {
    return fail(`a valid ${typeName}`, value, key, cause);
  }
}

/** Stands in for the direction that a one-way binding has no function for. */
export function missingCodec(): never {
  throw new Error("Its binding converts one way only. Give it a marshaler and an unmarshaler.");
}
