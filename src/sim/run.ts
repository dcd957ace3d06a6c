import type { BoundingBox } from "../scenario/model/entity";
import type { Rule } from "../scenario/model/condition";
import type { NodeId } from "../xml/tree";

// A run is plain data and typed arrays, so a worker can transfer it.

/** `scripted` is "As written"; `driver` is "As openPASS drives". */
export type Motion = "scripted" | "driver";

export interface RunOptions {
  readonly motion?: Motion;
  readonly step?: number;
  readonly until?: number;
  /** Without a seed, stochastic values take their means and profiles their first choice. */
  readonly seed?: number;
  /** Records measures and explains each event. Off by default, since it costs time and memory. */
  readonly explain?: boolean;
}

/** One entity's samples. Index `i` is time `i * step`; values are NaN where it is absent. */
export interface Track {
  readonly entity: string;
  readonly category: string;
  readonly box: BoundingBox;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly heading: Float64Array;
  readonly speed: Float64Array;
}

export interface Collision {
  readonly time: number;
  /** Sorted. */
  readonly entities: readonly [string, string];
  readonly x: number;
  readonly y: number;
}

/** One action as one actor performed it. An instant or merely relayed one has `end === start`. */
export interface ActionSpan {
  /** The model's `Action.node`. */
  readonly action: NodeId;
  readonly entity?: string;
  readonly start: number;
  readonly end: number;
  readonly outcome: "completed" | "interrupted" | "unfinished" | "noEffect";
  /** Why it was interrupted or had no effect. */
  readonly reason?: string;
}

export type Quantity = "time" | "distance" | "speed" | "acceleration" | "angle" | "number" | "flag";

/** What one condition measured at each sample; NaN where it was undefined or not evaluated. */
export interface Measure {
  /** The model's `Condition.node`. */
  readonly condition: NodeId;
  /** "headway", "time to collision". */
  readonly label: string;
  readonly quantity: Quantity;
  readonly rule: Rule;
  readonly threshold: number;
  readonly values: Float32Array;
}

/** A change of one attribute that would make an event fire. */
export interface Suggestion {
  readonly label: string;
  readonly node: NodeId;
  readonly attribute: string;
  readonly value: number | string;
}

export interface Explanation {
  /** "Fired at 2.4 s, when the headway fell to 1.19 s." */
  readonly sentence: string;
  /** A few words for the timeline: "TTC came down to 1.8 s only". */
  readonly brief: string;
  /** When it fired or came closest. */
  readonly time?: number;
  /** The condition that decided. */
  readonly condition?: NodeId;
  readonly suggestion?: Suggestion;
}

/** There is one for each of `eventsOf(storyboard)`, in that order. */
export interface EventReport {
  readonly event: NodeId;
  readonly name: string;
  readonly times: readonly number[];
  readonly spans: readonly ActionSpan[];
  readonly measures: readonly Measure[];
  readonly explanation?: Explanation;
}

/** Something that only running reveals. `error` is what would stop the real simulator. */
export interface RunNote {
  readonly severity: "error" | "warning" | "info";
  readonly code: string;
  readonly message: string;
  readonly node: NodeId;
  readonly time?: number;
}

/** A value that the seed decided, such as `Ego.s` or `Ego.vehicle`. */
export interface DrawnValue {
  readonly name: string;
  readonly value: number | string;
}

export interface Run {
  readonly motion: Motion;
  readonly step: number;
  readonly sampleCount: number;
  /** The time of the last sample. */
  readonly duration: number;
  readonly endedBy: "stopTrigger" | "until" | "limit";
  /** One for each of the scenario's entities, in its order. */
  readonly tracks: readonly Track[];
  readonly events: readonly EventReport[];
  readonly collisions: readonly Collision[];
  readonly notes: readonly RunNote[];
  /** Absent without a seed, and for a target that draws nothing. */
  readonly drawn?: readonly DrawnValue[];
}
