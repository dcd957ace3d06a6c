import type { Lane, Road } from "../../../road/network";
import type { Body } from "../../core/collisions";
import { coverOf, type Interval, type LocalBox } from "./clip";
import type { Neighbourhood } from "./neighbourhood";
import type { PolygonMap } from "./polygonMap";
import type { Quad } from "./quad";
import type { Outline } from "./quadList";

/** A point on one road. `offset` counts from the lane's centre, to the left of +s. */
export interface Place {
  quad: Quad;
  s: number;
  offset: number;
  /** The same point on another road, where roads overlap. */
  next: Place | undefined;
}

/** The range of s that a box covers in one lane. */
export interface Cover extends Interval {
  readonly footprint: Footprint;
  lane: Lane;
  /** About where it stands among all that cover the lane, for whoever sorts them. */
  rank: number;
  next: Cover | undefined;
}

const outline: Outline = { x: NaN, y: NaN, cos: NaN, sin: NaN, halfLength: NaN, halfWidth: NaN };
const local: LocalBox = { u: NaN, w: NaN, frontU: NaN, frontW: NaN, leftU: NaN, leftW: NaN };
const interval: Interval = { low: NaN, high: NaN };

/**
 * Where a body lies on the lanes. This is the inner loop of a run, so its lists are linked
 * and their items are used again: they hold only until the next `update`.
 */
export class Footprint {
  reference: Place | undefined = undefined;
  front: Place | undefined = undefined;
  covers: Cover | undefined = undefined;
  private neighbourhood: Neighbourhood | undefined = undefined;
  private readonly placePool: Place[] = [];
  private readonly coverPool: Cover[] = [];
  private placesUsed = 0;
  private coversUsed = 0;

  constructor(
    private readonly map: PolygonMap | undefined,
    readonly body: Body,
  ) {}

  update(): this {
    const { map, body } = this;
    if (!map) return this;
    const { centerX, length, width } = body.box;
    const cos = (outline.cos = Math.cos(body.heading));
    const sin = (outline.sin = Math.sin(body.heading));
    const x = (outline.x = body.x + centerX * cos);
    const y = (outline.y = body.y + centerX * sin);
    // The reference point may lie outside the box.
    outline.halfLength = Math.max(length / 2, Math.abs(centerX));
    outline.halfWidth = width / 2;
    const radius = outline.halfLength + outline.halfWidth;
    let near = this.neighbourhood;
    if (!near || Math.max(Math.abs(x - near.x), Math.abs(y - near.y)) + radius > near.reach) {
      near = this.neighbourhood = map.neighbourhoodOf(x, y, radius);
    }
    this.reference = this.front = this.covers = undefined;
    this.placesUsed = this.coversUsed = 0;

    for (const quad of near.quadsUnder(outline)) {
      const u = (x - quad.x) * quad.cos + (y - quad.y) * quad.sin;
      const w = (y - quad.y) * quad.cos - (x - quad.x) * quad.sin;
      const forwardU = cos * quad.cos + sin * quad.sin;
      const forwardW = sin * quad.cos - cos * quad.sin;
      local.u = u;
      local.w = w;
      local.frontU = (forwardU * length) / 2;
      local.frontW = (forwardW * length) / 2;
      local.leftU = (-forwardW * width) / 2;
      local.leftW = (forwardU * width) / 2;
      if (coverOf(quad, local, interval)) this.addCover(quad.lane);
      this.front = this.withPlace(this.front, quad, u + local.frontU, w + local.frontW);
      this.reference = this.withPlace(this.reference, quad, u - forwardU * centerX, w - forwardW * centerX);
    }
    return this;
  }

  private withPlace(places: Place | undefined, quad: Quad, u: number, w: number): Place | undefined {
    if (!quad.contains(u, w) || (places && placeOn(places, quad.lane.road))) return places;
    const place = (this.placePool[this.placesUsed++] ??= { quad, s: NaN, offset: NaN, next: undefined });
    place.quad = quad;
    place.s = quad.sOf(u, w);
    place.offset = quad.offsetOf(u, w);
    place.next = places;
    return place;
  }

  private addCover(lane: Lane): void {
    for (let known = this.covers; known; known = known.next) {
      if (known.lane !== lane) continue;
      known.low = Math.min(known.low, interval.low);
      known.high = Math.max(known.high, interval.high);
      return;
    }
    const cover = (this.coverPool[this.coversUsed++] ??= {
      footprint: this,
      lane,
      low: NaN,
      high: NaN,
      rank: 0,
      next: undefined,
    });
    cover.lane = lane;
    cover.low = interval.low;
    cover.high = interval.high;
    cover.next = this.covers;
    this.covers = cover;
  }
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
