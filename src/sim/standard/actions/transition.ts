import { clamp, interpolate } from "../../../geometry/scalar";
import type { Dynamics, DynamicsShape } from "../../../scenario/model/action";
import { EPSILON } from "../tolerance";

interface Curve {
  readonly value: (fraction: number) => number;
  readonly slope: (fraction: number) => number;
  readonly peakSlope: number;
}

const CURVES: Record<DynamicsShape, Curve> = {
  step: { value: () => 1, slope: () => 0, peakSlope: 0 },
  linear: { value: (u) => u, slope: () => 1, peakSlope: 1 },
  cubic: { value: (u) => u * u * (3 - 2 * u), slope: (u) => 6 * u * (1 - u), peakSlope: 1.5 },
  sinusoidal: {
    value: (u) => (1 - Math.cos(Math.PI * u)) / 2,
    slope: (u) => (Math.PI * Math.sin(Math.PI * u)) / 2,
    peakSlope: Math.PI / 2,
  },
};

/** A value on its way from one number to another, over a span of seconds or metres. */
export class Transition {
  progress = 0;

  constructor(
    private readonly shape: DynamicsShape,
    readonly from: number,
    public to: number,
    public span: number,
  ) {}

  get isJump(): boolean {
    return this.shape === "step" || this.span < EPSILON;
  }

  get isOver(): boolean {
    return this.isJump || this.progress > this.span - EPSILON;
  }

  get value(): number {
    return this.isOver
      ? this.to
      : interpolate(this.from, this.to, CURVES[this.shape].value(this.progress / this.span));
  }

  get slope(): number {
    return this.isJump
      ? 0
      : (CURVES[this.shape].slope(this.progress / this.span) * (this.to - this.from)) / this.span;
  }

  get peakSlope(): number {
    return this.isJump ? 0 : (CURVES[this.shape].peakSlope * Math.abs(this.to - this.from)) / this.span;
  }

  advance(by: number): void {
    this.progress = clamp(this.progress + by, 0, this.span);
  }
}

/** The time that a change takes when `rate` is its steepest slope. */
export function spanAtRate(shape: DynamicsShape, change: number, rate: number): number {
  if (shape === "step" || Math.abs(change) < EPSILON) return 0;
  return (CURVES[shape].peakSlope * Math.abs(change)) / Math.abs(rate);
}

export function takesRateAsPeak({ dimension, shape }: Dynamics): boolean {
  return dimension === "rate" && CURVES[shape].peakSlope > 1;
}
