// `Date` in each of its wire formats. All of them are in UTC.
import { fail, type Key } from "./errors.js";
import { parseISODate } from "./iso-date.js";
import { parseServerDate } from "./server-date.js";

// The furthest that a Date can be from the epoch. NaN fails the comparison too.
const MAX_TIME = 8.64e15;

function dateAt(time: number, expected: string, value: unknown, key?: Key): Date {
  return Math.abs(time) <= MAX_TIME ? new Date(time) : fail(expected, value, key);
}

function instantOf(value: unknown): number {
  const [day, time, offset] = parseServerDate(value);
  // The end of `2031-04-05-0607` could be a time as well as an offset.
  return offset && typeof value === "string" && /^[\d-]+$/.test(value) ? NaN : day + time - offset;
}

/** The day as it is written, whatever its offset. Any time but midnight could mean another day. */
function dayOf(value: unknown): number {
  const [day, time, offset] = parseServerDate(value);
  return time === 0 && day % 86_400_000 === 0 && !Number.isNaN(offset) ? day : NaN;
}

/** Servers write a 64-bit number as a string, to keep it exact. */
function numberOf(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : NaN;
}

export function asDateTime(value: unknown, key?: Key): Date {
  const time = typeof value === "string" ? parseISODate(value) : NaN;
  // A year of four digits is always within a Date's range.
  if (!Number.isNaN(time)) return new Date(time);
  return dateAt(instantOf(value), "an ISO 8601 date and time", value, key);
}

export function asDateOnly(value: unknown, key?: Key): Date {
  const time = typeof value === "string" && !value.includes(":") ? parseISODate(value) : NaN;
  return dateAt(Number.isNaN(time) ? dayOf(value) : time, "a date as YYYY-MM-DD", value, key);
}

export function asEpochMillis(value: unknown, key?: Key): Date {
  return dateAt(numberOf(value), "milliseconds since 1970", value, key);
}

export function asEpochSeconds(value: unknown, key?: Key): Date {
  return dateAt(Math.round(numberOf(value) * 1000), "seconds since 1970", value, key);
}

export function dateToEpochMillis(value: unknown, key?: Key): number {
  // Unlike `instanceof`, this also knows a Date from another realm, such as a test sandbox.
  const isDate = Object.prototype.toString.call(value) === "[object Date]";
  const time = isDate ? (value as Date).getTime() : NaN;
  return Number.isNaN(time) ? fail("a valid Date", value, key) : time;
}

/** For variables, since servers take whole seconds. */
export function dateToEpochSeconds(value: unknown, key?: Key): number {
  return Math.floor(dateToExactEpochSeconds(value, key));
}

/** For responses, which must survive a round trip even if the server wrote a fraction. */
export function dateToExactEpochSeconds(value: unknown, key?: Key): number {
  return dateToEpochMillis(value, key) / 1000;
}

export function dateToDateTime(value: unknown, key?: Key): string {
  return new Date(dateToEpochMillis(value, key)).toISOString();
}

export function dateToDateOnly(value: unknown, key?: Key): string {
  return dateToDateTime(value, key).replace(/T.*/, "");
}
