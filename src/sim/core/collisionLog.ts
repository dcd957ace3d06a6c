import { boxCorners, distanceToBox } from "../../geometry/box";
import { pointBetween, type Vector } from "../../geometry/vector";
import type { Collision } from "../run";
import { worldBox, type Body, type Contact } from "./collisions";
import { LIMITS } from "./limits";

/** Turns the contacts of each step into a list of first contacts. */
export class CollisionLog {
  readonly collisions: Collision[] = [];
  private readonly lastSeen = new Map<number, number>();
  private readonly bodies: readonly Body[];
  private readonly repeats: boolean;

  constructor(bodies: readonly Body[], repeats: boolean) {
    this.bodies = bodies;
    this.repeats = repeats;
  }

  record(contacts: readonly Contact[], sample: number, time: number): void {
    for (const { first, second } of contacts) {
      if (this.collisions.length >= LIMITS.collisions) return;
      const key = first * this.bodies.length + second;
      const seen = this.lastSeen.get(key);
      this.lastSeen.set(key, sample);
      const [a, b] = [this.bodies[first], this.bodies[second]];
      const isNew = seen === undefined || (this.repeats && seen < sample - 1);
      if (!isNew || !a || !b) continue;
      const { x, y } = contactPoint(a, b);
      this.collisions.push({ time, entities: a.name < b.name ? [a.name, b.name] : [b.name, a.name], x, y });
    }
  }
}

/** The middle of the corners that lie inside the other box. */
function contactPoint(first: Body, second: Body): Vector {
  const [a, b] = [worldBox(first, first.box), worldBox(second, second.box)];
  const inside = [
    ...boxCorners(a).filter((corner) => distanceToBox(corner, b) < 0.01),
    ...boxCorners(b).filter((corner) => distanceToBox(corner, a) < 0.01),
  ];
  return inside.reduce(
    (mean, corner, index) => pointBetween(mean, corner, 1 / (index + 1)),
    pointBetween(a, b, 0.5),
  );
}
