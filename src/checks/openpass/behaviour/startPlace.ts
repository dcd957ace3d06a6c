import { findRoad } from "../../../road/placeFit";
import { laneCenter, nearestLane } from "../../../road/lanes";
import { lanePosition } from "../../../scenario/tags/positions";
import { rounded } from "../../../support/numbers";
import { replaceFix } from "../../fixes";
import type { Problem } from "../../problem";
import type { Subject } from "../../target";

/** Adds the fix that takes the map: a start given by s and t becomes the same place on a lane. */
export function withStartPlaceFix(problem: Problem, { resolved, network }: Subject): Problem {
  if (problem.code !== "position-unsupported" || !network) return problem;
  const starts = resolved.scenario.storyboard.init.actions.flatMap(({ action }) =>
    action.kind === "teleport" ? action.position : [],
  );
  const start = starts.find(({ node }) => node === problem.node);
  if (start?.kind !== "road") return problem;
  const { s, t, orientation } = start;
  const road = findRoad(network, start.road, s);
  const lane = typeof road === "string" ? undefined : nearestLane(road, s, t);
  if (!lane || orientation?.type === "absolute") return problem;
  const place = {
    road: start.road,
    lane: lane.id,
    s,
    offset: rounded(t - laneCenter(lane, s), 2),
    relativeHeading: orientation?.heading,
  };
  return { ...problem, fixes: [replaceFix("Make it a lane position", start.node, lanePosition(place))] };
}
