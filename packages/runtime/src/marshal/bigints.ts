import { bareInteger, isBareInteger, type BareInteger } from "./bare-integer.js";
import { fail, type Key } from "./errors.js";

/** Takes digits in a string or a bare number, but never a number that has already been rounded. */
export function asBigInt(value: unknown, key?: Key): bigint {
  if (typeof value === "bigint") return value;
  if (isBareInteger(value)) return BigInt(value.digits);
  return Number.isSafeInteger(value) || (typeof value === "string" && /^-?\d+$/.test(value))
    ? BigInt(value as number | string)
    : fail("an exact integer", value, key);
}

export function bigIntToString(value: unknown, key?: Key): string {
  return typeof value === "bigint" ? String(value) : fail("a bigint", value, key);
}

export function bigIntToNumber(value: unknown, key?: Key): number | BareInteger {
  const digits = bigIntToString(value, key);
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : bareInteger(digits);
}

/**
 * Gives a value as `JSON.parse` would have. Without this, a JSON scalar would hold bigints only
 * when some other field of the same operation is bound to `bigint`.
 */
export function withoutBigInts(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map(withoutBigInts);
  if (typeof value !== "object" || value === null) return value;
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutBigInts(item)]),
  );
}
