import { distance, dot, subtract, type Vector } from "../../../geometry/vector";
import type { Position } from "../../../scenario/model/position";
import { child, children, type NodeId } from "../../../xml/tree";
import type { Draft } from "./draft";

// Positions that count from an entity, a route or a trajectory are not inverted by formula, since each
// target has its own signs and quirks. Their values are searched for, with the target placing each try.

export interface Coordinates {
  readonly along: number;
  readonly across: number;
  readonly lane: number;
}

export interface CoordinateSystem {
  readonly node: NodeId;
  readonly values: Coordinates;
  readonly attributes: { readonly along: string; readonly across: string; readonly lane?: string };
  readonly positionAt: (values: Coordinates) => Position;
}

type Placer = (values: Coordinates) => Vector | undefined;

const PROBE = 0.25;
const ROUNDS = 8;
const LANES_EACH_SIDE = 7;

export function coordinateSystemOf(draft: Draft, position: Position): CoordinateSystem | undefined {
  const { node } = position;
  switch (position.kind) {
    case "relativeWorld":
    case "relativeObject":
      return {
        node,
        values: { along: position.dx, across: position.dy, lane: 0 },
        attributes: { along: "dx", across: "dy" },
        positionAt: ({ along, across }) => ({ ...position, dx: along, dy: across }),
      };
    case "relativeRoad":
      return {
        node,
        values: { along: position.ds, across: position.dt, lane: 0 },
        attributes: { along: "ds", across: "dt" },
        positionAt: ({ along, across }) => ({ ...position, ds: along, dt: across }),
      };
    case "relativeLane":
      return {
        node,
        values: { along: position.ds, across: position.offset, lane: position.dLane },
        attributes: { along: position.alongLane ? "dsLane" : "ds", across: "offset", lane: "dLane" },
        positionAt: ({ along, across, lane }) => ({ ...position, ds: along, offset: across, dLane: lane }),
      };
    case "trajectory":
      return {
        node,
        values: { along: position.s, across: position.t, lane: 0 },
        attributes: { along: "s", across: "t" },
        positionAt: ({ along, across }) => ({ ...position, s: Math.max(0, along), t: across }),
      };
    case "route":
      return routeSystem(draft, position);
    default:
      return undefined;
  }
}

function routeSystem(draft: Draft, position: Position & { kind: "route" }): CoordinateSystem | undefined {
  const { place } = position;
  const node = children(child(draft.element(position.node), "InRoutePosition"))[0]?.id;
  if (!node || place.kind === "entity") return undefined;
  if (place.kind === "road") {
    return {
      node,
      values: { along: place.pathS, across: place.t, lane: 0 },
      attributes: { along: "pathS", across: "t" },
      positionAt: ({ along, across }) => ({ ...position, place: { ...place, pathS: along, t: across } }),
    };
  }
  return {
    node,
    values: { along: place.pathS, across: place.offset, lane: place.lane },
    attributes: { along: "pathS", across: "laneOffset", lane: "laneId" },
    positionAt: ({ along, across, lane }) => ({
      ...position,
      place: { ...place, pathS: along, offset: across, lane },
    }),
  };
}

/** Varies `axes` until the place is as near to `goal` as it gets. */
export function approach(
  place: Placer,
  start: Coordinates,
  goal: Vector,
  axes: readonly ("along" | "across")[],
): Coordinates {
  let best = start;
  for (let round = 0; round < ROUNDS; round++) {
    const before = best;
    for (const axis of axes) best = improved(place, best, goal, axis);
    if (best === before) break;
  }
  return best;
}

/** Of lanes that come equally near, the one closest to the present one. */
export function nearestLaneOf(
  place: Placer,
  start: Coordinates,
  goal: Vector,
  allowsZero: boolean,
): Coordinates {
  let best = approach(place, start, goal, ["along"]);
  for (let step = 1; step <= 2 * LANES_EACH_SIDE; step++) {
    const lane = start.lane + Math.ceil(step / 2) * (step % 2 === 0 ? 1 : -1);
    if (lane === 0 && !allowsZero) continue;
    const tried = approach(place, { ...best, lane }, goal, ["along"]);
    if (missBy(place, tried, goal) < missBy(place, best, goal) - 0.01) best = tried;
  }
  return best;
}

/** One Newton step, halved until it helps. */
function improved(place: Placer, values: Coordinates, goal: Vector, axis: "along" | "across"): Coordinates {
  const moved = (by: number): Coordinates => ({ ...values, [axis]: values[axis] + by });
  const here = place(values);
  if (!here) return values;
  const [ahead = here, behind = here] = [place(moved(PROBE)), place(moved(-PROBE))];
  const slope = subtract(ahead, behind);
  let step = (2 * PROBE * dot(subtract(goal, here), slope)) / dot(slope, slope);
  for (; Number.isFinite(step) && Math.abs(step) > 1e-3; step /= 2) {
    if (missBy(place, moved(step), goal) < distance(here, goal)) return moved(step);
  }
  return values;
}

function missBy(place: Placer, values: Coordinates, goal: Vector): number {
  const point = place(values);
  return point ? distance(point, goal) : Infinity;
}
