import { normalizeAngle } from "../../../geometry/angle";
import { offsetPose } from "../../../geometry/vector";
import { laneIn, laneWidth } from "../../../road/lanes";
import type { LaneSection, Road } from "../../../road/network";
import { referencePose } from "../../../road/referenceLine";
import type { LaneChangeAction } from "../../../scenario/model/action";
import { LIMITS } from "../../core/limits";
import type { Leg } from "../agents/itinerary";
import type { TimedPose } from "../agents/positions";
import { placeOn, type Place } from "../map/footprint";
import { STEP } from "../step";
import type { Order, World } from "../world";

interface Sweep {
  readonly duration: number;
  readonly length: number;
  readonly shift: number;
}

/** Why openPASS would stop. */
interface Refusal {
  readonly code: string;
  readonly cause: string;
  readonly remedy: string;
}

interface Plan {
  readonly leg: Leg;
  readonly start: Place;
  readonly targetLane: number;
}

/** The vertices that openPASS computes for a lane change, or a sentence on why there are none. */
export function laneChangePath(
  order: Order<LaneChangeAction>,
  world: World,
  isFollowed: boolean,
): TimedPose[] | string {
  const refuse = ({ code, cause, remedy }: Refusal): string => {
    world.note("error", code, order.action.node, `openPASS stops at ${world.time} s: ${cause}. ${remedy}`);
    return `openPASS stops here: ${cause}.`;
  };
  const plan = planOf(order, world);
  if ("cause" in plan) return refuse(plan);
  if (plan.targetLane === plan.start.quad.lane.id)
    return `${order.agent.name} was already in lane ${plan.targetLane}.`;
  const path = pathOf(order, plan, isFollowed);
  if ("cause" in path) return refuse(path);
  if (isFollowed) warnOfSurprises(order, plan, world);
  return path;
}

function planOf({ action, agent }: Order<LaneChangeAction>, world: World): Plan | Refusal {
  const leg = agent.legs[agent.legIndex];
  const start = leg && placeOn(agent.footprint.reference, leg.road);
  if (!leg || !start) {
    const cause = `${agent.name} is between two roads when its lane change starts`;
    return { code: "lane-change-off-road", cause, remedy: "Start it earlier or later." };
  }
  const { entity, value } = action.target;
  if (entity === undefined) return { leg, start, targetLane: value };

  const other = world.agentNamed(entity);
  const remedy = "Use an absolute lane.";
  if (!other?.present) {
    const cause = `the target lane counts from ${entity}, but ${world.absenceOf(entity)}`;
    return { code: "reference-missing", cause, remedy };
  }
  const base = placeOn(other.footprint.reference, leg.road)?.quad.lane.id;
  if (base === undefined) {
    const cause = `the target lane counts from ${entity}, which is not on ${agent.name}'s road`;
    return { code: "lane-change-off-road", cause, remedy };
  }
  return { leg, start, targetLane: base + value };
}

function pathOf(
  { action, agent: { name, speed } }: Order<LaneChangeAction>,
  { leg, start, targetLane }: Plan,
  isFollowed: boolean,
): TimedPose[] | Refusal {
  const { id, section } = start.quad.lane;
  const { dimension, value: extent } = action.dynamics;
  const isTimed = dimension !== "distance";
  const sweep = {
    duration: isTimed ? extent : extent / speed,
    length: isTimed ? extent * speed : extent,
    shift: centerOf(section, targetLane, start.s) - centerOf(section, id, start.s),
  };
  if (!(extent > 0)) {
    if (!isFollowed) return [];
    const cause = `${name}'s lane change has no length`;
    return { code: "lane-change-zero-length", cause, remedy: "Give it a time or a distance above 0." };
  }
  if (!(speed > 0) || sweep.duration > LIMITS.duration) {
    if (isTimed && !isFollowed) return [];
    const cause = `${name} stands still when its lane change starts`;
    return { code: "lane-change-at-standstill", cause, remedy: "Start it while the entity moves." };
  }
  return (
    verticesOf(leg.road, start, sweep) ?? {
      code: "lane-change-past-road-end",
      cause: `${name}'s lane change would run past the end of road ${leg.road.id}`,
      remedy: "Start it earlier, or shorten it.",
    }
  );
}

function warnOfSurprises(
  { action, agent: { name } }: Order<LaneChangeAction>,
  { leg, start, targetLane }: Plan,
  world: World,
): void {
  if (!laneIn(start.quad.lane.section, targetLane)) {
    const message = `Road ${leg.road.id} has no lane ${targetLane} where ${name}'s lane change starts, so openPASS steers onto the edge of a lane. Choose a lane that exists.`;
    world.note("warning", "lane-change-no-lane", action.node, message);
  }
  if (leg.direction === -1) {
    const message = `openPASS lays every lane change out towards growing s, so it turns ${name} around. Use a trajectory, or bake the motion.`;
    world.note("warning", "lane-change-against-s", action.node, message);
  }
}

/** The t of a lane's centre from the widths alone: openPASS leaves `laneOffset` out, and a missing lane has no width. */
function centerOf(section: LaneSection, id: number, s: number): number {
  let t = 0;
  for (const lane of section.lanes) {
    if (lane.id * id > 0 && Math.abs(lane.id) <= Math.abs(id))
      t += laneWidth(lane, s) / (lane.id === id ? 2 : 1);
  }
  return Math.sign(id) * t;
}

/** Undefined if a vertex lies past the road's end. */
function verticesOf(
  road: Road,
  { quad: { lane }, s, offset }: Place,
  { duration, length, shift }: Sweep,
): TimedPose[] | undefined {
  const t = centerOf(lane.section, lane.id, s) + offset;
  const vertices: TimedPose[] = [];
  for (let time = 0; time <= duration + STEP / 2; time += STEP) {
    time = Math.min(time, duration);
    const share = time / duration;
    if (s + share * length > road.length) return undefined;
    const side = t + (shift * (1 - Math.cos(Math.PI * share))) / 2;
    const { x, y, heading } = offsetPose(referencePose(road, s + share * length), 0, side);
    const skew = (shift / length) * (Math.PI / 2) * Math.sin(Math.PI * share);
    vertices.push({ x, y, heading: normalizeAngle(heading + skew), time });
  }
  return vertices;
}
