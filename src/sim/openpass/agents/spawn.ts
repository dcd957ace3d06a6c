import type { Pose } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import type { SpeedTarget } from "../../../scenario/model/action";
import type { Position } from "../../../scenario/model/position";
import type { Scenario } from "../../../scenario/model/scenario";
import type { Motion } from "../../run";
import { polygonPose } from "../map/polygonLanes";
import type { World } from "../world";
import type { Agent } from "./agent";
import { resolveRoute } from "./itinerary";
import { laneOf } from "./positions";
import { initPoses, ORIGIN, startsOf, type Start } from "./starts";

/** Undefined while the entity that it is relative to is absent. */
export function speedWanted({ value, relative }: SpeedTarget, world: World): number | undefined {
  if (!relative) return value;
  const other = world.agentNamed(relative.entity);
  if (!other?.present) return undefined;
  return relative.as === "delta" ? other.speed + value : other.speed * value;
}

/** Puts the agents where Init says. openPASS's own motion starts on its polygons, the scripted one on the exact road. */
export function spawn(world: World, scenario: Scenario, motion: Motion): void {
  const { network } = world;
  const starts = startsOf(scenario);
  const poses = initPoses(scenario, network, starts);
  for (const agent of world.agents) {
    const start = starts.get(agent.name) ?? {};
    if (start.isHidden) continue;
    const exact = poses.get(agent.name);
    const pose = (motion === "driver" && network && onPolygons(network, start.teleport?.position)) || exact;
    const speed = start.speed && speedWanted(start.speed.target, world);
    agent.appear(pose ?? ORIGIN, speed ?? 0, motion === "driver" ? (start.speed?.dynamics.value ?? 0) : 0);
    if (!network) continue;
    checkPlace(world, agent, start, pose !== undefined);
    assignRoute(world, network, agent, start);
  }
}

function onPolygons(network: RoadNetwork, position: Position | undefined): Pose | undefined {
  if (position?.kind !== "lane") return undefined;
  const lane = laneOf(network, position);
  const pose = lane && polygonPose(lane, position.s, position.offset);
  return pose && { x: pose.x, y: pose.y, heading: pose.heading + (position.orientation?.heading ?? 0) };
}

function checkPlace(world: World, agent: Agent, { teleport }: Start, isResolved: boolean): void {
  const node = teleport?.position.node ?? agent.entity.node;
  const cause = teleport ? "start position does not exist on the map" : "start position is missing";
  if (!agent.footprint.reference) {
    const where = isResolved
      ? `${agent.name} starts off the road`
      : `${agent.name}'s ${cause}, and the world's origin is off the road`;
    world.note("error", "spawn-off-road", node, `openPASS stops: ${where}. Move it onto a lane.`);
  } else if (!isResolved) {
    const message = `${agent.name}'s ${cause}, so openPASS puts it at the world's origin. Move it onto a lane.`;
    world.note("warning", "spawn-at-origin", node, message);
  }
}

function assignRoute(world: World, network: RoadNetwork, agent: Agent, { route: action }: Start): void {
  if (!action) return;
  const { legs, fault } = resolveRoute(network, action.route);
  agent.legs = legs;
  agent.isRouted = true;
  if (!fault) return;
  const message = `openPASS refuses ${agent.name}'s route: ${fault}. List every road of it, junction connectors too.`;
  world.note("error", "route-not-connected", action.route.node, message);
}
