import type { EntityModel } from "../../../scenario/model/entity";
import { HALF_AIR_DENSITY } from "../../../scenario/profiles/driver";
import { propertiesOf } from "./properties";

const GRAVITY = 9.81;
const ROLLING_DECELERATION = 0.0125 * GRAVITY;
/** The share of the available torque with which an idling engine drags. */
const DRAG_SHARE = 0.1;
/** Within this many rpm of either end of its range, an engine gives less torque. */
const WEAK_BAND = 1000;

interface Gear {
  /** Engine rpm for each m/s. */
  readonly revs: number;
  /** m/s² for each Nm of the engine. */
  readonly leverage: number;
}

/** Turns a wish into the acceleration that gears, brakes and resistance leave of it. */
export class DriveTrain {
  /** The highest-revving first. */
  private readonly gears: readonly Gear[];
  private readonly slowest: number;
  private readonly fastest: number;
  private readonly torque: number;
  private readonly airDrag: number;
  private readonly grip: number;

  constructor(model: EntityModel, worldFriction: number) {
    const properties = propertiesOf(model);
    const { mass } = properties;
    const wheelDiameter = model.axles?.rear.wheelDiameter || 1;
    this.gears = properties.ratios.map((ratio) => ({
      revs: (60 * ratio) / (Math.PI * wheelDiameter),
      leverage: ratio / ((wheelDiameter / 2) * mass),
    }));
    this.slowest = properties.minimumEngineSpeed;
    this.fastest = properties.maximumEngineSpeed;
    this.torque = properties.maximumEngineTorque;
    this.airDrag = (HALF_AIR_DENSITY * properties.airDragCoefficient * properties.frontSurface) / mass;
    this.grip = GRAVITY * worldFriction * properties.frictionCoefficient;
  }

  /** In an agent's first step the brakes do not work yet. Resistance is never made up for. */
  accelerationFor(wish: number, speed: number, isFirstStep: boolean): number {
    return this.withinLimits(wish, speed, isFirstStep) - this.airDrag * speed * speed - ROLLING_DECELERATION;
  }

  private withinLimits(wish: number, speed: number, isFirstStep: boolean): number {
    let drive = this.feasibleDrive(wish, speed);
    let limited = wish;
    if (Number.isNaN(drive)) {
      drive = this.nearestDrive(wish, speed);
      limited = Math.min(wish, wish >= 0 ? drive : -DRAG_SHARE * drive);
    }
    const drag = DRAG_SHARE * drive;
    if (limited >= -drag) return limited;
    return isFirstStep ? 0 : Math.max(limited, -drag - GRAVITY, -this.grip);
  }

  /** The most that the highest-revving gear able to meet the wish gives; NaN if no gear is. */
  private feasibleDrive(wish: number, speed: number): number {
    for (const gear of this.gears) {
      const revs = gear.revs * speed;
      if (revs < this.slowest || revs > this.fastest) continue;
      const drive = this.torqueAt(revs) * gear.leverage;
      if (drive >= wish) return drive;
    }
    return NaN;
  }

  private nearestDrive(wish: number, speed: number): number {
    let nearest = 0;
    let smallestMiss = Infinity;
    for (const gear of this.gears) {
      const drive = this.torqueAt(gear.revs * speed) * gear.leverage;
      const miss = Math.abs(wish - (wish >= 0 ? drive : -DRAG_SHARE * drive));
      if (miss > smallestMiss) continue;
      nearest = drive;
      smallestMiss = miss;
    }
    return nearest;
  }

  private torqueAt(revs: number): number {
    const { slowest, fastest, torque } = this;
    if (revs < slowest + WEAK_BAND) return torque - 0.1 * (slowest + WEAK_BAND - Math.max(revs, slowest));
    if (revs > fastest - WEAK_BAND) return torque - 0.04 * (Math.min(revs, fastest) - fastest + WEAK_BAND);
    return torque;
  }
}
