import { normalizeAngle } from "../../../geometry/angle";
import { offsetPose } from "../../../geometry/vector";
import { laneIn, laneWidth } from "../../../road/lanes";
import type { LaneSection, Road } from "../../../road/network";
import { referencePose } from "../../../road/referenceLine";
import type { LaneChangeAction } from "../../../scenario/model/action";
import { LIMITS } from "../../core/limits";
import type { TimedPose } from "../agents/positions";
import { placeOn, type Place } from "../map/footprint";
import { STEP } from "../step";
import type { Order, World } from "../world";

interface Sweep {
  readonly duration: number;
  readonly length: number;
  readonly shift: number;
}

/** The vertices that openPASS computes for a lane change, or a sentence on why there are none. */
export function laneChangePath(
  { action, agent }: Order<LaneChangeAction>,
  world: World,
  isFollowed: boolean,
): TimedPose[] | string {
  const { name, speed } = agent;
  const refuse = (code: string, cause: string, remedy: string): string => {
    world.note("error", code, action.node, `openPASS stops at ${world.time} s: ${cause}. ${remedy}`);
    return `openPASS stops here: ${cause}.`;
  };
  const leg = agent.legs[agent.legIndex];
  const start = leg && placeOn(agent.footprint.reference, leg.road);
  if (!leg || !start) {
    return refuse(
      "lane-change-off-road",
      `${name} is between two roads when its lane change starts`,
      "Start it earlier or later.",
    );
  }

  const { entity, value } = action.target;
  const other = entity === undefined ? undefined : world.agentNamed(entity);
  if (entity !== undefined && !other?.present) {
    return refuse(
      "reference-missing",
      `the target lane counts from ${entity}, but ${world.absenceOf(entity)}`,
      "Use an absolute lane.",
    );
  }
  const base = other ? placeOn(other.footprint.reference, leg.road)?.quad.lane.id : 0;
  if (base === undefined) {
    return refuse(
      "lane-change-off-road",
      `the target lane counts from ${entity}, which is not on ${name}'s road`,
      "Use an absolute lane.",
    );
  }
  const { id, section } = start.quad.lane;
  const target = base + value;
  if (target === id) return `${name} was already in lane ${id}.`;

  const { dimension, value: extent } = action.dynamics;
  const isTimed = dimension !== "distance";
  const sweep = {
    duration: isTimed ? extent : extent / speed,
    length: isTimed ? extent * speed : extent,
    shift: centerOf(section, target, start.s) - centerOf(section, id, start.s),
  };
  if (!(extent > 0)) {
    if (!isFollowed) return [];
    return refuse(
      "lane-change-zero-length",
      `${name}'s lane change has no length`,
      "Give it a time or a distance above 0.",
    );
  }
  if (!(speed > 0) || sweep.duration > LIMITS.duration) {
    if (isTimed && !isFollowed) return [];
    return refuse(
      "lane-change-at-standstill",
      `${name} stands still when its lane change starts`,
      "Start it while the entity moves.",
    );
  }
  const path = verticesOf(leg.road, start, sweep);
  if (!path) {
    return refuse(
      "lane-change-past-road-end",
      `${name}'s lane change would run past the end of road ${leg.road.id}`,
      "Start it earlier, or shorten it.",
    );
  }

  if (isFollowed && !laneIn(section, target)) {
    const message = `Road ${leg.road.id} has no lane ${target} where ${name}'s lane change starts, so openPASS steers onto the edge of a lane. Choose a lane that exists.`;
    world.note("warning", "lane-change-no-lane", action.node, message);
  }
  if (isFollowed && leg.direction === -1) {
    const message = `openPASS lays every lane change out towards growing s, so it turns ${name} around. Use a trajectory, or bake the motion.`;
    world.note("warning", "lane-change-against-s", action.node, message);
  }
  return path;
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
