import { elevationAt } from "../../road/referenceLine";
import { type Body, bodiesOverlap } from "../core/collisions";
import { Actor } from "./actor";

/** In metres, as in esmini. Further apart in height, one passes over the other. */
const HEADROOM = 2.5;

export function areInContact(a: Body, b: Body): boolean {
  return bodiesOverlap(a, b) && !(Math.abs(heightOf(a) - heightOf(b)) > HEADROOM);
}

/** That of the road beneath it, or NaN without one. */
function heightOf(body: Body): number {
  const place = body instanceof Actor ? body.place : undefined;
  return place?.lane ? elevationAt(place.lane.road, place.s) : NaN;
}
