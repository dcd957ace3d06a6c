import { turnBetween } from "../../../geometry/angle";
import { distance, headingBetween, type Pose, type Vector } from "../../../geometry/vector";
import { rounded } from "../../../support/numbers";

export interface TimedPose extends Pose {
  readonly time: number;
}

/**
 * The way that a line runs at one of its points: between its neighbours. It is given as the angle nearest
 * to `near`, since a follower would spin round where headings jump by a full turn.
 */
export function headingAlong(points: readonly Vector[], index: number, near: number): number {
  const [before, after] = [points[Math.max(0, index - 1)], points[Math.min(points.length - 1, index + 1)]];
  if (!before || !after || distance(before, after) === 0) return near;
  return rounded(near + turnBetween(near, headingBetween(before, after)), 4);
}

/** A trajectory from `start` through `points`, at a steady speed. */
export function timedPath(start: Pose, points: readonly Vector[], speed: number): TimedPose[] {
  const line = [start, ...points];
  let [length, heading] = [0, rounded(start.heading, 4)];
  return line.map((point, index) => {
    length += distance(line[index - 1] ?? point, point);
    if (index > 0) heading = headingAlong(line, index, heading);
    return { x: rounded(point.x, 2), y: rounded(point.y, 2), heading, time: rounded(length / speed, 3) };
  });
}
