import { interpolate } from "../../geometry/scalar";
import { distance, type Pose } from "../../geometry/vector";
import type { TimedPose } from "./agents/positions";
import { STEP } from "./step";

interface Stride extends Pose {
  readonly speed: number;
}

/** Walks timed vertices as openPASS's trajectory follower does: from wherever the agent is, towards the second. */
export class PathFollower {
  private readonly vertices: readonly TimedPose[];
  private next = 1;
  /** A path that replaces another takes over its clock. */
  clock: number;

  constructor(vertices: readonly TimedPose[], clock = 0) {
    this.vertices = vertices;
    this.clock = clock;
  }

  get isFinished(): boolean {
    const last = this.vertices.length - 1;
    return this.next > last || (this.next === last && (this.vertices[last]?.time ?? 0) - this.clock < 1e-3);
  }

  /** One step on from `start`. Undefined at the end of the path, and where its times give no valid place. */
  advance({ x, y, heading }: Pose): Stride | undefined {
    const { vertices, isFinished } = this;
    let from: TimedPose = { x, y, heading, time: this.clock };
    let to = vertices[this.next];
    this.clock += STEP;
    if (isFinished || !to) return undefined;

    let travelled = 0;
    while (to.time <= this.clock) {
      const after: TimedPose | undefined = vertices[++this.next];
      // The last segment is extended to fill the step.
      if (!after) break;
      travelled += distance(from, to);
      from = to;
      to = after;
    }
    const fraction = (this.clock - from.time) / (to.time - from.time);
    if (!Number.isFinite(fraction)) return undefined;
    return {
      x: interpolate(from.x, to.x, fraction),
      y: interpolate(from.y, to.y, fraction),
      heading: interpolate(from.heading, to.heading, fraction),
      speed: (travelled + distance(from, to) * Math.abs(fraction)) / STEP,
    };
  }
}
