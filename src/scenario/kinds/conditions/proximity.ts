import { nest, tag } from "../../../xml/tag";
import type {
  ClearanceTest,
  CollisionTest,
  DistanceTest,
  HeadwayTest,
  RelativeDistanceTest,
  TimeToCollisionTest,
} from "../../model/condition";
import { attribute, entityRef, FREESPACE_WORDS, position, size, under, type Variant } from "../field";
import { lanePoint } from "../pathTags";
import { readPosition, summarizePosition } from "../positions";
import {
  compared,
  metricFields,
  readMetric,
  readThreshold,
  threshold,
  usualMetric,
  type ConditionKind,
} from "./conditionKind";

const COMMON = { group: "Gaps", byEntity: true };

const ENTITY: Variant = {
  element: "EntityRef",
  label: "An entity",
  create: ({ other }) => tag("EntityRef", { entityRef: other }),
};

export const timeHeadway: ConditionKind<HeadwayTest> = {
  ...COMMON,
  label: "Time headway",
  element: "TimeHeadwayCondition",
  summarizes: "timeHeadway",
  looksAhead: true,
  openpass: true,
  read: (test) => ({
    ...readThreshold(test),
    kind: "timeHeadway",
    entity: test.text("entityRef"),
    metric: readMetric(test),
  }),
  summarize: (test, format) => `headway ${compared(test, "time", format)}`,
  fields: (test) => [entityRef("Behind"), threshold("Headway", "time"), ...metricFields(test)],
  create: ({ other, dialect }) =>
    tag("TimeHeadwayCondition", { entityRef: other, value: 1.5, ...usualMetric(dialect), rule: "lessThan" }),
};

/** How openPASS measures a time to collision, whatever the file says. */
const PROJECTED = { freespace: true, alongRoute: false };
const TARGET = "TimeToCollisionConditionTarget";

export const timeToCollision: ConditionKind<TimeToCollisionTest> = {
  ...COMMON,
  label: "Time to collision",
  element: "TimeToCollisionCondition",
  summarizes: "timeToCollision",
  looksAhead: true,
  openpass: true,
  read: (test) => {
    const target = test.required(TARGET).required("EntityRef", "Position");
    return {
      ...readThreshold(test),
      kind: "timeToCollision",
      target:
        target.name === "Position"
          ? { position: readPosition(target) }
          : { entity: target.text("entityRef") },
      metric: readMetric(test),
    };
  },
  summarize: (test, format) => `TTC ${compared(test, "time", format)}`,
  fields: (test) => [
    ...under(TARGET, [
      !test.isOpenPass && {
        control: "variant",
        label: "Collision with",
        variants: [
          ENTITY,
          { element: "Position", label: "A position", create: ({ ahead }) => lanePoint(ahead(100)) },
        ],
      },
      test.child(TARGET, "Position") ? position("Position", "other") : entityRef("With", { at: "EntityRef" }),
    ]),
    threshold("Time left", "time"),
    ...(test.isOpenPass ? [] : metricFields(test)),
  ],
  create: (situation) =>
    tag(
      "TimeToCollisionCondition",
      {
        value: 2,
        ...(situation.dialect.target === "openpass" ? PROJECTED : usualMetric(situation.dialect)),
        rule: "lessThan",
      },
      nest(TARGET, ENTITY.create(situation)),
    ),
};

export const relativeDistance: ConditionKind<RelativeDistanceTest> = {
  ...COMMON,
  label: "Distance to an entity",
  element: "RelativeDistanceCondition",
  summarizes: "relativeDistance",
  read: (test) => ({
    ...readThreshold(test),
    kind: "relativeDistance",
    entity: test.text("entityRef"),
    metric: readMetric(test),
  }),
  summarize: (test, format) => `distance to ${test.entity} ${compared(test, "distance", format)}`,
  fields: (test) => [entityRef("To"), threshold("Distance", "distance"), ...metricFields(test)],
  create: ({ other }) =>
    tag("RelativeDistanceCondition", {
      entityRef: other,
      value: 20,
      freespace: true,
      relativeDistanceType: "longitudinal",
      rule: "lessThan",
    }),
};

export const distance: ConditionKind<DistanceTest> = {
  ...COMMON,
  label: "Distance to a position",
  element: "DistanceCondition",
  summarizes: "distance",
  read: (test) => ({
    ...readThreshold(test),
    kind: "distance",
    position: readPosition(test.required("Position")),
    metric: readMetric(test),
  }),
  summarize: (test, format) =>
    `${compared(test, "distance", format)} from ${summarizePosition(test.position, format)}`,
  fields: (test) => [threshold("Distance", "distance"), ...metricFields(test), position("Position", "other")],
  create: ({ ahead, dialect }) =>
    tag("DistanceCondition", { value: 20, ...usualMetric(dialect), rule: "lessThan" }, lanePoint(ahead(80))),
};

const LANE_RANGE: Variant = {
  element: "RelativeLaneRange",
  label: "lane range",
  create: () => tag("RelativeLaneRange", { from: 1, to: 1 }),
};

export const clearance: ConditionKind<ClearanceTest> = {
  ...COMMON,
  label: "Lanes are clear",
  element: "RelativeClearanceCondition",
  summarizes: "clearance",
  since: "1.2",
  read: (test) => ({
    node: test.node,
    kind: "clearance",
    forward: test.number("distanceForward", 0),
    backward: test.number("distanceBackward", 0),
    freespace: test.flag("freeSpace", false),
    oppositeLanes: test.flag("oppositeLanes", false),
    laneRanges: test
      .children(LANE_RANGE.element)
      .map((range) => ({ from: range.optionalInteger("from"), to: range.optionalInteger("to") })),
    entities: test.children("EntityRef").map((reference) => reference.text("entityRef")),
  }),
  summarize: ({ forward, backward }, format) =>
    `clear ${format(forward, "distance")} ahead, ${format(backward, "distance")} behind`,
  fields: () => [
    size("distanceForward", "Ahead", "distance", { unset: "0" }),
    size("distanceBackward", "Behind", "distance", { unset: "0" }),
    attribute("freeSpace", "Measured", { words: FREESPACE_WORDS }),
    attribute("oppositeLanes", "Oncoming lanes"),
    {
      control: "list",
      label: "Lanes aside",
      item: LANE_RANGE,
      fields: [attribute("from", "From", { unset: "any" }), attribute("to", "To", { unset: "any" })],
    },
    {
      control: "list",
      label: "Only clear of",
      item: { ...ENTITY, label: "entity" },
      fields: [entityRef("Entity")],
      rare: true,
    },
  ],
  create: (situation) =>
    tag(
      "RelativeClearanceCondition",
      { distanceForward: 30, distanceBackward: 20, freeSpace: true, oppositeLanes: false },
      LANE_RANGE.create(situation),
    ),
};

export const collision: ConditionKind<CollisionTest> = {
  ...COMMON,
  label: "Collision",
  element: "CollisionCondition",
  summarizes: "collision",
  read: (test) => {
    const target = test.required("EntityRef", "ByType");
    return {
      node: test.node,
      kind: "collision",
      target:
        target.name === "ByType"
          ? { objectType: target.optionalText("objectType") ?? target.text("type") }
          : { entity: target.text("entityRef") },
    };
  },
  summarize: ({ target }) =>
    `collision with ${"entity" in target ? target.entity : `any ${target.objectType}`}`,
  fields: (test) => [
    {
      control: "variant",
      label: "Collision with",
      variants: [
        ENTITY,
        { element: "ByType", label: "Any of a type", create: () => tag("ByType", { type: "vehicle" }) },
      ],
    },
    test.child("ByType")
      ? attribute("type", "Type", { at: "ByType" })
      : entityRef("With", { at: "EntityRef" }),
  ],
  create: (situation) => nest("CollisionCondition", ENTITY.create(situation)),
};
