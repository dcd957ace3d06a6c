import type { Agent } from "../agents/agent";
import type { Leg } from "../agents/itinerary";
import { intervalOn, placeOn, type Footprint, type Place } from "../map/footprint";

/** How far `s` lies from where the leg's road is entered. */
function progressOn({ road, direction }: Leg, s: number): number {
  return direction === 1 ? s : road.length - s;
}

/**
 * The gap between two boxes' ranges of s along a route, whatever their lanes: 0 where they overlap,
 * negative for one behind, NaN for one off the route. `own` lies on the leg at `start`.
 */
export function gapAlong(legs: readonly Leg[], start: number, own: Footprint, other: Footprint): number {
  const first = legs[start];
  const from = first && intervalOn(own, first.road);
  if (!first || !from) return NaN;
  const ownFront = progressOn(first, first.direction === 1 ? from.high : from.low);
  let gap = NaN;
  let passed = 0;
  for (let index = start, leg: Leg | undefined = first; leg; leg = legs[++index]) {
    const to = intervalOn(other, leg.road);
    if (to) {
      const rear = passed + progressOn(leg, leg.direction === 1 ? to.low : to.high);
      const lengths = to.high - to.low + (from.high - from.low);
      gap = rear > ownFront ? rear - ownFront : Math.min(0, rear - ownFront + lengths);
      // Of a box that spans two roads, openPASS sees only the part on its reference point's road.
      if (placeOn(other.reference, leg.road)) break;
    }
    passed += leg.road.length;
  }
  return gap;
}

/** Along the follower's route, between boxes or between reference points. NaN for a leader off that route. */
export function distanceAhead(follower: Agent, leader: Agent, freespace: boolean): number {
  const legs = follower.legsAhead();
  if (freespace) return gapAlong(legs, 0, follower.footprint, leader.footprint);
  const [first] = legs;
  const own = first && (placeOn(follower.footprint.reference, first.road) ?? placeBehind(follower));
  if (!first || !own) return NaN;
  // While the rear axle is still on the road before, openPASS reads its s as if it were on this one.
  let passed = -progressOn(first, own.s);
  for (const leg of legs) {
    const place = placeOn(leader.footprint.reference, leg.road);
    if (place) return passed + progressOn(leg, place.s);
    passed += leg.road.length;
  }
  return NaN;
}

/** The gap over the follower's speed. The sign flips when it drives against s. */
export function timeHeadway(follower: Agent, leader: Agent, freespace: boolean): number {
  let place = follower.footprint.reference;
  // Where roads overlap, openPASS takes the heading of the one whose id sorts first.
  for (let other = place; place && other; other = other.next) {
    if (other.quad.lane.road.id < place.quad.lane.road.id) place = other;
  }
  const speedAlongS = follower.speed * Math.cos(follower.heading - (place?.quad.heading ?? NaN));
  return distanceAhead(follower, leader, freespace) / speedAlongS;
}

function placeBehind({ legs, legIndex, footprint }: Agent): Place | undefined {
  for (const { road } of legs.slice(0, legIndex + 1).reverse()) {
    const place = placeOn(footprint.reference, road);
    if (place) return place;
  }
  return undefined;
}
