// Values that are not strings in TypeScript, but are on the wire.
import { dateToDateTime } from "./dates.js";
import { fail, type Key } from "./errors.js";
import { asFloat } from "./numbers.js";

/** Takes a number such as `"12.50"`, in a string or bare. */
export function asNumberString(value: unknown, key?: Key): number {
  if (typeof value !== "string") return asFloat(value, key);
  // `Number` alone would also take "", " " and "0x10".
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value) ? Number(value) : NaN;
  return Number.isFinite(number) ? number : fail("a finite number", value, key);
}

export function numberToString(value: unknown, key?: Key): string {
  return String(asFloat(value, key));
}

/** For a union such as `bigint | string`: writes a bigint, a Date or a URL as its string. */
export function toText(value: unknown, key?: Key): unknown {
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Date]") return dateToDateTime(value, key);
  return tag === "[object BigInt]" || tag === "[object URL]" ? String(value) : value;
}
