import { FULL_TURN } from "../../geometry/angle";

/** Gives numbers in [0, 1). */
export type Random = () => number;

/** The same numbers on every machine. Each `stream` of a seed is independent of the others. */
export function seededRandom(seed: number, stream = 0): Random {
  // sfc32, warmed up so that neighbouring seeds share nothing.
  let [a, b, c, counter] = [seed | 0, Math.floor(seed / 2 ** 32) | 0, stream ^ 0x9e3779b9, 1];
  const next = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  };
  for (let round = 0; round < 20; round++) next();
  return next;
}

/** Box–Muller. */
export function drawNormal(random: Random, mean: number, deviation: number): number {
  return mean + deviation * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(FULL_TURN * random());
}

/** One item, with a chance in proportion to its weight. */
export function drawWeighted<Item>(
  random: Random,
  items: readonly Item[],
  weightOf: (item: Item) => number,
): Item | undefined {
  let left = random() * items.reduce((sum, item) => sum + weightOf(item), 0);
  return items.find((item) => (left -= weightOf(item)) < 0) ?? items[0];
}
