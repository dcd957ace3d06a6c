import { clamp } from "../../geometry/scalar";
import type { Pose, Vector } from "../../geometry/vector";
import { innerEdge, laneCenter, lanePose, nearestLane, outerEdge, roadEdge } from "../../road/lanes";
import { isDrivable } from "../../road/laneTypes";
import type { Road } from "../../road/network";
import { roadPose } from "../../road/referenceLine";
import type { HeadwayTest, ReachPositionTest, Test } from "../../scenario/model/condition";
import { worldBox } from "../core/collisions";
import { formatQuantity } from "../explain/wording";
import type { Figure, Scene, TargetGeometry } from "../scene";
import { Agent } from "./agents/agent";
import { resolveRoute, type Leg } from "./agents/itinerary";
import { relativeLanePlace, resolvePosition, resolveVertices, type Surroundings } from "./agents/positions";
import { startsOf } from "./agents/starts";
import { placeOn } from "./map/footprint";
import { STEP } from "./step";
import { distanceAhead, timeHeadway } from "./story/distances";
import { EXPLAINED_SIGHT } from "./story/meters";
import { Projection, timeToCollision } from "./story/timeToCollision";

/** Metres between the points of a line along a road. */
const SPACING = 2;
const MOST_POINTS = 1000;
/** More triggering entities than this would only clutter the road. */
const MOST_FIGURES = 8;

export const openpassGeometry: TargetGeometry = {
  position: (scene, position) => resolvePosition(position, surroundingsOf(scene)),
  trajectory: (scene, trajectory) => resolveVertices(trajectory, surroundingsOf(scene)),
  route: ({ network }, route) => (network ? resolveRoute(network, route).legs.flatMap(lineAlong) : []),
  condition(scene, { test, triggering }) {
    if (test.kind === "reachPosition") return zoneOf(scene, test);
    const name = referenceOf(test);
    const other = name === undefined ? undefined : agentIn(scene, name);
    if (!other) return [];
    const names = triggering?.names.length ? triggering.names : [...scene.entities.keys()];
    return names
      .filter((candidate) => candidate !== other.name)
      .slice(0, MOST_FIGURES)
      .flatMap((candidate) => agentIn(scene, candidate) ?? [])
      .flatMap((agent) => figuresBetween(agent, other, test));
  },
};

function surroundingsOf({ network, entities }: Scene): Surroundings {
  return { network, poseOf: (name) => entities.get(name) };
}

function referenceOf(test: Test): string | undefined {
  if (test.kind === "timeToCollision") return "entity" in test.target ? test.target.entity : undefined;
  return test.kind === "timeHeadway" || test.kind === "relativeSpeed" ? test.entity : undefined;
}

/** The agent as conditions would see it in this scene. */
function agentIn({ scenario, network, entities }: Scene, name: string): Agent | undefined {
  const state = entities.get(name);
  const entity = scenario.entities.find((candidate) => candidate.name === name);
  if (!state || !entity) return undefined;
  const agent = new Agent({ ...entity, model: { ...entity.model, box: state.box } }, network);
  const route = startsOf(scenario).get(name)?.route?.route;
  agent.appear(state, state.speed, state.acceleration);
  agent.yawRate = state.yawRate;
  if (route && network) agent.legs = resolveRoute(network, route).legs;
  return agent;
}

function figuresBetween(agent: Agent, other: Agent, test: Test): Figure[] {
  if (test.kind === "timeHeadway") return gapLine(agent, other, test);
  if (test.kind === "timeToCollision") return projectedBoxes(agent, other, test.value);
  const points = [agent, other].map((each) => worldBox(each, each.box));
  return [{ kind: "line", points, label: formatQuantity(agent.speed - other.speed, "speed", 1) }];
}

/** Runs along the follower's own lane, since openPASS measures in s whatever the lanes. */
function gapLine(follower: Agent, leader: Agent, { metric: { freespace } }: HeadwayTest): Figure[] {
  const gap = distanceAhead(follower, leader, freespace);
  const legs = follower.legsAhead();
  const [first] = legs;
  const front = first && placeOn(follower.footprint.front, first.road);
  if (Number.isNaN(gap) || !first || !front) return [];
  const start = freespace ? (gap < 0 ? -follower.box.length : 0) : -follower.frontDistance;
  const left = (laneCenter(front.quad.lane, front.s) + front.offset) * first.direction;
  const passed = (first.direction === 1 ? front.s : first.road.length - front.s) + start;
  const headway = timeHeadway(follower, leader, freespace);
  const time = Number.isFinite(headway) ? ` · ${formatQuantity(headway, "time")}` : "";
  const points = spread(passed, passed + gap).flatMap((progress) => poseAlong(legs, progress, left) ?? []);
  return [{ kind: "line", points, label: `${formatQuantity(gap, "distance", 1)}${time}` }];
}

function poseAlong(legs: readonly Leg[], progress: number, left: number): Pose | undefined {
  let remaining = progress;
  for (const [index, { road, direction }] of legs.entries()) {
    if (remaining <= road.length || index === legs.length - 1) {
      return roadPose(road, direction === 1 ? remaining : road.length - remaining, left * direction);
    }
    remaining -= road.length;
  }
  return undefined;
}

/** Both boxes where they are foreseen to meet, or else at the threshold, and the way there. */
function projectedBoxes(agent: Agent, other: Agent, threshold: number): Figure[] {
  const time = timeToCollision(agent, other, Math.max(threshold, EXPLAINED_SIGHT));
  const shown = Number.isFinite(time) ? time : clamp(threshold, STEP, EXPLAINED_SIGHT);
  const label = `${Number.isFinite(time) ? "Contact in" : "No contact in"} ${formatQuantity(shown, "time", 1)}`;
  return [agent, other].flatMap((each): Figure[] => {
    const projection = new Projection(each);
    const points: Vector[] = [projection.box];
    for (let step = 0; step < Math.round(shown / STEP); step++) {
      projection.advance();
      points.push(projection.box);
    }
    return [
      { kind: "line", points, label: "" },
      { kind: "box", box: projection.box, entity: each.name, label: each === agent ? label : undefined },
    ];
  });
}

/** A RoadPosition's zone spans the whole road, since openPASS ignores its t; a relative one spans one lane. */
function zoneOf({ network, entities }: Scene, { position, tolerance }: ReachPositionTest): Figure[] {
  const road = position.kind === "road" ? network?.roads.get(position.road) : undefined;
  if (road && position.kind === "road") {
    return [band(road, position.s, tolerance, (s) => [roadEdge(road, s, 1), roadEdge(road, s, -1)])];
  }
  const origin = position.kind === "relativeLane" ? entities.get(position.entity) : undefined;
  const place =
    origin && network && position.kind === "relativeLane" && relativeLanePlace(network, origin, position);
  if (!place) return [];
  const { lane } = place;
  return [band(lane.road, place.s, tolerance, (s) => [innerEdge(lane, s), outerEdge(lane, s)])];
}

function band(
  road: Road,
  middle: number,
  tolerance: number,
  edgesAt: (s: number) => [number, number],
): Figure {
  const within = (s: number): number => clamp(s, 0, road.length);
  const stations = spread(within(middle - tolerance), within(middle + tolerance));
  const side = (index: 0 | 1): Vector[] => stations.map((s) => roadPose(road, s, edgesAt(s)[index]));
  const centerAt = (s: number): Pose => roadPose(road, s, (edgesAt(s)[0] + edgesAt(s)[1]) / 2);
  return {
    kind: "zone",
    points: [...side(0), ...side(1).reverse()],
    center: centerAt(middle),
    ends: [centerAt(middle - tolerance), centerAt(middle + tolerance)],
  };
}

/** Along the innermost driving lane of the leg's side. */
function lineAlong({ road, direction }: Leg): Vector[] {
  const stations = direction === 1 ? spread(0, road.length) : spread(road.length, 0);
  return stations.map((s) => {
    const lane = nearestLane(
      road,
      s,
      0,
      (candidate) => isDrivable(candidate) && candidate.id * direction < 0,
    );
    return lane ? lanePose(lane, s) : roadPose(road, s, 0);
  });
}

function spread(from: number, to: number): number[] {
  const count = clamp(Math.ceil(Math.abs(to - from) / SPACING), 1, MOST_POINTS);
  return Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);
}
