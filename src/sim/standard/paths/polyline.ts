import { distance, headingBetween, type Vector } from "../../../geometry/vector";
import { EPSILON } from "../tolerance";
import { pathThrough, type Path } from "./path";

export interface Corner extends Vector {
  readonly time: number;
  /** Without one, it faces along the segment that leaves it. */
  readonly heading: number | undefined;
}

/** `standingHeading` serves where all corners coincide. */
export function polylinePath(corners: readonly Corner[], standingHeading: number): Path | undefined {
  const courses = corners.map((corner, index) => {
    const next = corners[index + 1];
    return next && distance(corner, next) > EPSILON ? headingBetween(corner, next) : undefined;
  });
  let course = courses.find((known) => known !== undefined) ?? standingHeading;
  let s = 0;
  const points = corners.map((corner, index) => {
    const { x, y, time, heading } = corner;
    s += distance(corners[index - 1] ?? corner, corner);
    course = courses[index] ?? course;
    return { x, y, s, time, course, heading: heading ?? course, hasOwnHeading: heading !== undefined };
  });
  return pathThrough(points, false);
}
