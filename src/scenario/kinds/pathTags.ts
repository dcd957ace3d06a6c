import { turnBetween } from "../../geometry/angle";
import type { Pose } from "../../geometry/vector";
import { rounded } from "../../support/numbers";
import { nest, tag, type Tag } from "../../xml/tag";
import type { Dialect } from "../model/part";
import { waypoint } from "../tags/actions";
import { lanePosition, roadPosition, worldPosition } from "../tags/positions";
import type { Situation, Spot } from "./situation";

const SLOWEST_NEW_PATH = 1.5;
const WAYPOINT_SPACING = 50;
const SECONDS = [0, 2, 4];

export function worldPoint(pose: Pose): Tag {
  return nest("Position", worldPosition(pose));
}

export function lanePoint(spot: Spot, wrapper = "Position"): Tag {
  return nest(wrapper, lanePosition(spot));
}

export function roadPoint(spot: Spot): Tag {
  return nest("Position", roadPosition(spot));
}

/** openPASS takes a waypoint's direction from the sign of its `t`. */
export function newWaypoint(spot: Spot, { target }: Dialect): Tag {
  return waypoint(
    target === "openpass"
      ? roadPosition({ ...spot, t: -spot.direction * Math.abs(spot.t) })
      : lanePosition(spot),
  );
}

/** Where a route goes on from the situation's place. openPASS wants each road just once. */
export function nextStop({ ahead, nextRoad, dialect }: Situation): Spot | undefined {
  return dialect.target === "openpass" ? nextRoad() : ahead(WAYPOINT_SPACING);
}

export function newRoute(situation: Situation): Tag {
  const waypoints = [situation.ahead(0), nextStop(situation)].map(
    (spot) => spot && newWaypoint(spot, situation.dialect),
  );
  return tag("Route", { name: `${situation.actor} route`, closed: false }, waypoints);
}

function placesAhead({ ahead, speed }: Situation): { time: number; point: Tag }[] {
  let { heading } = ahead(0);
  return SECONDS.map((time) => {
    const spot = ahead(time * Math.max(speed, SLOWEST_NEW_PATH));
    // A follower would spin round where headings jump by a full turn.
    heading = rounded(heading + turnBetween(heading, spot.heading), 5);
    return { time, point: worldPoint({ ...spot, heading }) };
  });
}

/** Each goes on from where the actor is, at its speed. */
export const NEW_SHAPES = {
  Polyline: (situation: Situation): Tag =>
    nest(
      "Polyline",
      placesAhead(situation).map(({ time, point }) => tag("Vertex", { time }, point)),
    ),
  Clothoid: ({ ahead, dialect, speed }: Situation): Tag => {
    const change = dialect.version === "1.0" ? "curvatureDot" : "curvaturePrime";
    const length = Math.round(4 * Math.max(speed, SLOWEST_NEW_PATH));
    return tag(
      "Clothoid",
      { curvature: 0, [change]: 0, length, startTime: 0, stopTime: 4 },
      worldPoint(ahead(0)),
    );
  },
  ClothoidSpline: (): Tag => nest("ClothoidSpline", newClothoidSegment()),
  Nurbs: (situation: Situation): Tag =>
    tag(
      "Nurbs",
      { order: 3 },
      placesAhead(situation).map(({ time, point }) => tag("ControlPoint", { time }, point)),
      [0, 0, 0, 1, 1, 1].map((value) => tag("Knot", { value })),
    ),
};

export function newClothoidSegment(): Tag {
  return tag("ClothoidSplineSegment", { curvatureStart: 0, curvatureEnd: 0, length: 30 });
}

export function newTrajectory(situation: Situation): Tag {
  const shape = nest("Shape", NEW_SHAPES.Polyline(situation));
  return tag("Trajectory", { name: `${situation.actor} path`, closed: false }, shape);
}
