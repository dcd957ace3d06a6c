import { tag } from "../../../xml/tag";
import type {
  AngleTest,
  Direction,
  DurationTest,
  MotionTest,
  ReachPositionTest,
  RelativeSpeedTest,
  TravelledDistanceTest,
} from "../../model/condition";
import type { ElementReader } from "../../read/elementReader";
import { COORDINATE_SYSTEMS } from "../actions/actionKind";
import { amount, attribute, entityRef, position, size } from "../field";
import { lanePoint, roadPoint } from "../pathTags";
import { readPosition, summarizePosition } from "../positions";
import { compared, readThreshold, threshold, type ConditionKind } from "./conditionKind";

const PLACE = { group: "Place", byEntity: true };
const MOTION = { group: "Motion", byEntity: true };
const DIRECTION = attribute("direction", "Direction", { rare: true, unset: "Total" });

export const reachPosition: ConditionKind<ReachPositionTest> = {
  ...PLACE,
  label: "Reaches a position",
  element: "ReachPositionCondition",
  summarizes: "reachPosition",
  openpass: true,
  read: (test) => ({
    node: test.node,
    kind: "reachPosition",
    position: readPosition(test.required("Position")),
    tolerance: test.number("tolerance"),
  }),
  summarize: (test, format) => `at ${summarizePosition(test.position, format)}`,
  fields: () => [position("Zone", "zone"), size("tolerance", "Within", "distance")],
  create: ({ ahead, dialect, speed }) => {
    const point = dialect.target === "openpass" ? roadPoint : lanePoint;
    return tag("ReachPositionCondition", { tolerance: 5 }, point(ahead(Math.max(10, Math.round(2 * speed)))));
  },
};

export const travelledDistance: ConditionKind<TravelledDistanceTest> = {
  ...PLACE,
  label: "Distance travelled",
  element: "TraveledDistanceCondition",
  summarizes: "travelledDistance",
  read: (test) => ({ node: test.node, kind: "travelledDistance", value: test.number("value") }),
  summarize: ({ value }, format) => `after ${format(value, "distance")}`,
  fields: () => [size("value", "Distance", "distance")],
  create: () => tag("TraveledDistanceCondition", { value: 50 }),
};

function lasting(kind: DurationTest["kind"], element: string, label: string): ConditionKind<DurationTest> {
  return {
    ...(kind === "standstill" ? MOTION : PLACE),
    label,
    element,
    summarizes: kind,
    read: (test) => ({ node: test.node, kind, duration: test.number("duration") }),
    summarize: ({ duration }, format) => `${label.toLowerCase()} for ${format(duration, "time")}`,
    fields: () => [size("duration", "For", "time")],
    create: () => tag(element, { duration: 1 }),
  };
}

export const endOfRoad = lasting("endOfRoad", "EndOfRoadCondition", "At the road's end");
export const offRoad = lasting("offRoad", "OffroadCondition", "Off the road");
export const standstill = lasting("standstill", "StandStillCondition", "Standing still");

function readDirection(test: ElementReader): Direction | undefined {
  return test.optionalChoice("direction", ["longitudinal", "lateral", "vertical"]);
}

function motionOf(kind: MotionTest["kind"], label: string, usual: number): ConditionKind<MotionTest> {
  const element = `${label}Condition`;
  return {
    ...MOTION,
    label,
    element,
    summarizes: kind,
    read: (test) => ({ ...readThreshold(test), kind, direction: readDirection(test) }),
    summarize: (test, format) =>
      [test.direction, kind, compared(test, kind, format)].filter(Boolean).join(" "),
    fields: () => [threshold(label, kind), DIRECTION],
    create: () => tag(element, { value: usual, rule: "greaterThan" }),
  };
}

export const speed = motionOf("speed", "Speed", 25);
export const acceleration = motionOf("acceleration", "Acceleration", 2);

export const relativeSpeed: ConditionKind<RelativeSpeedTest> = {
  ...MOTION,
  label: "Relative speed",
  element: "RelativeSpeedCondition",
  summarizes: "relativeSpeed",
  openpass: true,
  read: (test) => ({
    ...readThreshold(test),
    kind: "relativeSpeed",
    entity: test.text("entityRef"),
    direction: readDirection(test),
  }),
  summarize: (test, format) => `speed over ${test.entity}'s ${compared(test, "speed", format)}`,
  fields: (test) => [
    entityRef("Compared to"),
    threshold("Faster by", "speed"),
    !test.isOpenPass && DIRECTION,
  ],
  create: ({ other }) => tag("RelativeSpeedCondition", { entityRef: other, value: 0, rule: "greaterThan" }),
};

function angleOf(element: string, label: string, isRelative: boolean): ConditionKind<AngleTest> {
  return {
    ...MOTION,
    label,
    element,
    summarizes: "angle",
    since: "1.3",
    read: (test) => ({
      node: test.node,
      kind: "angle",
      angleType: test.choice("angleType", ["heading", "pitch", "roll"]),
      angle: test.number("angle"),
      tolerance: test.number("angleTolerance"),
      coordinateSystem: test.optionalChoice("coordinateSystem", COORDINATE_SYSTEMS),
      entity: isRelative ? test.text("entityRef") : undefined,
    }),
    summarize: (test, format) =>
      `${test.angleType} ${format(test.angle, "angle")}${test.entity === undefined ? "" : ` from ${test.entity}'s`}`,
    fields: () => [
      isRelative && entityRef("Compared to"),
      attribute("angleType", "Axis"),
      amount("angle", "Angle", "angle"),
      size("angleTolerance", "Within", "angle"),
      attribute("coordinateSystem", "Coordinates", { rare: true }),
    ],
    create: ({ other }) =>
      tag(element, {
        entityRef: isRelative ? other : undefined,
        angleType: "heading",
        angle: 0,
        angleTolerance: 0.1,
      }),
  };
}

export const angle = angleOf("AngleCondition", "Angle", false);
export const relativeAngle = angleOf("RelativeAngleCondition", "Relative angle", true);
