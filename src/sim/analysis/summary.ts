import { boxDistance } from "../../geometry/box";
import { hypotenuse } from "../../geometry/vector";
import { insertionSort } from "../core/collisions";
import { roundTime } from "../core/eventLog";
import type { Run } from "../run";
import { SIGHT } from "./course";
import { encounterOf, leastHeadway, LONGEST_TIME_TO_COLLISION, Party, passesBy } from "./encounter";

export interface Minimum {
  readonly value: number;
  readonly time: number;
  /** For headway and time to collision, the follower first. */
  readonly entities: readonly [string, string];
}

/** The most critical moments of a run. Each is absent where no pair of entities ever had such a measure. */
export interface Summary {
  /** Between boxes, in any direction. */
  readonly distance?: Minimum;
  readonly timeToCollision?: Minimum;
  readonly headway?: Minimum;
}

/** Keeps rounding noise from moving the moment of a minimum along a flat curve. */
const MARGIN = 1e-6;

class Lowest {
  value = Infinity;
  private holder: { readonly sample: number; readonly entities: [string, string] } | undefined = undefined;

  offer(value: number, first: Party, second: Party): void {
    if (!(value < this.value - MARGIN)) return;
    this.value = value;
    this.holder = { sample: first.sample, entities: [first.track.entity, second.track.entity] };
  }

  toMinimum(step: number): Minimum | undefined {
    const { value, holder } = this;
    return holder && { value, time: roundTime(holder.sample * step), entities: holder.entities };
  }
}

class Minima {
  readonly distance = new Lowest();
  readonly timeToCollision = new Lowest();
  readonly headway = new Lowest();

  /** The clearance beyond which no two of the parties can lower a minimum. */
  reachAmong(queue: readonly { readonly party: Party }[]): number {
    let fastest = 0;
    let deviation = 0;
    let first: Party | undefined;
    for (const { party } of queue) {
      if (Number.isNaN(party.x)) continue;
      first ??= party;
      fastest = Math.max(fastest, Math.abs(party.speed));
      deviation = Math.max(deviation, relativeSpeed(first, party));
    }
    const foresight = Math.min(this.timeToCollision.value, LONGEST_TIME_TO_COLLISION);
    const ahead = Math.max(2 * deviation * foresight, fastest > 0 ? fastest * this.headway.value : 0);
    return Math.max(this.distance.value, Math.min(SIGHT, ahead));
  }

  /** Skips the costly measures wherever a cheap bound shows that they cannot be the lowest. */
  compare(a: Party, b: Party): void {
    const x = b.x - a.x;
    const y = b.y - a.y;
    const clearance = hypotenuse(x, y) - a.radius - b.radius;
    if (clearance < this.distance.value && sideClearance(a, b) < this.distance.value - MARGIN) {
      const distance = boxDistance(a, b);
      this.distance.offer(distance, a, b);
      if (distance === 0) this.timeToCollision.offer(0, a, b);
    }
    const closing = relativeSpeed(a, b);
    const mayCollide = clearance < closing * Math.min(this.timeToCollision.value, LONGEST_TIME_TO_COLLISION);
    this.follow(a, b, mayCollide, clearance);
    this.follow(b, a, mayCollide, clearance);
  }

  private follow(follower: Party, other: Party, mayCollide: boolean, clearance: number): void {
    const towards = (other.x - follower.x) * follower.cos + (other.y - follower.y) * follower.sin;
    if (towards * follower.speed <= 0) return;
    if (!mayCollide && clearance >= this.headway.value * Math.abs(follower.speed)) return;
    if (passesBy(follower, other)) return;
    if (!mayCollide && leastHeadway(follower, other) > this.headway.value - MARGIN / 2) return;
    const { headway, timeToCollision } = encounterOf(follower, other);
    this.headway.offer(headway, follower, other);
    this.timeToCollision.offer(timeToCollision, follower, other);
  }
}

function relativeSpeed(a: Party, b: Party): number {
  return hypotenuse(a.speed * a.cos - b.speed * b.cos, a.speed * a.sin - b.speed * b.sin);
}

/** A lower bound of the distance between two boxes, which is tight for cars side by side. */
function sideClearance(a: Party, b: Party): number {
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.cos * b.sin - a.sin * b.cos);
  return Math.abs((b.y - a.y) * a.cos - (b.x - a.x) * a.sin) - (a.width + sin * b.length + cos * b.width) / 2;
}

export function summarize(run: Run): Summary {
  const minima = new Minima();
  const queue = run.tracks.map((track) => ({ party: new Party(track), low: Infinity }));
  const longest = 2 * queue.reduce((largest, { party }) => Math.max(largest, party.radius), 0);
  const sweepsX = spreadOf(run, "x") >= spreadOf(run, "y");
  for (let sample = 0; sample < run.sampleCount; sample++) {
    for (const entry of queue)
      entry.low = entry.party.moveTo(sample) ? (sweepsX ? entry.party.x : entry.party.y) : Infinity;
    insertionSort(queue);
    const reach = minima.reachAmong(queue) + longest;
    for (let index = 0; index < queue.length; index++) {
      const first = queue[index];
      for (let next = index + 1; first && next < queue.length; next++) {
        const second = queue[next];
        if (!second || !(second.low - first.low < reach)) break;
        minima.compare(first.party, second.party);
      }
    }
  }
  return {
    distance: minima.distance.toMinimum(run.step),
    timeToCollision: minima.timeToCollision.toMinimum(run.step),
    headway: minima.headway.toMinimum(run.step),
  };
}

function spreadOf({ tracks }: Run, axis: "x" | "y"): number {
  const starts = tracks.map((track) => track[axis][0] ?? NaN).filter(Number.isFinite);
  return Math.max(...starts) - Math.min(...starts);
}
