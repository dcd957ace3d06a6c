import type { Condition, Edge } from "../../../scenario/model/condition";
import type { Probe } from "../../core/probe";
import type { Actor } from "../actor";
import { DelayLine } from "./delayLine";
import type { Reading, Sensor } from "./sensor";

/** A moment at which a condition's rule began or ceased to hold, or the first at which it was looked at. */
export interface Turn {
  readonly time: number;
  readonly isTrue: boolean;
}

const MOST_TURNS = 1000;

/** Applies a condition's edge and delay to its readings. */
export class WatchedCondition {
  /** Kept only for a run that is explained. */
  readonly turns: Turn[] = [];
  /** Those that satisfied it when it last passed its edge. */
  satisfiedBy: readonly Actor[] = [];
  private previous: boolean | undefined;
  private readonly delayLine: DelayLine;

  constructor(
    readonly condition: Condition,
    private readonly sensor: Sensor,
    readonly probe: Probe | undefined,
  ) {
    this.delayLine = new DelayLine(condition.delay);
  }

  evaluate(time: number): boolean {
    const reading = this.sensor.read();
    this.sensor.consume?.();
    const passes = passesEdge(this.condition.edge, this.previous, reading.isTrue);
    this.previous = reading.isTrue;
    if (passes) this.satisfiedBy = reading.satisfiedBy;
    const result = this.delayLine.pass(time, passes);
    this.record(time, reading, result);
    return result;
  }

  /** Measures for the plot and the explanation while the group passes this condition over. */
  observe(time: number): void {
    if (!this.probe) return;
    const reading = this.sensor.read();
    this.record(time, reading, this.condition.edge === "none" && reading.isTrue);
  }

  /** The next evaluation counts as the first, which is never an edge. */
  forgetEdge(): void {
    this.previous = undefined;
  }

  clearHistory(): void {
    this.delayLine.clear();
    this.sensor.consume?.();
  }

  private record(time: number, { value, isTrue, blindness }: Reading, result: boolean): void {
    const { probe, turns } = this;
    if (!probe) return;
    probe.record(value, result);
    if (Number.isNaN(value)) probe.blindness = blindness;
    if (turns.at(-1)?.isTrue !== isTrue && turns.length < MOST_TURNS) turns.push({ time, isTrue });
  }
}

function passesEdge(edge: Edge, before: boolean | undefined, now: boolean): boolean {
  if (edge === "none") return now;
  if (before === undefined || before === now) return false;
  return edge === "risingOrFalling" || now === (edge === "rising");
}
