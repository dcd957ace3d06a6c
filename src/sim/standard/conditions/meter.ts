import type { Threshold } from "../../../scenario/model/condition";
import type { Gauge } from "../../core/probe";
import type { Quantity } from "../../run";
import type { Actor } from "../actor";

// A condition only measures. Rule, edge and delay are applied to every kind alike, in triggers/.

interface Meter {
  readonly gauge: Gauge;
  /** Compared without the usual allowance for rounding. */
  readonly isExact?: boolean;
  /** When a reading is NaN, as a clause: "the two were not closing in". */
  readonly blindWhen?: string;
}

export interface EntityMeter extends Meter {
  /** The entity that it measures against, which must be present. */
  readonly reference?: string | undefined;
  read(subject: Actor): number;
}

export interface ValueMeter extends Meter {
  read(): number;
  /** Forgets what has been read. */
  consume?(): void;
}

export function thresholdGauge(
  { node, rule, value }: Threshold,
  label: string,
  quantity: Quantity,
  attribute = "value",
): Gauge {
  return { label, quantity, rule, threshold: value, source: { node, attribute } };
}

/** For a condition that reads 1 while `clause` is true, and 0 otherwise. */
export function flagGauge(clause: string): Gauge {
  return { label: clause, quantity: "flag", rule: "equalTo", threshold: 1 };
}
