// Parses ISO 8601 text to milliseconds since the epoch, or NaN. `Date.parse` is no check: it takes
// "1" and February 30, and reads a time without an offset in the machine's zone. It is also slow,
// as a regular expression would be, and dates are much of what unmarshaling costs.

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const HYPHEN = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const LOWER_T = 116;
const LOWER_Z = 122;
/** The bit that makes a letter lower case. */
const LOWER = 32;

/** Out of range for every part of a date, if either character is no digit. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) ^ ZERO;
  const ones = text.charCodeAt(at + 1) ^ ZERO;
  return tens < 10 && ones < 10 ? tens * 10 + ones : 1_000_000;
}

function lengthOf(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function daysSinceEpoch(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > lengthOf(year, month))) return NaN;
  // With years that start in March, the leap day comes last and months follow a fixed pattern.
  const years = month > 2 ? year : year - 1;
  const centuries = Math.floor(years / 100);
  const dayOfYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  return years * 365 + (years >> 2) - centuries + (centuries >> 2) + dayOfYear - 719_468;
}

/** The minutes in `+02`, `+0200` or `+02:00`, which must end the text. */
function offsetAt(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  const length = text.length - at;
  const hasMinutes = length === 5 || (length === 6 && text.charCodeAt(at + 3) === COLON);
  if ((sign !== PLUS && sign !== HYPHEN) || !(hasMinutes || length === 3)) return NaN;
  const hours = twoDigits(text, at + 1);
  const minutes = hasMinutes ? twoDigits(text, text.length - 2) : 0;
  return hours < 24 && minutes < 60 ? (sign === PLUS ? 1 : -1) * (hours * 60 + minutes) : NaN;
}

/** The milliseconds from UTC midnight to the time that starts at `start` and ends the text. */
function timeAt(text: string, start: number): number {
  const { length } = text;
  const hour = twoDigits(text, start);
  const minute = twoDigits(text, start + 3);
  let at = start + 5;
  let second = 0;
  let millis = 0;
  if (at < length && text.charCodeAt(at) === COLON) {
    second = twoDigits(text, at + 1);
    at += 3;
    const mark = at < length ? text.charCodeAt(at) : 0;
    if (mark === DOT || mark === COMMA) {
      const firstDigit = ++at;
      for (let weight = 100; at < length; at++, weight = (weight / 10) | 0) {
        const digit = text.charCodeAt(at) ^ ZERO;
        if (digit > 9) break;
        millis += digit * weight;
      }
      if (at === firstDigit) return NaN;
    }
  }
  if (hour > 23 || minute > 59 || second > 60 || text.charCodeAt(start + 2) !== COLON) return NaN;
  const isUTC = at === length || (at === length - 1 && (text.charCodeAt(at) | LOWER) === LOWER_Z);
  return ((hour * 60 + minute - (isUTC ? 0 : offsetAt(text, at))) * 60 + second) * 1000 + millis;
}

export function parseISODate(text: string): number {
  // Outside 0000 to 9999, a year has a sign and six digits.
  const sign = text.charCodeAt(0);
  const at = sign === PLUS || sign === HYPHEN ? 3 : 0;
  const digits =
    (at && twoDigits(text, 1) * 10_000) + twoDigits(text, at) * 100 + twoDigits(text, at + 2);
  const hasHyphens = text.charCodeAt(at + 4) === HYPHEN && text.charCodeAt(at + 7) === HYPHEN;
  if (digits >= 1_000_000 || !hasHyphens) return NaN;
  const year = sign === HYPHEN ? -digits : digits;
  const days = daysSinceEpoch(year, twoDigits(text, at + 5), twoDigits(text, at + 8));
  if (text.length === at + 10) return days * 86_400_000;
  const separator = text.charCodeAt(at + 10);
  const hasTime = (separator | LOWER) === LOWER_T || separator === SPACE;
  return hasTime ? days * 86_400_000 + timeAt(text, at + 11) : NaN;
}
