import { boxesOverlap } from "../../geometry/box";
import { elevationAt } from "../../road/referenceLine";
import type { Actor } from "./actor";

/** In metres, as in esmini. Further apart in height, one passes over the other. */
const HEADROOM = 2.5;

export function areInContact(a: Actor, b: Actor): boolean {
  return boxesOverlap(a.outline, b.outline) && !(Math.abs(heightOf(a) - heightOf(b)) > HEADROOM);
}

/** That of the road beneath it, or NaN without one. */
function heightOf({ place }: Actor): number {
  return place.lane ? elevationAt(place.lane.road, place.s) : NaN;
}
