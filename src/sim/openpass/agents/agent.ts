import type { Pose } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import type { BoundingBox, Entity } from "../../../scenario/model/entity";
import type { Body } from "../../core/collisions";
import { Footprint } from "../map/footprint";
import { polygonMapOf } from "../map/polygonMap";
import { bestAligned, findLeg, planLegs, type Leg } from "./itinerary";

/** An entity during a run, as conditions see it. Its pose is that of the rear axle's centre. */
export class Agent implements Body {
  readonly entity: Entity;
  readonly name: string;
  readonly box: BoundingBox;
  readonly network: RoadNetwork | undefined;
  present = false;
  x = NaN;
  y = NaN;
  heading = NaN;
  speed = NaN;
  acceleration = NaN;
  yawRate = NaN;
  /** The direction of its velocity. In openPASS that is the heading of the step before. */
  course = NaN;
  legs: readonly Leg[] = [];
  legIndex = 0;
  /** Whether `legs` come from the scenario, rather than from a choice at each junction. */
  isRouted = false;
  /** Why it is not present, as a clause. */
  absence: string;
  private readonly located: Footprint;
  private hasMoved = true;

  constructor(entity: Entity, network: RoadNetwork | undefined) {
    this.entity = entity;
    this.name = entity.name;
    this.box = { ...entity.model.box, centerY: 0 };
    this.network = network;
    this.located = new Footprint(network && polygonMapOf(network), this);
    this.absence = `${entity.name} is hidden from traffic and never appears`;
  }

  /** Found on demand, since most scripted agents are never asked. */
  get footprint(): Footprint {
    if (this.hasMoved) this.located.update();
    this.hasMoved = false;
    return this.located;
  }

  get frontDistance(): number {
    return this.box.centerX + this.box.length / 2;
  }

  appear({ x, y, heading }: Pose, speed: number, acceleration: number): void {
    this.moveTo(x, y, heading);
    this.present = true;
    this.speed = speed;
    this.acceleration = acceleration;
    this.yawRate = 0;
    this.course = heading;
  }

  moveTo(x: number, y: number, heading: number): void {
    this.x = x;
    this.y = y;
    this.heading = heading;
    this.hasMoved = true;
  }

  remove(absence: string): void {
    this.present = false;
    this.absence = absence;
  }

  /** Its route from the road under its front point on. Asking changes nothing. */
  legsAhead(): readonly Leg[] {
    const { front } = this.footprint;
    const index = findLeg(this.legs, this.legIndex, front);
    if (index >= 0) return index === 0 ? this.legs : this.legs.slice(index);
    const start = bestAligned(front, this.heading);
    return start && this.network ? planLegs(this.network, start.lane, start.direction) : [];
  }
}
