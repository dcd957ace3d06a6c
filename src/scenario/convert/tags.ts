import { rounded } from "../../support/numbers";
import { nest, tag, type Tag } from "../../xml/tag";
import { followTrajectoryAction, vertex } from "../tags/actions";
import { afterTime, condition } from "../tags/conditions";
import { worldPosition } from "../tags/positions";
import type { Sample } from "./preview";

/** In seconds. */
export const OPENPASS_STEP = 0.1;
/** Less than any step, and more than either target's rounding. */
const JUST = 0.001;

export function justBefore(time: number): number {
  return rounded(time - JUST, 6);
}

/** True from the step at `time` on, in every dialect. */
export function fromTime(time: number, name = "Time"): Tag {
  return afterTime(time <= 0 ? -1 : justBefore(time), name);
}

export function never(name: string): Tag {
  return condition(name, tag("SimulationTimeCondition", { value: -1, rule: "lessThan" }));
}

/** A condition group that holds from `time` on, or never where that is infinite. */
export function groupAt(time: number): Tag {
  return nest("ConditionGroup", time === Infinity ? never("Never") : fromTime(time));
}

/** To a millimetre. */
export function poseTag({ x, y, heading }: Pick<Sample, "x" | "y"> & { readonly heading?: number }): Tag {
  return worldPosition({ x: rounded(x, 3), y: rounded(y, 3), heading: heading && rounded(heading, 5) });
}

/** Passes through the samples, with times that count from the first. */
export function trajectoryThrough(name: string, samples: readonly Sample[]): Tag {
  const start = samples[0]?.time ?? 0;
  return followTrajectoryAction(
    name,
    samples.map((sample) => vertex(rounded(sample.time - start, 6), poseTag(sample))),
  );
}

export function deleteEntityAction(entityRef: string): Tag {
  return nest("GlobalAction", tag("EntityAction", { entityRef }, tag("DeleteEntityAction")));
}
