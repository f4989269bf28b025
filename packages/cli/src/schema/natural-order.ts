import { compareText } from "../core.js";

/** A number with a leading zero is that zero, and then another number. */
const PIECE = /[1-9]\d*|[^]/g;

function isNumber(piece: string): boolean {
  return piece.charAt(0) >= "0" && piece.charAt(0) <= "9";
}

function compareNames(a: string, b: string): number {
  if (!/\d/.test(a) || !/\d/.test(b)) return compareText(a, b);
  const [ofA, ofB] = [a.match(PIECE) ?? [], b.match(PIECE) ?? []];
  for (let index = 0; index < ofA.length && index < ofB.length; index++) {
    const [left = "", right = ""] = [ofA[index], ofB[index]];
    if (left === right) continue;
    if (isNumber(left) && isNumber(right)) return Number(left) - Number(right);
    return left < right ? -1 : 1;
  }
  return a.length - b.length;
}

/** The order of graphql-js's `lexicographicSortSchema`, in which `a2` comes before `a10`. */
export function sortNames(names: Iterable<string>): string[] {
  const sorted = [...names].sort();
  // The two orders differ only where two names have a number.
  return sorted.filter((name) => /\d/.test(name)).length > 1 ? sorted.sort(compareNames) : sorted;
}
