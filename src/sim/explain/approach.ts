import type { Rule } from "../../scenario/model/condition";
import type { Gauge, Probe } from "../core/probe";
import type { Suggestion } from "../run";
import { formatQuantity } from "./wording";

interface Reading {
  readonly sample: number;
  readonly value: number;
}

/** −1 for a rule that wants a low value, 1 for a high one, 0 for equality. */
export function leaning(rule: Rule): -1 | 0 | 1 {
  if (rule === "lessThan" || rule === "lessOrEqual") return -1;
  return rule === "greaterThan" || rule === "greaterOrEqual" ? 1 : 0;
}

/** How far a value is from satisfying the rule; negative once it does. */
export function shortfallOf({ rule, threshold }: Gauge, value: number): number {
  const lean = leaning(rule);
  return lean === 0 ? Math.abs(value - threshold) : (threshold - value) * lean;
}

/** The earliest accepted reading that comes nearest to satisfying the rule. */
export function closestApproach(
  { values, gauge }: Probe,
  accepts: (sample: number) => boolean = () => true,
): Reading | undefined {
  let best: Reading | undefined;
  let smallest = Infinity;
  for (let sample = 0; sample < values.length; sample++) {
    const value = values[sample] ?? NaN;
    const shortfall = shortfallOf(gauge, value);
    // The margin keeps rounding noise from moving the moment along a flat curve.
    if (shortfall < smallest - 1e-5 && accepts(sample)) {
      best = { sample, value };
      smallest = shortfall;
    }
  }
  return best;
}

/**
 * A round threshold that `reading` satisfies. The run is the same up to the first firing,
 * so it fires for certain wherever the rest of its group held at that reading.
 */
export function suggestThreshold(probe: Probe, reading: Reading, isAlone: boolean): Suggestion | undefined {
  const { source, rule, quantity } = probe.gauge;
  const lean = leaning(rule);
  if (!source || lean === 0 || quantity === "flag") return undefined;
  const value = roundPast(reading.value, -lean, quantity === "angle" ? 100 : 10);
  if (!firesWith(probe, reading, value, isAlone)) return undefined;
  const noun = source.attribute === "tolerance" ? "tolerance" : "threshold";
  return { ...source, value, label: `Set the ${noun} to ${formatQuantity(value, quantity)}` };
}

/** The next multiple of `1 / perUnit` that lies clearly beyond `value` in `direction`. */
function roundPast(value: number, direction: number, perUnit: number): number {
  const margin = 1e-3 + Math.abs(value) * 1e-6;
  return (direction * Math.ceil((direction * value + margin) * perUnit)) / perUnit + 0;
}

/** An edge needs the value to pass the new threshold: at that very reading, unless the condition is alone. */
function firesWith(probe: Probe, { sample }: Reading, threshold: number, isAlone: boolean): boolean {
  const { condition, values, results, gauge } = probe;
  const isDelayOver = isAlone && results[sample + Math.ceil(condition.delay / probe.step)] === 0;
  if ((condition.delay > 0 && !isDelayOver) || condition.edge === "falling") return false;
  if (condition.edge === "none") return true;
  const fails = (value: number): boolean => (value - threshold) * leaning(gauge.rule) < 0;
  return values.subarray(isAlone ? 0 : Math.max(0, sample - 1), sample).some(fails);
}
