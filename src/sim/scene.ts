import { turnBetween } from "../geometry/angle";
import type { Box } from "../geometry/box";
import type { Pose, Vector } from "../geometry/vector";
import type { RoadNetwork } from "../road/network";
import type { Condition } from "../scenario/model/condition";
import type { BoundingBox } from "../scenario/model/entity";
import type { Route, Trajectory } from "../scenario/model/path";
import type { Position } from "../scenario/model/position";
import type { Scenario } from "../scenario/model/scenario";
import type { Run } from "./run";
import { sampleAt, stateAt, stateAtSample, type EntityState } from "./sampling";

export interface SceneEntity extends EntityState {
  readonly name: string;
  readonly box: BoundingBox;
  /** Over the step before. */
  readonly acceleration: number;
  readonly yawRate: number;
}

/** A scenario at one moment. */
export interface Scene {
  readonly scenario: Scenario;
  readonly network: RoadNetwork | undefined;
  /** Those that are present. */
  readonly entities: ReadonlyMap<string, SceneEntity>;
}

/** Something to draw on the road, in world coordinates. */
export type Figure =
  /** A measured gap; `label` reads "24.1 m · 0.96 s". */
  | { readonly kind: "line"; readonly points: readonly Vector[]; readonly label: string }
  /** Where a condition holds: a closed outline, its middle, and the points at which it can be resized. */
  | {
      readonly kind: "zone";
      readonly points: readonly Vector[];
      readonly center: Pose;
      readonly ends: readonly Vector[];
    }
  /** Where an entity is foreseen to be. */
  | { readonly kind: "box"; readonly box: Box; readonly entity: string; readonly label?: string };

/** Where a target puts things in the world. What cannot be placed is undefined or empty. */
export interface TargetGeometry {
  /** `actor` is the entity that uses the position, where that matters. */
  position(scene: Scene, position: Position, actor?: string): Pose | undefined;
  /** The way as the target resolves it, junction connectors included. */
  route(scene: Scene, route: Route, actor?: string): Vector[];
  trajectory(scene: Scene, trajectory: Trajectory, actor?: string): Vector[];
  /** What the condition measures in this scene. */
  condition(scene: Scene, condition: Condition): Figure[];
}

/** Without a run the scene is empty, and only absolute positions resolve. */
export function sceneAt(scenario: Scenario, network: RoadNetwork | undefined, run?: Run, time = 0): Scene {
  const entities = new Map<string, SceneEntity>();
  if (!run) return { scenario, network, entities };
  const sample = sampleAt(run, time);
  for (const track of run.tracks) {
    const state = stateAtSample(track, sample);
    if (!state || entities.has(track.entity)) continue;
    const before = stateAtSample(track, sample - 1) ?? state;
    const acceleration = (state.speed - before.speed) / run.step;
    const yawRate = turnBetween(before.heading, state.heading) / run.step;
    const { x, y, heading, speed } = stateAt(run, track, time) ?? state;
    entities.set(track.entity, {
      x,
      y,
      heading,
      speed,
      name: track.entity,
      box: track.box,
      acceleration,
      yawRate,
    });
  }
  return { scenario, network, entities };
}
