// Checks for objects, lists and absent values. Each adds its `key` to the path of an error below it.
import type { JSONObject } from "../messages.js";
import { isObject } from "../result.js";
import { fail, MarshalError, prefixed, rethrow, type Key } from "./errors.js";
import { asString } from "./scalars.js";

type Convert<T> = (value: never) => T;

export function asObject(value: unknown, key?: Key): JSONObject {
  return isObject(value) ? value : fail("an object", value, key);
}

export function asNested<T>(value: unknown, convert: Convert<T>, key?: Key): T {
  try {
    return convert(value as never);
  } catch (error) {
    return rethrow(error, key);
  }
}

export function asList<T>(value: unknown, convert: Convert<T>, key?: Key): T[] {
  if (!Array.isArray(value)) return fail("a list", value, key);
  // oxlint-disable-next-line unicorn/no-new-array -- faster than `push`, `map` or `Array.from`
  const items = new Array<T>(value.length);
  let index = 0;
  try {
    for (; index < value.length; index++) items[index] = convert(value[index] as never);
  } catch (error) {
    return rethrow(error, prefixed(key, `[${index}]`));
  }
  return items;
}

/** `asList` for the commonest list of scalars. It saves a call for each item. */
export function asStringList(value: unknown, key?: Key): string[] {
  if (!Array.isArray(value)) return fail("a list", value, key);
  // oxlint-disable-next-line unicorn/no-new-array -- as in `asList`
  const items = new Array<string>(value.length);
  for (let index = 0; index < value.length; index++) {
    const item: unknown = value[index];
    items[index] = typeof item === "string" ? item : asString(item, prefixed(key, `[${index}]`));
  }
  return items;
}

/** A missing value becomes `null`. */
export function asNullable<T>(value: unknown, convert: Convert<T>, key?: Key): T | null {
  if (value == null) return null;
  // Not through `asNested`, to save a call on every nullable object of a reply.
  try {
    return convert(value as never);
  } catch (error) {
    return rethrow(error, key);
  }
}

/** `null` becomes `undefined`. */
export function asUndefinable<T>(value: unknown, convert: Convert<T>, key?: Key): T | undefined {
  return value == null ? undefined : asNested(value, convert, key);
}

/** An input that may be left out, but may not be `null`. */
export function asOptional<T>(value: unknown, convert: Convert<T>, key?: Key): T | undefined {
  return value === undefined ? value : asNested(value, convert, key);
}

/** An input that may be left out or be `null`, which mean different things to a server. */
export function asNullish<T>(value: unknown, convert: Convert<T>, key?: Key): T | null | undefined {
  return value == null ? value : asNested(value, convert, key);
}

export function hasOwnKey(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Reads a key, such as `constructor`, that every object would otherwise seem to have. */
export function ownValue(object: object, key: string): unknown {
  return hasOwnKey(object, key) ? (object as JSONObject)[key] : undefined;
}

/** One converted value under each of the names that different fragments give it. */
export function asProperties<T, K extends string>(value: T, ...names: K[]): Record<K, T> {
  return Object.fromEntries(names.map((name) => [name, value])) as Record<K, T>;
}

/** Leaves out the inputs that were not set. */
export function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter((entry) => entry[1] !== undefined)) as T;
}

/** A `@oneOf` input, from an object literal that lists all of its keys. */
export function asOneOf<T = JSONObject>(object: JSONObject): T {
  const given = withoutUndefined(object);
  return Object.keys(given).length === 1
    ? (given as T)
    : fail(`exactly one of ${Object.keys(object).join(", ")}`, given);
}

/** For a `__typename` that is in no variant of a union without an `Other`. */
export function failTypename(object: unknown): never {
  return fail("a known type", asObject(object)["__typename"], "__typename");
}

let marshalDepth = 0;

/** Marshalers use the same checks as unmarshalers. This turns their errors into `MarshalError`. */
export function marshalWith(value: unknown, build: (value: unknown) => object): JSONObject {
  marshalDepth++;
  try {
    return build(asObject(value)) as JSONObject;
  } catch (cause) {
    // A stack overflow is reported from the top, where the path is not thousands of keys long.
    if (marshalDepth > 1 || !(cause instanceof RangeError)) rethrow(cause, undefined, MarshalError);
    throw new MarshalError({
      path: (cause as { key?: string }).key ?? "",
      expected: "a value that does not contain itself",
      received: value,
      cause,
    });
  } finally {
    marshalDepth--;
  }
}
