import { turnBetween } from "../../../geometry/angle";
import { distance, type Pose } from "../../../geometry/vector";
import { lanePose, sectionAt } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import { locate, type Location } from "../../../road/locate";
import type { RoadNetwork } from "../../../road/network";
import { shortestRoadPath } from "../../../road/roadPath";
import { summarizeAction } from "../../../scenario/kinds/actions";
import type { Dynamics, LaneChangeAction } from "../../../scenario/model/action";
import type { ActionSpan, Run, Track } from "../../../sim/run";
import { sampleAt, stateAt, stateAtSample, trackOf } from "../../../sim/sampling";
import { formatOf } from "../../format";
import { boxAt } from "../entities/paintBody";
import type { Mark } from "../paint/marks";
import { carried } from "../placing/destination";
import { settled } from "../placing/rounding";
import type { Overlay, Setting } from "./handle";

/** A lane change as it went in the run. */
interface Performance {
  readonly run: Run;
  readonly track: Track;
  readonly start: number;
  readonly duration: number;
}

/** In metres and seconds: the least that a drag asks for. */
const SHORTEST = 2;
const QUICKEST = 0.2;

/**
 * The end of a lane change: across the road it picks the lane, and along it the duration or distance.
 * One that never began has no `performed` span, and is shown as if it began at the start.
 */
export function laneChangeHandle(
  setting: Setting,
  action: LaneChangeAction,
  performed: ActionSpan | undefined,
): Overlay {
  const { state, scene, colour, owner } = setting;
  const { run, network } = state;
  const span = performed ?? { entity: setting.actor, start: 0, end: 0 };
  const track = run && trackOf(run, span.entity ?? "");
  const from = run && track && stateAt(run, track, span.start);
  if (!network || !from) return [];
  const duration =
    span.end > span.start ? span.end - span.start : nominalDuration(action.dynamics, from.speed);
  const driven = stateAt(run, track, span.start + duration);
  const end = performed ? driven : driven && inTargetLane(setting, action, driven);
  const origin = locateDriving(network, from);
  if (!end || !origin) return [];

  const box = boxAt(end, track.box);
  const reached = locateDriving(network, end);
  const lengthSoFar = reached && shortestRoadPath(network, origin, reached)?.length;
  return [
    { kind: "outline", box, colour },
    ...(performed ? [] : [supposition(box, owner)]),
    {
      kind: "dot",
      look: "point",
      at: box,
      colour,
      name: `end of ${owner}`,
      hint: "drag across the road to pick the lane, and along it to lengthen the change",
      node: action.node,
      revise(draft, aim) {
        const goal = locateDriving(network, { ...carried(end, aim), heading: end.heading });
        const way = goal && shortestRoadPath(network, origin, goal);
        if (!way) return;
        const { dynamics, target } = action;
        const isAhead = way.departure === facing(origin, from);
        const length = isAhead ? Math.max(SHORTEST, way.length) : SHORTEST;
        const keepsLength = isAhead && Math.abs(length - (lengthSoFar ?? Infinity)) <= aim.slack;
        const value = keepsLength
          ? dynamics.value
          : valueFor(dynamics, length, { run, track, start: span.start, duration });
        const lane = targetFor(
          setting,
          action,
          goal.lane.id * way.departure * way.arrival,
          scene.entities.get(target.entity ?? ""),
        );
        const revised = {
          ...action,
          dynamics: { ...dynamics, value: draft.set(dynamics.node, "value", dynamics.value, value) },
          target: { ...target, value: draft.set(target.node, "value", target.value, lane) },
        };
        draft.summary = summarizeAction(revised, formatOf(state));
      },
    },
  ];
}

function supposition(at: Pose, owner: string): Mark {
  const text = `${owner}, if it fired at once`;
  return { kind: "label", at, text, id: text, clearance: { x: 16, y: 16 } };
}

/** Abreast of `pose`, in the lane that the action names. */
function inTargetLane(setting: Setting, action: LaneChangeAction, pose: Pose): Pose | undefined {
  const { network, entities } = setting.scene;
  const place = network && locateDriving(network, pose);
  if (!place) return undefined;
  const reference = entities.get(action.target.entity ?? "");
  const lane = sectionAt(place.road, place.s).lanes.find(
    ({ id }) => id !== 0 && targetFor(setting, action, id, reference) === action.target.value,
  );
  return lane && { ...lanePose(lane, place.s), heading: pose.heading };
}

/** For one that had nothing to do, so that it still has an end to take hold of. */
function nominalDuration({ dimension, value }: Dynamics, speed: number): number {
  if (dimension === "rate") return 1;
  return dimension === "time" ? value : value / Math.max(1, Math.abs(speed));
}

function locateDriving(network: RoadNetwork, pose: Pose): Location | undefined {
  return locate(network, pose, { heading: pose.heading, accepts: isDrivable });
}

function facing({ roadHeading }: Location, { heading }: Pose): 1 | -1 {
  return Math.abs(turnBetween(roadHeading, heading)) < Math.PI / 2 ? 1 : -1;
}

function valueFor({ dimension, value, shape }: Dynamics, length: number, performance: Performance): number {
  if (shape === "step") return value;
  if (dimension === "distance") return settled(value, length, 0);
  const seconds = Math.max(QUICKEST, secondsToCover(length, performance));
  if (dimension === "time") return settled(value, seconds, 1);
  return Math.max(0.01, settled(value, (value * performance.duration) / seconds, 2));
}

/** By the entity's own speeds, and beyond the run by its last one. */
function secondsToCover(length: number, { run, track, start, duration }: Performance): number {
  const first = sampleAt(run, start);
  let [left, sample, here] = [length, first, stateAtSample(track, first)];
  for (let next = stateAtSample(track, sample + 1); here && next; next = stateAtSample(track, sample + 1)) {
    const step = distance(here, next);
    if (step >= left) return (sample - first + left / step) * run.step;
    [left, sample, here] = [left - step, sample + 1, next];
  }
  const speed = Math.abs(here?.speed ?? 0);
  return speed > 0.1 ? (sample - first) * run.step + left / speed : duration;
}

/** The action's own way of naming a lane: by id, or counted from another entity's. */
function targetFor(
  { scene }: Setting,
  { target }: LaneChangeAction,
  lane: number,
  reference: Pose | undefined,
): number {
  if (target.entity === undefined) return lane;
  const base = reference && scene.network && locateDriving(scene.network, reference);
  if (!base) return target.value;
  const difference = lane - base.lane.id;
  if (scene.scenario.target === "openpass") return difference;
  const skipped = lane * base.lane.id < 0 ? Math.sign(difference) : 0;
  return (difference - skipped) * facing(base, reference) + 0;
}
