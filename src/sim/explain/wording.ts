import { toDegrees } from "../../geometry/angle";
import type { Rule } from "../../scenario/model/condition";
import { rounded } from "../../support/numbers";
import type { Quantity } from "../run";

const UNITS: Record<Quantity, string> = {
  time: " s",
  distance: " m",
  speed: " m/s",
  acceleration: " m/s²",
  angle: "°",
  number: "",
  flag: "",
};

export const RULE_WORDS: Record<Rule, string> = {
  lessThan: "below",
  lessOrEqual: "at most",
  equalTo: "exactly",
  notEqualTo: "other than",
  greaterOrEqual: "at least",
  greaterThan: "above",
};

/** "1.19 s", "30 m". */
export function formatQuantity(value: number, quantity: Quantity, decimals = 2): string {
  const shown = quantity === "angle" ? toDegrees(value) : value;
  return `${rounded(shown, decimals)}${UNITS[quantity]}`;
}

/** With as many decimals as it takes to tell the value from its threshold. */
export function formatBeside(value: number, threshold: number, quantity: Quantity): string {
  const decimals = [2, 3, 4].find(
    (count) => formatQuantity(value, quantity, count) !== formatQuantity(threshold, quantity, count),
  );
  return formatQuantity(value, quantity, decimals);
}

export function formatTime(seconds: number): string {
  return formatQuantity(seconds, "time", 3);
}
