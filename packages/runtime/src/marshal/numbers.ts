// Checks for numbers, kept small for the reason in scalars.ts. They have a module of their own because
// a bundler keeps the two constants below in any app that uses the module.
import { fail, type Key } from "./errors.js";

const isSafeInteger = Number.isSafeInteger;
const isFiniteNumber = Number.isFinite;

export function asInt(value: unknown, key?: Key): number {
  return isSafeInteger(value) ? (value as number) : failInt(value, key);
}

function failInt(value: unknown, key?: Key): never {
  return fail("a safe integer", value, key);
}

export function asFloat(value: unknown, key?: Key): number {
  return isFiniteNumber(value) ? (value as number) : floatFromBigInt(value, key);
}

/** The exact parser makes a bigint of any long integer, whatever its field. */
function floatFromBigInt(value: unknown, key?: Key): number {
  return typeof value === "bigint" ? Number(value) : fail("a finite number", value, key);
}
