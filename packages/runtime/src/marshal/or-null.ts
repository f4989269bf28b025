// `asNullable` for the commonest types. The engine can inline these, and not a call to an argument.
import type { Key } from "./errors.js";
import { asFloat, asInt } from "./numbers.js";
import { asBoolean, asID, asString } from "./scalars.js";
import { asList } from "./structures.js";

export function asStringOrNull(value: unknown, key?: Key): string | null {
  return value == null ? null : asString(value, key);
}

export function asBooleanOrNull(value: unknown, key?: Key): boolean | null {
  return value == null ? null : asBoolean(value, key);
}

export function asIntOrNull(value: unknown, key?: Key): number | null {
  return value == null ? null : asInt(value, key);
}

export function asFloatOrNull(value: unknown, key?: Key): number | null {
  return value == null ? null : asFloat(value, key);
}

export function asIDOrNull(value: unknown, key?: Key): string | null {
  return value == null ? null : asID(value, key);
}

export function asListOrNull<T>(
  value: unknown,
  convert: (item: never) => T,
  key?: Key,
): T[] | null {
  return value == null ? null : asList(value, convert, key);
}
