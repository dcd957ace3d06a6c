import type { Dialect } from "../model/part";

/** One place, in each of the forms in which a position can name it. */
export interface Spot {
  readonly road: string;
  readonly lane: number;
  readonly s: number;
  readonly t: number;
  /** From the lane's centre. */
  readonly offset: number;
  readonly x: number;
  readonly y: number;
  readonly heading: number;
  /** The heading as a lane position and as a road position must state it, in the scenario's target. */
  readonly turn: { readonly inLane: number; readonly onRoad: number };
  /** 1 where the heading is towards growing s. */
  readonly direction: 1 | -1;
}

/** What a new action, condition or position takes its values from. */
export interface Situation {
  readonly dialect: Dialect;
  readonly actor: string;
  /** The entity that the actor most likely deals with; the actor itself where it is alone. */
  readonly other: string;
  readonly otherIsBehind: boolean;
  readonly speed: number;
  /** The lane that the actor would most likely change to. */
  readonly nextLane: number;
  /** The place that lies this far ahead of the actor. */
  readonly ahead: (distance: number) => Spot;
  /** Where the actor would enter the next road, if there is one. */
  readonly nextRoad: () => Spot | undefined;
  readonly parameter: string;
  readonly variable: string;
  readonly event: string;
  readonly signal: string;
}
