import type { Rule } from "../../scenario/model/condition";

/** Numbers closer than this count as equal, so that a sum of steps meets a round threshold. */
export const EPSILON = 1e-6;

/** Zero counts as positive, so that an entity at rest has a direction. */
export function signOf(value: number): 1 | -1 {
  return value < 0 ? -1 : 1;
}

/** No rule holds for NaN, which stands for a measure that is undefined. */
export function holds(value: number, rule: Rule, threshold: number, tolerance = EPSILON): boolean {
  switch (rule) {
    case "lessThan":
      return value < threshold - tolerance;
    case "lessOrEqual":
      return value <= threshold + tolerance;
    case "equalTo":
      return Math.abs(value - threshold) <= tolerance;
    case "notEqualTo":
      return Math.abs(value - threshold) > tolerance;
    case "greaterOrEqual":
      return value >= threshold - tolerance;
    case "greaterThan":
      return value > threshold + tolerance;
  }
}
