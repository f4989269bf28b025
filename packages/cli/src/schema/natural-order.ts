/** A number with a leading zero is that zero, and then another number. */
const PIECE = /[1-9]\d*|[^]/g;

function isNumber(piece: string): boolean {
  return piece.charAt(0) >= "0" && piece.charAt(0) <= "9";
}

function compareNaturally(a: string, b: string): number {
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
export function compareNames(a: string, b: string): number {
  if (/\d/.test(a) && /\d/.test(b)) return compareNaturally(a, b);
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortNodes<T extends { readonly name: { readonly value: string } }>(
  nodes: readonly T[] = [],
): T[] {
  return nodes.toSorted((a, b) => compareNames(a.name.value, b.name.value));
}
