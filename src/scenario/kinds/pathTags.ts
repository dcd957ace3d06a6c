import type { Pose } from "../../geometry/vector";
import { nest, tag, type Tag } from "../../xml/tag";
import type { Dialect } from "../model/part";
import { waypoint } from "../tags/actions";
import { lanePosition, roadPosition, worldPosition } from "../tags/positions";
import type { Situation, Spot } from "./situation";

const SLOWEST_NEW_PATH = 1.5;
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

export function newRoute({ ahead, dialect, actor }: Situation): Tag {
  const waypoints = [0, 50].map((distance) => newWaypoint(ahead(distance), dialect));
  return tag("Route", { name: `${actor} route`, closed: false }, waypoints);
}

function placesAhead({ ahead, speed }: Situation): { time: number; point: Tag }[] {
  return SECONDS.map((time) => ({
    time,
    point: worldPoint(ahead(time * Math.max(speed, SLOWEST_NEW_PATH))),
  }));
}

/** Each runs straight on from where the actor is, at its speed. */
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
