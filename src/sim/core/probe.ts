import type { Condition, Rule } from "../../scenario/model/condition";
import type { NodeId } from "../../xml/tree";
import type { Measure, Quantity } from "../run";
import { resized } from "./trackRecorder";

/** What a condition measures, and what it is compared with. */
export interface Gauge {
  /** A noun that can follow "the": "headway", "distance to the zone". For a flag, a clause: "Ego stands still". */
  readonly label: string;
  readonly quantity: Quantity;
  readonly rule: Rule;
  readonly threshold: number;
  /** The attribute that holds the threshold, where changing it is worth suggesting. */
  readonly source?: { readonly node: NodeId; readonly attribute: string } | undefined;
}

export interface Clock {
  readonly sample: number;
  readonly step: number;
}

/** The history of one condition, from which its plot and its event's explanation are made. */
export class Probe {
  /** With the edge and the delay that the target really applies. */
  readonly condition: Condition;
  readonly gauge: Gauge;
  /** The index of its condition group. */
  readonly group: number;
  /** NaN where it was undefined or not evaluated. */
  values = new Float32Array(0);
  /** 1 where the condition counted as true, after edge and delay; 0 where not; NaN where not evaluated. */
  results = new Float32Array(0);
  /** Why it had no value, as a clause: "Lead had left the road". The latest reason counts. */
  blindness: string | undefined;
  private readonly clock: Clock;
  private readonly capacity: number;

  constructor(condition: Condition, gauge: Gauge, group: number, clock: Clock, capacity: number) {
    this.condition = condition;
    this.gauge = gauge;
    this.group = group;
    this.clock = clock;
    this.capacity = capacity;
  }

  get step(): number {
    return this.clock.step;
  }

  /** Call at each evaluation. A flag's value is 1 or 0. */
  record(value: number, result: boolean): void {
    const { sample } = this.clock;
    if (sample >= this.capacity) return;
    if (sample >= this.values.length) {
      const length = Math.min(this.capacity, Math.max(256, 4 * sample));
      this.values = resized(this.values, length);
      this.results = resized(this.results, length);
    }
    this.values[sample] = Number.isFinite(value) ? value : NaN;
    this.results[sample] = result ? 1 : 0;
  }

  toMeasure(sampleCount: number): Measure {
    const { label, quantity, rule, threshold } = this.gauge;
    const values = resized(this.values, sampleCount);
    return { condition: this.condition.node, label, quantity, rule, threshold, values };
  }
}
