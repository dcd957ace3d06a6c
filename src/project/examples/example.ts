import type { Dialect } from "../../scenario/model/part";
import { condition } from "../../scenario/tags/conditions";
import { lanePosition } from "../../scenario/tags/positions";
import type { Value } from "../../scenario/tags/value";
import { tag, type Tag } from "../../xml/tag";
import type { ScenarioPlan } from "../plan";

/** An example's plan, less what `examples.ts` says about it. */
export type Story = Omit<ScenarioPlan, "name" | "date" | "road">;

export const OPENPASS: Dialect = { target: "openpass", version: "1.0" };
/** The stock driver brakes at 2 m/s² at most, and falls far behind a car that comes close. */
export const ALERT_DRIVER = { timeGap: 0.6, maxAcceleration: 2.5, maxDeceleration: 7 };
export const EXAMPLE_DATE = "2026-01-01T00:00:00";

export function inLane(lane: number, s: number, road = "1"): Tag {
  return lanePosition({ road, lane, s });
}

/** Holds once the follower would need less than `seconds` to reach the leader's rear bumper. */
export function headwayBelow(seconds: Value, follower: string, leader: string): Tag {
  const test = { entityRef: leader, value: seconds, freespace: true, alongRoute: true, rule: "lessThan" };
  return condition("Headway", tag("TimeHeadwayCondition", test), { triggering: [follower] });
}
