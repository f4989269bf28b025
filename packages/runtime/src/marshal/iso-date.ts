// Parses ISO 8601 text to milliseconds since the epoch, or NaN. `Date.parse` is no check: it takes
// "1" and February 30, and reads a time without an offset in the machine's zone.

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

function daysSinceEpoch(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const monthLength = month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= monthLength)) return NaN;
  // With years that start in March, the leap day comes last and months follow a fixed pattern.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const dayOfYear = (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 1;
  return years * 365 + leapDays + dayOfYear - 719_468;
}

function secondOfDay(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second <= 60 ? hour * 3600 + minute * 60 + second : NaN;
}

function parseAnyForm(text: string): number {
  const match = ISO.exec(text);
  if (!match) return NaN;
  const part = (index: number): number => Number(match[index] ?? 0);
  const offset = (match[8] === "-" ? -60 : 60) * (part(9) * 60 + part(10));
  const seconds =
    daysSinceEpoch(part(1), part(2), part(3)) * 86_400 + secondOfDay(part(4), part(5), part(6));
  return (seconds - offset) * 1000 + Number((match[7] ?? "").padEnd(3, "0").slice(0, 3));
}

// The forms that nearly every server writes, which can be read by position.
const COMMON = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3}\d*)?(?:Z|\+00:00)$/;

function twoDigits(text: string, at: number): number {
  return text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
}

export function parseISODate(text: string): number {
  if (!COMMON.test(text)) return parseAnyForm(text);
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const days = daysSinceEpoch(year, twoDigits(text, 5), twoDigits(text, 8));
  const seconds = secondOfDay(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
  const millis = text[19] === "." ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48 : 0;
  return (days * 86_400 + seconds) * 1000 + millis;
}
