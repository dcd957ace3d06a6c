import { FULL_TURN } from "../../geometry/angle";
import { boxCorners } from "../../geometry/box";
import { clamp, interpolate } from "../../geometry/scalar";
import { offsetPose, type Pose, type Vector } from "../../geometry/vector";
import type { Outline, Repeat, RoadObject, Taper } from "../furniture";
import type { Road } from "../network";
import { roadPose } from "../referenceLine";
import { bandAlong, dashesIn, lineAlong, stationAt, type Range } from "./stations";

/** The ground that an object, or one copy of a repeated object, covers. */
export interface Footprint {
  readonly object: RoadObject;
  readonly points: readonly Vector[];
  readonly closed: boolean;
  /** Set on a piece of a guard rail or the like. If closed, its points run out along one side and back along the other. */
  readonly continuous?: boolean;
  /** Set where the points are the corners of this outline. */
  readonly outline?: Outline;
}

type Placement = Pick<RoadObject, "s" | "t" | "length" | "width" | "radius">;

/** For posts and the like that state no size. */
const SMALLEST_RADIUS = 0.12;
const CIRCLE_POINTS = 20;
const CONTINUOUS_STEP = 2;

/** The objects of a road that stand within a range, which holds its start and not its end. */
export function footprintsIn(road: Road, range: Range): Footprint[] {
  const holds = (s: number): boolean =>
    (s >= range.s || range.s <= 0) && (s < range.end || range.end >= road.length);
  return road.objects.flatMap((object) => {
    if (object.repeats.length === 0) return holds(object.s) ? footprintsAt(road, object, object) : [];
    return object.repeats.flatMap((repeat) => {
      const s = Math.max(range.s, repeat.s);
      const end = Math.min(range.end, repeat.s + repeat.length);
      if (end < s) return [];
      if (repeat.distance <= 0) return end > s ? continuous(road, object, repeat, { s, end }) : [];
      // Each copy is a dash of next to no length.
      const copies = dashesIn({ s, end: end + 1e-6 }, repeat.s, 1e-9, repeat.distance - 1e-9).filter((copy) =>
        holds(copy.s),
      );
      return copies.flatMap((copy) => footprintsAt(road, object, placementAt(repeat, copy.s)));
    });
  });
}

function placementAt(repeat: Repeat, s: number): Placement {
  const fraction = clamp((s - repeat.s) / (repeat.length || 1), 0, 1);
  const at = ([start, end]: Taper): number => interpolate(start, end, fraction);
  return {
    s,
    t: at(repeat.t),
    length: at(repeat.objectLength),
    width: at(repeat.objectWidth),
    radius: at(repeat.radius),
  };
}

function continuous(road: Road, object: RoadObject, repeat: Repeat, { s, end }: Range): Footprint {
  const steps = Math.ceil((end - s) / CONTINUOUS_STEP);
  const stations = Array.from({ length: steps + 1 }, (_, step) =>
    stationAt(road, interpolate(s, end, step / steps)),
  );
  const edge = (side: number) => (at: number) => {
    const { t, width } = placementAt(repeat, at);
    return t + (side * width) / 2;
  };
  const closed = Math.max(...repeat.objectWidth) > 0;
  return {
    object,
    closed,
    continuous: true,
    points: closed ? bandAlong(stations, edge(1), edge(-1)) : lineAlong(stations, edge(0)),
  };
}

function footprintsAt(road: Road, object: RoadObject, placement: Placement): Footprint[] {
  const place = roadPose(road, placement.s, placement.t);
  const pose = { ...place, heading: place.heading + object.heading };
  if (object.outlines.length === 0) return [{ object, points: plainShape(pose, placement), closed: true }];
  return object.outlines.map((outline) => {
    const points = outline.corners.map((corner) =>
      corner.kind === "local"
        ? offsetPose(pose, corner.u, corner.v)
        : roadPose(road, corner.s + placement.s - object.s, corner.t + placement.t - object.t),
    );
    return { object, outline, points, closed: outline.closed };
  });
}

function plainShape(pose: Pose, { length, width, radius }: Placement): Vector[] {
  if (length > 0 && width > 0) return boxCorners({ ...pose, length, width });
  return Array.from({ length: CIRCLE_POINTS }, (_, index) =>
    offsetPose(
      { ...pose, heading: (FULL_TURN * index) / CIRCLE_POINTS },
      Math.max(radius, SMALLEST_RADIUS),
      0,
    ),
  );
}
