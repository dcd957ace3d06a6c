import { hypotenuse, toLocal } from "../../../geometry/vector";
import { bodiesOverlap, type Body } from "../../core/collisions";
import type { World } from "../world";
import { propertiesOf } from "./properties";
import type { Vehicle } from "./vehicle";

/** Who has hit whom. Wrecks that touch form one pile-up, which slides anew whenever it grows. */
export class Wrecks {
  private readonly world: World;
  private readonly vehicles: ReadonlyMap<Body, Vehicle>;
  /** Each vehicle's pile-up, scenery included. */
  private readonly pileUps = new Map<Body, ReadonlySet<Body>>();

  constructor(world: World, vehicles: ReadonlyMap<Body, Vehicle>) {
    this.world = world;
    this.vehicles = vehicles;
  }

  /** Whether openPASS reports a new collision between these two. */
  touches(a: Body, b: Body): boolean {
    if (this.pileUps.get(a)?.has(b) || !bodiesOverlap(a, b)) return false;
    const [first, second] = [this.vehicles.get(a), this.vehicles.get(b)];
    if (!first || !second || first.hasDriven || second.hasDriven || !shareBothSides(a, b)) return true;
    const message = `${a.name} and ${b.name} pass through each other at ${this.world.time} s: openPASS misses the collision of boxes that are equally wide and exactly in line. Shift one sideways by 5 cm.`;
    this.world.note("warning", "equal-width-pass-through", first.agent.entity.node, message);
    return false;
  }

  add(pairs: readonly (readonly [Body, Body])[]): void {
    for (const pair of pairs) {
      const pileUp = new Set(pair.flatMap((body) => [...(this.pileUps.get(body) ?? [body])]));
      for (const body of pileUp) if (!body.isScenery) this.pileUps.set(body, pileUp);
    }
    for (const pileUp of new Set(pairs.map(([body]) => this.pileUps.get(body))))
      this.share([...(pileUp ?? [])]);
  }

  /** All slide on with their common momentum; anything fixed stops them dead. */
  private share(bodies: readonly Body[]): void {
    const vehicles = bodies
      .flatMap((body) => this.vehicles.get(body) ?? [])
      .filter(({ agent }) => agent.present);
    let [total, x, y] = [0, 0, 0];
    for (const { agent } of vehicles) {
      const { mass } = propertiesOf(agent.entity.model);
      total += mass;
      x += mass * agent.speed * Math.cos(agent.heading);
      y += mass * agent.speed * Math.sin(agent.heading);
    }
    const speed = bodies.some(({ isScenery }) => isScenery) ? 0 : hypotenuse(x, y) / total;
    for (const vehicle of vehicles) vehicle.crash(speed, Math.atan2(y, x));
  }
}

/** Only along the x axis is the tie exact; at any other heading, rounding breaks it. */
function shareBothSides(a: Body, b: Body): boolean {
  const isAlongX = (body: Body): boolean => Math.abs(Math.sin(body.heading)) < 1e-15;
  return a.box.width === b.box.width && isAlongX(a) && isAlongX(b) && Math.abs(toLocal(a, b).y) < 1e-14;
}
