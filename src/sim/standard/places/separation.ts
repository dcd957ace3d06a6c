import { boxCorners, type Box } from "../../../geometry/box";
import { hypotenuse, toLocal } from "../../../geometry/vector";
import type { Direction, RoadNetwork } from "../../../road/network";
import { curvatureAt } from "../../../road/referenceLine";
import { shortestRoadPath } from "../../../road/roadPath";
import { EPSILON } from "../tolerance";
import { facing, roadHeading, type Place, type PlaceOnRoad } from "./place";

/** Where one place lies from another, along the roads. */
export interface Separation {
  /** Along the reference lines; positive the way that the first place faces. */
  readonly ahead: number;
  /** The difference of t, positive to the left of +s on the first place's road. */
  readonly aside: number;
  /** −1 where s runs the other way on the second place's road. */
  readonly alignment: Direction;
}

/** Undefined where no links join the two. */
export function separation(network: RoadNetwork | undefined, from: Place, to: Place): Separation | undefined {
  if (!network || !from.lane || !to.lane) return undefined;
  if (from.lane.road === to.lane.road) {
    return { ahead: (to.s - from.s) * facing(from), aside: to.t - from.t, alignment: 1 };
  }
  const path = shortestRoadPath(
    network,
    { road: from.lane.road, s: from.s },
    { road: to.lane.road, s: to.s },
  );
  if (!path) return undefined;
  const alignment = path.departure === path.arrival ? 1 : -1;
  return { ahead: path.length * path.departure * facing(from), aside: to.t * alignment - from.t, alignment };
}

/** The same between the nearest corners of two boxes; 0 where their extents overlap. */
export function freeSeparation(
  network: RoadNetwork | undefined,
  from: { readonly place: Place; readonly outline: Box },
  to: { readonly place: Place; readonly outline: Box },
): Separation | undefined {
  const apart = separation(network, from.place, to.place);
  if (!apart || !from.place.lane || !to.place.lane) return undefined;
  const [own, other] = [cornersOnRoad(from.place, from.outline), cornersOnRoad(to.place, to.outline)];
  const { alignment } = apart;
  const forward = facing(from.place);
  return {
    ahead: gapBetween(
      own.map(({ ds }) => ds * forward),
      other.map(({ ds }) => apart.ahead + ds * alignment * forward),
    ),
    aside: gapBetween(
      own.map(({ dt }) => dt),
      other.map(({ dt }) => apart.aside + dt * alignment),
    ),
    alignment,
  };
}

function gapBetween(own: readonly number[], other: readonly number[]): number {
  const beyond = Math.min(...other) - Math.max(...own);
  return beyond > 0 ? beyond : Math.min(0, Math.max(...other) - Math.min(...own));
}

/** Over a vehicle's length, the reference line is as good as an arc. */
function cornersOnRoad(place: PlaceOnRoad, box: Box): { ds: number; dt: number }[] {
  const frame = { x: place.x, y: place.y, heading: roadHeading(place) };
  const curvature = curvatureAt(place.lane.road, place.s);
  return boxCorners(box).map((corner) => {
    const { x, y } = toLocal(frame, corner);
    if (Math.abs(curvature) < EPSILON) return { ds: x, dt: y };
    const [along, radial] = [x * curvature, 1 - curvature * (place.t + y)];
    const t = (1 - hypotenuse(along, radial)) / curvature;
    return { ds: Math.atan2(along, radial) / curvature, dt: t - place.t };
  });
}
