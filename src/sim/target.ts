import type { RoadNetwork } from "../road/network";
import type { Scenario } from "../scenario/model/scenario";
import type { Body, Contact } from "./core/collisions";
import type { EventLog } from "./core/eventLog";
import type { Recorder } from "./core/recorder";
import type { DrawnValue, Explanation, Motion, RunNote, RunOptions } from "./run";

export interface RunContext {
  /** With its stochastic values already drawn. */
  readonly scenario: Scenario;
  readonly network: RoadNetwork | undefined;
  readonly options: RunOptions;
  readonly motion: Motion;
  readonly step: number;
  readonly recorder: Recorder;
}

/** One run in progress. For each sample the loop records `bodies`, then calls `decide` and `advance`. */
export interface Simulation {
  /** One for each of the scenario's entities, in its order. Scenery that can be hit may follow them. */
  readonly bodies: readonly Body[];
  /** When the run will stop, where that is known beforehand. */
  readonly endTime?: number | undefined;
  /** Replaces the plain test of overlapping boxes, for pairs that are near each other. */
  readonly touches?: (a: Body, b: Body) => boolean;
  /** Evaluates triggers and starts actions. `contacts` are the pairs that overlap now. */
  decide(time: number, contacts: readonly Contact[]): "continue" | "stop";
  /** Moves everything from `time` to the next sample. */
  advance(time: number): void;
  /** Called once, after the last sample. */
  finish?(time: number): void;
  /** May replace the general explanation of an event with one that knows the target's own traps. */
  explain?(log: EventLog, general: Explanation): Explanation;
}

/** A scenario with its random values drawn. */
export interface Draw {
  readonly scenario: Scenario;
  readonly values: readonly DrawnValue[];
  readonly notes: readonly RunNote[];
}

/** A simulator's rules. */
export interface Target {
  /** The motions that it offers; the first stands in for one that it lacks. */
  readonly motions: readonly [Motion, ...Motion[]];
  readonly defaultStep: number;
  /** True where the simulator allows no other step. */
  readonly hasFixedStep: boolean;
  /** Whether a pair that parts and touches again collides again. */
  readonly repeatsCollisions: boolean;
  draw?(scenario: Scenario, network: RoadNetwork | undefined, seed: number): Draw;
  start(context: RunContext): Simulation;
}
