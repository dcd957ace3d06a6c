import type { Pose } from "../../../geometry/vector";
import type { Lane, Road } from "../../../road/network";
import type { BoundingBox } from "../../../scenario/model/entity";
import { coverOf, type Interval, type LocalBox } from "./clip";
import type { PolygonMap } from "./polygonMap";
import type { Quad } from "./quad";

/** A point on one road. `offset` counts from the lane's centre, to the left of +s. */
export interface Place {
  readonly quad: Quad;
  readonly s: number;
  readonly offset: number;
  /** The same point on another road, where roads overlap. */
  readonly next: Place | undefined;
}

/** The range of s that a box covers in one lane. */
export interface Cover extends Interval {
  readonly lane: Lane;
  readonly next: Cover | undefined;
}

/** Where a box lies on the lanes. Its lists are linked, since nearly all have a single item. */
export interface Footprint {
  readonly reference: Place | undefined;
  readonly front: Place | undefined;
  readonly covers: Cover | undefined;
}

export const OFF_ROAD: Footprint = { reference: undefined, front: undefined, covers: undefined };

const local: LocalBox = { u: NaN, w: NaN, frontU: NaN, frontW: NaN, leftU: NaN, leftW: NaN };
const interval: Interval = { low: NaN, high: NaN };

export function footprintOf(map: PolygonMap, pose: Pose, { centerX, length, width }: BoundingBox): Footprint {
  const cos = Math.cos(pose.heading);
  const sin = Math.sin(pose.heading);
  const x = pose.x + centerX * cos;
  const y = pose.y + centerX * sin;
  // The reference point may lie outside the box.
  const reach = Math.max(length / 2, Math.abs(centerX));
  let reference: Place | undefined;
  let front: Place | undefined;
  let covers: Cover | undefined;

  for (const quad of map.quadsNear(x, y, reach + width / 4)) {
    const u = (x - quad.x) * quad.cos + (y - quad.y) * quad.sin;
    const w = (y - quad.y) * quad.cos - (x - quad.x) * quad.sin;
    const forwardU = cos * quad.cos + sin * quad.sin;
    const forwardW = sin * quad.cos - cos * quad.sin;
    const alongReach = Math.abs(forwardU) * reach + (Math.abs(forwardW) * width) / 2;
    const sideReach = Math.abs(forwardW) * reach + (Math.abs(forwardU) * width) / 2;
    if (!quad.isWithin(u, w, alongReach, sideReach)) continue;

    local.u = u;
    local.w = w;
    local.frontU = (forwardU * length) / 2;
    local.frontW = (forwardW * length) / 2;
    local.leftU = (-forwardW * width) / 2;
    local.leftW = (forwardU * width) / 2;
    const isInside =
      Math.abs(w) + sideReach < quad.narrowestHalfWidth &&
      Math.abs(u - quad.length / 2) + alongReach < quad.length / 2 - quad.overhang;
    if (coverOf(quad, local, isInside, interval)) covers = withCover(covers, quad.lane, interval);
    reference = withPlace(reference, quad, u - forwardU * centerX, w - forwardW * centerX);
    front = withPlace(front, quad, u + local.frontU, w + local.frontW);
  }
  return { reference, front, covers };
}

export function placeOn(places: Place | undefined, road: Road): Place | undefined {
  let place = places;
  while (place && place.quad.lane.road !== road) place = place.next;
  return place;
}

export function listPlaces(places: Place | undefined): Place[] {
  return places ? [places, ...listPlaces(places.next)] : [];
}

/** The range of s that the whole box covers on a road. */
export function intervalOn({ covers }: Footprint, road: Road): Interval | undefined {
  let whole: Interval | undefined;
  for (let cover = covers; cover; cover = cover.next) {
    if (cover.lane.road !== road) continue;
    whole = whole ? { low: Math.min(whole.low, cover.low), high: Math.max(whole.high, cover.high) } : cover;
  }
  return whole;
}

function withPlace(places: Place | undefined, quad: Quad, u: number, w: number): Place | undefined {
  if (!quad.contains(u, w) || placeOn(places, quad.lane.road)) return places;
  return { quad, s: quad.sOf(u, w), offset: quad.offsetOf(u, w), next: places };
}

function withCover(covers: Cover | undefined, lane: Lane, { low, high }: Interval): Cover | undefined {
  for (let cover = covers; cover; cover = cover.next) {
    if (cover.lane !== lane) continue;
    cover.low = Math.min(cover.low, low);
    cover.high = Math.max(cover.high, high);
    return covers;
  }
  return { lane, low, high, next: covers };
}
