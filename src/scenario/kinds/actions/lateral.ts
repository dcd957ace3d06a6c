import { nest, tag } from "../../../xml/tag";
import type { LaneChangeAction, LaneOffsetAction, LateralTarget } from "../../model/action";
import type { ElementReader } from "../../read/elementReader";
import { amount, attribute, entityRef, size, under, type Variant } from "../field";
import { plain, signed } from "../quantity";
import { dynamicsFields, readDynamics, SHAPES, summarizeDynamics, type ActionKind } from "./actionKind";

const WITHIN = "PrivateAction/LateralAction";

function readTarget(target: ElementReader, value: number): LateralTarget {
  const entity = target.name.startsWith("Relative") ? target.text("entityRef") : undefined;
  return { node: target.node, value, entity };
}

function summarizeLane({ value, entity }: LateralTarget): string {
  if (entity === undefined) return `lane ${plain(value)}`;
  return value === 0 ? `${entity}'s lane` : `${entity}'s lane ${signed(value)}`;
}

export const laneChange: ActionKind<LaneChangeAction> = {
  label: "Change lane",
  group: "Steering",
  element: "LaneChangeAction",
  summarizes: "laneChange",
  within: WITHIN,
  openpass: true,
  read: (action) => {
    const target = action.required("LaneChangeTarget").required("AbsoluteTargetLane", "RelativeTargetLane");
    return {
      node: action.node,
      kind: "laneChange",
      dynamics: readDynamics(action.required("LaneChangeActionDynamics")),
      target: readTarget(target, target.integer("value")),
      targetOffset: action.number("targetLaneOffset", 0),
    };
  },
  summarize: ({ target, dynamics }, format) =>
    summarizeLane(target) + summarizeDynamics(dynamics, "lateralSpeed", format),
  fields: (action) => [
    { control: "laneTarget", label: "To", at: "LaneChangeTarget" },
    ...dynamicsFields(action, "LaneChangeActionDynamics", {
      rate: { label: "Lateral speed", quantity: "lateralSpeed" },
      usual: { time: 3, distance: 80, rate: 2 },
      openpass: { shapes: ["sinusoidal"], dimensions: ["time", "distance"] },
    }),
    !action.isOpenPass && amount("targetLaneOffset", "Off centre", "distance", { rare: true, unset: "0" }),
  ],
  create: ({ nextLane }) =>
    nest(
      "LaneChangeAction",
      tag("LaneChangeActionDynamics", { dynamicsShape: "sinusoidal", value: 3, dynamicsDimension: "time" }),
      nest("LaneChangeTarget", tag("AbsoluteTargetLane", { value: nextLane })),
    ),
};

const FROM_CENTRE: Variant = {
  element: "AbsoluteTargetLaneOffset",
  label: "The lane's centre",
  create: () => tag("AbsoluteTargetLaneOffset", { value: 1 }),
};

const FROM_ENTITY: Variant = {
  element: "RelativeTargetLaneOffset",
  label: "An entity",
  create: ({ other }) => tag("RelativeTargetLaneOffset", { entityRef: other, value: 1 }),
};

export const laneOffset: ActionKind<LaneOffsetAction> = {
  label: "Shift within the lane",
  group: "Steering",
  element: "LaneOffsetAction",
  summarizes: "laneOffset",
  within: WITHIN,
  read: (action) => {
    const dynamics = action.required("LaneOffsetActionDynamics");
    const target = action.required("LaneOffsetTarget").required(FROM_CENTRE.element, FROM_ENTITY.element);
    return {
      node: action.node,
      kind: "laneOffset",
      shape: dynamics.choice("dynamicsShape", SHAPES),
      maxLateralAcceleration: dynamics.optionalNumber("maxLateralAcc"),
      continuous: action.flag("continuous", false),
      target: readTarget(target, target.number("value")),
    };
  },
  summarize: ({ target: { value, entity } }, format) =>
    `offset ${format(value, "distance")}${entity === undefined ? "" : ` from ${entity}`}`,
  fields: (action) => {
    const isRelative = action.child("LaneOffsetTarget", FROM_ENTITY.element) !== undefined;
    return [
      {
        control: "variant",
        label: "Counted from",
        at: "LaneOffsetTarget",
        variants: [FROM_CENTRE, FROM_ENTITY],
      },
      ...under(`LaneOffsetTarget/${(isRelative ? FROM_ENTITY : FROM_CENTRE).element}`, [
        isRelative && entityRef("Entity"),
        amount("value", "Offset", "distance"),
      ]),
      ...under("LaneOffsetActionDynamics", [
        attribute("dynamicsShape", "Transition"),
        size("maxLateralAcc", "Acceleration", "acceleration", { unset: "0.5" }),
      ]),
      attribute("continuous", "Keep following", { rare: true }),
    ];
  },
  create: (situation) =>
    tag(
      "LaneOffsetAction",
      { continuous: false },
      tag("LaneOffsetActionDynamics", { dynamicsShape: "sinusoidal", maxLateralAcc: 1 }),
      nest("LaneOffsetTarget", FROM_CENTRE.create(situation)),
    ),
};
