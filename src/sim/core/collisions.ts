import { boxesOverlap, type Box } from "../../geometry/box";
import { hypotenuse, offsetPose, type Pose } from "../../geometry/vector";
import type { BoundingBox } from "../../scenario/model/entity";

/** What the run loop reads of an entity or of a piece of scenery. The pose is the reference point's. */
export interface Body extends Pose {
  readonly name: string;
  readonly box: BoundingBox;
  readonly present: boolean;
  readonly speed: number;
  /** Scenery never collides with scenery. */
  readonly isScenery?: boolean;
}

/** Two overlapping bodies by index, the lower first. */
export interface Contact {
  readonly first: number;
  readonly second: number;
}

/** Where the bounding box of an entity at `pose` lies in the world. */
export function worldBox(pose: Pose, { centerX, centerY, length, width }: BoundingBox): Box {
  const { x, y, heading } = offsetPose(pose, centerX, centerY);
  return { x, y, heading, length, width };
}

export function bodiesOverlap(a: Body, b: Body): boolean {
  return boxesOverlap(worldBox(a, a.box), worldBox(b, b.box));
}

const NO_CONTACTS: readonly Contact[] = [];

/**
 * Finds overlapping bodies by sweep and prune along the axis on which they are most spread out.
 * The order barely changes between steps, so keeping it sorted costs linear time.
 */
export class ContactFinder {
  private readonly sorted: Extent[];
  private readonly touches: (a: Body, b: Body) => boolean;
  private sweepsX: boolean | undefined;

  constructor(bodies: readonly Body[], touches = bodiesOverlap) {
    this.sorted = bodies.map((body, index) => new Extent(body, index));
    this.touches = touches;
  }

  /** In order of `first`, then `second`. */
  find(): readonly Contact[] {
    this.sort();
    const { sorted } = this;
    let contacts: Contact[] | undefined;
    for (let position = 0; position < sorted.length; position++) {
      const a = sorted[position];
      if (!a?.body.present) break;
      for (let next = position + 1; next < sorted.length; next++) {
        const b = sorted[next];
        if (!b || b.low > a.high) break;
        if (!a.mayTouch(b)) continue;
        const [first, second] = a.index < b.index ? [a, b] : [b, a];
        if (this.touches(first.body, second.body)) {
          (contacts ??= []).push({ first: first.index, second: second.index });
        }
      }
    }
    return contacts?.sort((a, b) => a.first - b.first || a.second - b.second) ?? NO_CONTACTS;
  }

  private sort(): void {
    const { sorted } = this;
    const sweepsX = this.chooseAxis();
    for (const extent of sorted) extent.update(sweepsX);
    if (sweepsX === this.sweepsX) insertionSort(sorted);
    else sorted.sort((a, b) => a.low - b.low || 0);
    this.sweepsX = sweepsX;
  }

  private chooseAxis(): boolean {
    let minX = Infinity;
    let maxX = -Infinity;
    let minY = Infinity;
    let maxY = -Infinity;
    for (const { body } of this.sorted) {
      if (!body.present) continue;
      if (body.x < minX) minX = body.x;
      if (body.x > maxX) maxX = body.x;
      if (body.y < minY) minY = body.y;
      if (body.y > maxY) maxY = body.y;
    }
    // The axis in use is favoured, since a change costs a full sort.
    return (maxX - minX) * (this.sweepsX === false ? 0.5 : 2) >= maxY - minY;
  }
}

/** A body's reach along the sweep's axis and across it. */
class Extent {
  readonly body: Body;
  readonly index: number;
  low = Infinity;
  high = Infinity;
  private across = NaN;
  private acrossReach = NaN;
  private heading = NaN;
  private reachX = NaN;
  private reachY = NaN;
  private shiftX = NaN;
  private shiftY = NaN;

  constructor(body: Body, index: number) {
    this.body = body;
    this.index = index;
  }

  update(sweepsX: boolean): void {
    const { body } = this;
    if (!body.present) {
      this.low = Infinity;
      return;
    }
    if (!(Math.abs(body.heading - this.heading) <= TURN_SLACK)) this.turn();
    const x = body.x + this.shiftX;
    const y = body.y + this.shiftY;
    this.low = sweepsX ? x - this.reachX : y - this.reachY;
    this.high = sweepsX ? x + this.reachX : y + this.reachY;
    this.across = sweepsX ? y : x;
    this.acrossReach = sweepsX ? this.reachY : this.reachX;
  }

  mayTouch(other: Extent): boolean {
    return (
      Math.abs(this.across - other.across) <= this.acrossReach + other.acrossReach &&
      !(this.body.isScenery && other.body.isScenery)
    );
  }

  private turn(): void {
    const { heading, box } = this.body;
    const cos = Math.cos(heading);
    const sin = Math.sin(heading);
    const radius = hypotenuse(Math.abs(box.centerX) + box.length / 2, Math.abs(box.centerY) + box.width / 2);
    const slack = radius * TURN_SLACK;
    this.heading = heading;
    this.shiftX = box.centerX * cos - box.centerY * sin;
    this.shiftY = box.centerX * sin + box.centerY * cos;
    this.reachX = (Math.abs(cos) * box.length + Math.abs(sin) * box.width) / 2 + slack;
    this.reachY = (Math.abs(sin) * box.length + Math.abs(cos) * box.width) / 2 + slack;
  }
}

/** Extents are padded for this much turning, in radians, which spares most steps a sine and a cosine. */
const TURN_SLACK = 0.05;

/** The fastest way to mend an order that is nearly right. */
export function insertionSort(items: { readonly low: number }[]): void {
  for (let index = 1; index < items.length; index++) {
    const item = items[index];
    if (!item) continue;
    let hole = index;
    for (; hole > 0; hole--) {
      const before = items[hole - 1];
      if (!before || before.low <= item.low) break;
      items[hole] = before;
    }
    if (hole !== index) items[hole] = item;
  }
}
