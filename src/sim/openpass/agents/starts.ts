import type { Pose } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import type { AssignRouteAction, SpeedAction, TeleportAction } from "../../../scenario/model/action";
import type { Scenario } from "../../../scenario/model/scenario";
import { resolvePosition } from "./positions";

/** What Init says about one entity. Later actions overwrite earlier ones. */
export interface Start {
  teleport?: TeleportAction;
  speed?: SpeedAction;
  route?: AssignRouteAction;
  isHidden?: boolean;
}

export const ORIGIN: Pose = { x: 0, y: 0, heading: 0 };

export function startsOf({ storyboard }: Scenario): ReadonlyMap<string, Start> {
  const starts = new Map<string, Start>();
  for (const { entity, action } of storyboard.init.actions) {
    if (entity === undefined) continue;
    const start = starts.get(entity) ?? {};
    starts.set(entity, start);
    if (action.kind === "teleport") start.teleport = action;
    else if (action.kind === "speed") start.speed = action;
    else if (action.kind === "assignRoute") start.route = action;
    else if (action.kind === "visibility") start.isHidden = !action.traffic;
  }
  return starts;
}

/** Where Init puts each entity whose position can be resolved, on the exact road. */
export function initPoses(
  scenario: Scenario,
  network: RoadNetwork | undefined,
  starts: ReadonlyMap<string, Start>,
): Map<string, Pose> {
  const poses = new Map<string, Pose>();
  const world = { network, poseOf: (name: string) => poses.get(name) };
  for (const { name } of scenario.entities) {
    const position = starts.get(name)?.teleport?.position;
    const pose = position && resolvePosition(position, world);
    if (pose) poses.set(name, pose);
  }
  return poses;
}
