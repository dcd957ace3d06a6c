export interface ValueRange {
  readonly low: number;
  readonly high: number;
}

/**
 * A range that shows the threshold and the values near it. A time to collision can run off to
 * infinity, and must not flatten the part that matters.
 */
export function rangeAround(threshold: number, values: Float32Array): ValueRange {
  const finite = values.filter(Number.isFinite).sort();
  const nearest = finite.reduce((least, value) => Math.min(least, Math.abs(value - threshold)), Infinity);
  const reach = 4 * Math.max(Math.abs(threshold), finite.length > 0 ? nearest : 0, 1);
  const low = Math.max(threshold - reach, Math.min(threshold, finite[0] ?? threshold));
  const high = Math.min(threshold + reach, Math.max(threshold, finite.at(-1) ?? threshold));
  const margin = (high - low || 1) * 0.16;
  return { low: low - margin, high: high + margin };
}

/** An SVG path through the samples, broken where there is no value. */
export function pathThrough(
  values: Float32Array,
  xOf: (sample: number) => number,
  yOf: (value: number) => number,
): string {
  let [path, isBroken] = ["", true];
  values.forEach((value, sample) => {
    if (Number.isFinite(value))
      path += `${isBroken ? "M" : "L"}${xOf(sample).toFixed(1)} ${yOf(value).toFixed(1)}`;
    isBroken = !Number.isFinite(value);
  });
  return path;
}
