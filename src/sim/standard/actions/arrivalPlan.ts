import { EPSILON, signOf } from "../tolerance";

/** To cover `distance` in `time`, which is infinite while there is nothing to keep time with. */
export interface Goal {
  readonly distance: number;
  readonly time: number;
  /** On arrival. */
  readonly speed: number | undefined;
}

/**
 * `first` is one acceleration up to an apex, and `last` a straight run from there to the final speed.
 * With too much time, `braking` and `parked` come between them.
 */
type Phase = "unplanned" | "first" | "braking" | "parked" | "last" | "steady";

const HARD_BRAKING = 8;
/** In m/s. */
const NEAR_LAST_PHASE = 0.1;

/** Chooses the speed for each step, so as to arrive on time. */
export class ArrivalPlan {
  private phase: Phase = "unplanned";
  /** 1 where the first phase speeds up. */
  private trend = 1;

  /** `steadyDistance` is the last stretch, which is driven at the final speed. */
  constructor(private readonly steadyDistance: number | undefined) {}

  nextSpeed(goal: Goal, speed: number, measuredSpeed: number, step: number): number {
    if (goal.time === Infinity) {
      // With a steady stretch, esmini takes the wait for a slow first phase, and may go straight on to the last.
      this.phase = this.steadyDistance ? "first" : "unplanned";
      this.trend = -1;
      return 0;
    }
    if (goal.speed === undefined)
      return speed + ((2 * (goal.distance / goal.time - speed)) / goal.time) * step;

    const final = goal.speed;
    const distance = goal.distance - (this.steadyDistance ?? 0);
    const time = goal.time - (this.steadyDistance ? this.steadyDistance / final : 0);
    if (this.steadyDistance !== undefined && (distance < EPSILON || time < EPSILON)) this.phase = "steady";
    const onLastPhase = (2 * distance) / time - final;
    if (this.phase === "parked" && onLastPhase > 0) this.phase = "last";

    switch (this.phase) {
      case "steady":
        return final;
      case "parked":
        return 0;
      case "last":
        return Math.max(0, onLastPhase);
      case "braking":
        if (speed < HARD_BRAKING * step) this.phase = "unplanned";
        return Math.max(0, speed - HARD_BRAKING * step);
      case "unplanned":
        this.phase = "first";
        this.trend = signOf(onLastPhase - speed);
        return this.firstPhase({ distance, time, final }, speed, measuredSpeed, step);
      case "first":
        if (Math.abs(speed - onLastPhase) >= NEAR_LAST_PHASE) {
          return this.firstPhase({ distance, time, final }, speed, measuredSpeed, step);
        }
        this.phase = "last";
        return speed;
    }
  }

  /** Plans two phases of equal and opposite acceleration afresh, and takes one step of the first. */
  private firstPhase(
    { distance, time, final }: { distance: number; time: number; final: number },
    speed: number,
    measured: number,
    step: number,
  ): number {
    const mean = distance / time;
    const trend = signOf(2 * mean - measured - final);
    if (trend !== this.trend) {
      this.phase = "last";
      return speed;
    }
    const apex = mean + trend * Math.sqrt(((mean - measured) ** 2 + (mean - final) ** 2) / 2);
    if (apex >= 0) return speed + ((2 * apex - measured - final) / time) * step;

    if (measured > final) this.phase = "braking";
    const stopTime = (2 * measured * distance) / (measured ** 2 + final ** 2);
    const braking = measured > final ? HARD_BRAKING : measured / (stopTime || Infinity);
    if (measured - braking * step >= 0) return speed - braking * step;
    this.phase = "parked";
    return 0;
  }
}
