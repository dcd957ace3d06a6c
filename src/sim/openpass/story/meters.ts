import type { RoadNetwork } from "../../../road/network";
import type { ReachPositionTest, Rule, Test, Threshold } from "../../../scenario/model/condition";
import type { Gauge } from "../../core/probe";
import type { Quantity } from "../../run";
import type { Agent } from "../agents/agent";
import { placeOn } from "../map/footprint";
import { timeHeadway } from "./distances";
import { timeToCollision } from "./timeToCollision";

/** How one kind of condition measures. It only measures; the rule is applied elsewhere. */
export interface Meter {
  readonly gauge: Gauge;
  /** The entity that it measures against, without which openPASS crashes. */
  readonly reference?: string;
  /** Why it may have no value, as a clause. */
  readonly blindness: string;
  /** NaN where it is undefined. `other` is the reference entity, or else the agent itself. */
  measure(agent: Agent, other: Agent): number;
}

/** An explained run looks this many seconds ahead for collisions, to tell how near a trigger came. */
export const EXPLAINED_SIGHT = 10;

export function compare(value: number, rule: Rule, threshold: number): boolean {
  switch (rule) {
    case "lessThan":
      return value < threshold;
    case "lessOrEqual":
      return value <= threshold;
    case "equalTo":
      return Math.abs(value - threshold) < 1e-12;
    case "notEqualTo":
      return Math.abs(value - threshold) >= 1e-12;
    case "greaterOrEqual":
      return value >= threshold;
    case "greaterThan":
      return value > threshold;
  }
}

export function gaugeOf({ node, rule, value }: Threshold, label: string, quantity: Quantity): Gauge {
  return { label, quantity, rule, threshold: value, source: { node, attribute: "value" } };
}

/** Undefined for a condition that openPASS does not have. */
export function meterOf(
  test: Test,
  network: RoadNetwork | undefined,
  isExplained: boolean,
): Meter | undefined {
  switch (test.kind) {
    case "timeHeadway":
      return {
        gauge: gaugeOf(test, `headway to ${test.entity}`, "time"),
        reference: test.entity,
        blindness: `${test.entity} was not on the triggering entity's route, or that entity stood still`,
        measure: (agent, other) => timeHeadway(agent, other, test.metric.freespace),
      };
    case "relativeSpeed":
      return {
        gauge: gaugeOf(test, `speed relative to ${test.entity}`, "speed"),
        reference: test.entity,
        blindness: "a speed was not a number",
        measure: (agent, other) => agent.speed - other.speed,
      };
    case "timeToCollision": {
      if (!("entity" in test.target)) return undefined;
      const sight = Math.max(test.value, isExplained ? EXPLAINED_SIGHT : 0);
      return {
        gauge: gaugeOf(test, `time to collision with ${test.target.entity}`, "time"),
        reference: test.target.entity,
        blindness: `no collision with ${test.target.entity} was foreseen within ${sight} s`,
        measure: (agent, other) => timeToCollision(agent, other, sight),
      };
    }
    case "reachPosition":
      return zoneMeter(test, network);
    default:
      return undefined;
  }
}

function zoneMeter(
  { node, position, tolerance }: ReachPositionTest,
  network: RoadNetwork | undefined,
): Meter | undefined {
  const gauge: Gauge = {
    label: "distance to the zone's middle",
    quantity: "distance",
    rule: "lessOrEqual",
    threshold: tolerance,
    source: { node, attribute: "tolerance" },
  };
  if (position.kind === "road") {
    const road = network?.roads.get(position.road);
    return {
      gauge,
      blindness: road
        ? `the triggering entity was not on road ${road.id}`
        : `the map has no road ${position.road}`,
      measure: ({ footprint }) =>
        Math.abs(((road && placeOn(footprint.reference, road))?.s ?? NaN) - position.s),
    };
  }
  if (position.kind !== "relativeLane") return undefined;
  const { entity, dLane, ds } = position;
  const lane =
    dLane === 0
      ? `${entity}'s lane`
      : `the lane whose id is ${entity}'s ${dLane > 0 ? "plus" : "minus"} ${Math.abs(dLane)}`;
  return {
    gauge,
    reference: entity,
    blindness: `the triggering entity was not in ${lane}`,
    measure(agent, other) {
      let nearest = NaN;
      for (let own = agent.footprint.reference; own; own = own.next) {
        const theirs = placeOn(other.footprint.reference, own.quad.lane.road);
        if (!theirs || own.quad.lane.id !== theirs.quad.lane.id + dLane) continue;
        const apart = Math.abs(theirs.s + ds - own.s);
        if (!(nearest < apart)) nearest = apart;
      }
      return nearest;
    },
  };
}
