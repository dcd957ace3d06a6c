import { boxDistance } from "../../geometry/box";
import { hypotenuse } from "../../geometry/vector";
import { roundTime } from "../core/eventLog";
import { SIGHT } from "./course";
import { CRAWL, encounterOf, LONGEST_TIME_TO_COLLISION, type Party, relativeSpeed } from "./encounter";
import type { Floors } from "./passage";

export interface Minimum {
  readonly value: number;
  readonly time: number;
  /** For headway and time to collision, the follower first. */
  readonly entities: readonly [string, string];
}

/** Keeps rounding noise from moving the moment of a minimum along a flat curve. */
const MARGIN = 1e-6;

class Lowest {
  value = Infinity;
  private holder: { readonly sample: number; readonly entities: [string, string] } | undefined = undefined;

  isBeatenBy(value: number): boolean {
    return value < this.value - MARGIN;
  }

  offer(value: number, first: Party, second: Party): void {
    if (!this.isBeatenBy(value)) return;
    this.value = value;
    this.holder = { sample: first.sample, entities: [first.track.entity, second.track.entity] };
  }

  toMinimum(step: number): Minimum | undefined {
    const { value, holder } = this;
    return holder && { value, time: roundTime(holder.sample * step), entities: holder.entities };
  }
}

/** The lowest measures so far. Pairs are compared in order of time, so that of equal ones the first stays. */
export class Minima {
  readonly distance = new Lowest();
  readonly timeToCollision = new Lowest();
  readonly headway = new Lowest();

  /** The clearance beyond which no pair can lower a minimum. */
  reach(fastest: number, highestRelativeSpeed: number): number {
    const ahead = Math.max(
      highestRelativeSpeed * this.foresight,
      fastest > 0 ? fastest * this.headway.value : 0,
    );
    return Math.max(this.distance.value, Math.min(SIGHT, ahead));
  }

  mayFallTo({ distance, headway, timeToCollision }: Floors): boolean {
    return (
      this.distance.isBeatenBy(distance) ||
      this.headway.isBeatenBy(headway) ||
      timeToCollision < this.foresight
    );
  }

  /** Skips the costly measures wherever a cheap bound shows that they cannot be the lowest. */
  compare(a: Party, b: Party): void {
    const clearance = hypotenuse(b.x - a.x, b.y - a.y) - a.radius - b.radius;
    if (clearance < this.distance.value && this.distance.isBeatenBy(sideClearance(a, b))) {
      const distance = boxDistance(a, b);
      this.distance.offer(distance, a, b);
      if (distance === 0) this.timeToCollision.offer(0, a, b);
    }
    const mayCollide = clearance < relativeSpeed(a, b) * this.foresight;
    this.follow(a, b, mayCollide, clearance);
    this.follow(b, a, mayCollide, clearance);
  }

  private get foresight(): number {
    return Math.min(this.timeToCollision.value, LONGEST_TIME_TO_COLLISION);
  }

  private follow(follower: Party, other: Party, mayCollide: boolean, clearance: number): void {
    const speed = Math.abs(follower.speed);
    if (speed <= CRAWL || (!mayCollide && clearance >= this.headway.value * speed)) return;
    const { headway, timeToCollision } = encounterOf(follower, other);
    this.headway.offer(headway, follower, other);
    this.timeToCollision.offer(timeToCollision, follower, other);
  }
}

/** A lower bound of the distance between two boxes, which is tight for cars side by side. */
function sideClearance(a: Party, b: Party): number {
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.cos * b.sin - a.sin * b.cos);
  return Math.abs((b.y - a.y) * a.cos - (b.x - a.x) * a.sin) - (a.width + sin * b.length + cos * b.width) / 2;
}
