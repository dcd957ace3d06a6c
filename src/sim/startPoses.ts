import type { Pose } from "../geometry/vector";
import type { RoadNetwork } from "../road/network";
import type { Dialect, TargetName } from "../scenario/model/part";
import type { Scenario } from "../scenario/model/scenario";
import { openpassGeometry } from "./openpass/geometry";
import { sceneAt, type TargetGeometry } from "./scene";
import { simulate } from "./simulate";
import { standardGeometry } from "./standard/geometry";

const GEOMETRIES: Record<TargetName, TargetGeometry> = {
  openpass: openpassGeometry,
  standard: standardGeometry,
};

/** Where the file's target puts positions, routes, trajectories and what conditions measure. */
export function geometryOf({ target }: Dialect): TargetGeometry {
  return GEOMETRIES[target];
}

/** Where each entity that is present at the start stands, without running the stories. */
export function startPoses(scenario: Scenario, network: RoadNetwork | undefined): ReadonlyMap<string, Pose> {
  const withoutStories = { ...scenario, storyboard: { ...scenario.storyboard, stories: [] } };
  return sceneAt(scenario, network, simulate(withoutStories, network, { until: 0 })).entities;
}
