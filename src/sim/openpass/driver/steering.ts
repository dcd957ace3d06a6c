import { normalizeAngle, toRadians } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import type { Direction } from "../../../road/network";
import type { EntityModel } from "../../../scenario/model/entity";
import type { Agent } from "../agents/agent";
import type { Place } from "../map/footprint";
import { STEP } from "../step";
import { propertiesOf } from "./properties";

const OFFSET_GAIN = 20;
const HEADING_GAIN = 7.5;
/** The controller treats slower agents as this fast, and reaches its full gain at the other speed. */
const SLOWEST = 20 / 3.6;
const FULL_GAIN_SPEED = 150 / 3.6;
const WHEEL_TURN_A_STEP = toRadians(320) * STEP;

/** Keeps the front point on the centre of its lane. */
export class Steering {
  private readonly wheelbase: number;
  private readonly lock: number;
  private readonly turnAStep: number;
  private angle = 0;

  constructor(model: EntityModel) {
    const { front, rear } = model.axles ?? {};
    this.wheelbase = (front && rear && front.positionX - rear.positionX) || 1;
    // openPASS gives a pedestrian no steering.
    this.lock = model.type === "pedestrian" ? 0 : (front?.maxSteering ?? 0.5);
    this.turnAStep = WHEEL_TURN_A_STEP / propertiesOf(model).steeringRatio;
  }

  steer({ speed, heading }: Agent, { quad, s, offset }: Place, direction: Direction): void {
    const { wheelbase } = this;
    const pace = Math.max(speed, SLOWEST);
    const gain = clamp(pace / FULL_GAIN_SPEED, 0.15, 1);
    // An agent that faces exactly backwards, as after a lane change against s, has the error −π and swerves left.
    const headingError = -normalizeAngle(quad.heading + (direction === 1 ? 0 : Math.PI) - heading);
    // openPASS signs this along +s even for an agent that drives against s.
    const curvature = quad.curvatureAt(s);
    const correction = ((OFFSET_GAIN * offset * direction) / pace + HEADING_GAIN * headingError) / pace;
    const wanted = Math.atan(curvature * wheelbase) - gain * wheelbase * correction;
    const turn = this.turnAStep / gain;
    this.angle = clamp(clamp(wanted, this.angle - turn, this.angle + turn), -this.lock, this.lock);
  }

  /** The change of heading over a distance, at the present wheel angle. */
  turnOver(distance: number): number {
    return Math.atan((distance * Math.tan(this.angle)) / this.wheelbase);
  }

  release(): void {
    this.angle = 0;
  }
}
