export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/**
 * For samples of a fraction of a second. A shared processor flips between two speeds at about that
 * pace, so the median of such samples falls on either. The quickest tenth all ran at full speed.
 */
export function lowestDecile(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 10)] ?? NaN;
}

/**
 * Samples every contender once in each round, so that a slow spell of the machine falls on all of
 * them, and starts each round with the next one. Gives a summary of each figure, by contender.
 */
export async function interleave<Contender, Figure extends string>(
  contenders: readonly Contender[],
  rounds: number,
  sample: (contender: Contender) => Record<Figure, number> | Promise<Record<Figure, number>>,
  summarise: (values: readonly number[]) => number = median,
): Promise<(contender: Contender, figure: Figure) => number> {
  const samples = new Map(contenders.map((each) => [each, [] as Record<Figure, number>[]]));
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length;
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      samples.get(contender)?.push(await sample(contender));
    }
  }
  return (contender, figure) =>
    summarise((samples.get(contender) ?? []).map((each) => each[figure]));
}
