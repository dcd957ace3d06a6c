import type { Condition } from "../../scenario/model/condition";
import type { PlacedEvent } from "../../scenario/model/storyboard";
import type { NodeId } from "../../xml/tree";
import type { ActionSpan } from "../run";
import { LIMITS } from "./limits";
import { Probe, type Clock, type Gauge } from "./probe";

/** An action in progress. Unless it is ended, it counts as unfinished when the run ends. */
export class OpenSpan {
  private readonly action: NodeId;
  readonly entity: string | undefined;
  private readonly start: number;
  private ending: Pick<ActionSpan, "end" | "outcome" | "reason"> | undefined;

  constructor(action: NodeId, entity: string | undefined, start: number) {
    this.action = action;
    this.entity = entity;
    this.start = start;
  }

  /** The first ending counts. `reason` is a whole sentence. */
  end(time: number, outcome: ActionSpan["outcome"] = "completed", reason?: string): void {
    this.ending ??= { end: roundTime(time), outcome, reason };
  }

  toSpan(duration: number): ActionSpan {
    const { action, entity, start, ending } = this;
    if (!ending || ending.end > duration)
      return { action, entity, start, end: duration, outcome: "unfinished" };
    return { action, entity, start, ...ending };
  }
}

/** Removes the noise of adding or multiplying steps: 0.30000000000000004 becomes 0.3. */
export function roundTime(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e6;
}

export interface LogBook extends Clock {
  /** How many samples each probe may hold; 0 when the run is not explained. */
  readonly probeCapacity: number;
  /** False once the run has had too many firings to list. */
  admitFiring(log: EventLog): boolean;
}

/** What happens to one event during a run. */
export class EventLog {
  readonly placed: PlacedEvent;
  readonly times: number[] = [];
  readonly spans: OpenSpan[] = [];
  readonly probes: Probe[] = [];
  /** The target's limit on firings, which explanations name once it is used up. */
  allowedFirings = Infinity;
  private readonly book: LogBook;

  constructor(placed: PlacedEvent, book: LogBook) {
    this.placed = placed;
    this.book = book;
  }

  get step(): number {
    return this.book.step;
  }

  /** Whether the run is explained, so that conditions are worth measuring even when they cannot fire. */
  get isWatched(): boolean {
    return this.book.probeCapacity > 0;
  }

  fired(time: number): void {
    if (this.book.admitFiring(this)) this.times.push(roundTime(time));
  }

  startSpan(action: NodeId, entity: string | undefined, time: number): OpenSpan {
    const span = new OpenSpan(action, entity, roundTime(time));
    if (this.spans.length < LIMITS.spansPerEvent) this.spans.push(span);
    return span;
  }

  /** Undefined when the run is not explained, so that `probe?.record(…)` costs nothing. */
  watch(condition: Condition, gauge: Gauge, group = 0): Probe | undefined {
    if (!this.isWatched) return undefined;
    const probe = new Probe(condition, gauge, group, this.book, this.book.probeCapacity);
    this.probes.push(probe);
    return probe;
  }
}
