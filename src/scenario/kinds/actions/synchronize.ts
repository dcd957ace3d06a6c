import { nest, tag } from "../../../xml/tag";
import type { FinalSpeed, SynchronizeAction } from "../../model/action";
import type { ElementReader } from "../../read/elementReader";
import { amount, attribute, position, rarely, size, under, type Field, type Variant } from "../field";
import { lanePoint } from "../pathTags";
import { readPosition, summarizePosition } from "../positions";
import type { ActionKind } from "./actionKind";
import { relativeSpeedFields } from "./speed";

const STEADY_DISTANCE = "TargetDistanceSteadyState";
const STEADY_TIME = "TargetTimeSteadyState";

const ABSOLUTE: Variant = {
  element: "AbsoluteSpeed",
  label: "A fixed speed",
  create: ({ speed }) => tag("AbsoluteSpeed", { value: speed }),
};

const RELATIVE: Variant = {
  element: "RelativeSpeedToMaster",
  label: "Relative to the other",
  create: () => tag("RelativeSpeedToMaster", { value: 0, speedTargetValueType: "delta" }),
};

function readFinalSpeed(wrapper: ElementReader): FinalSpeed {
  const speed = wrapper.required(ABSOLUTE.element, RELATIVE.element);
  const steady = speed.child(STEADY_DISTANCE) ?? speed.child(STEADY_TIME);
  const dimension = steady?.name === STEADY_TIME ? "time" : "distance";
  const isRelative = speed.name === RELATIVE.element;
  return {
    node: speed.node,
    value: speed.number("value"),
    relativeToMaster: isRelative ? speed.choice("speedTargetValueType", ["delta", "factor"]) : undefined,
    steadyState: steady && { dimension, value: steady.number(dimension) },
  };
}

function finalSpeedFields(speed: ElementReader): Field[] {
  return under("FinalSpeed", [
    { control: "variant", label: "Final speed", variants: [ABSOLUTE, RELATIVE] },
    ...under(speed.name, [
      ...(speed.name === RELATIVE.element ? relativeSpeedFields(speed) : [amount("value", "Speed", "speed")]),
      speed.context.dialect.version !== "1.0" && {
        control: "variant",
        label: "Held",
        none: "Only at the end",
        variants: [
          {
            element: STEADY_DISTANCE,
            label: "For a distance",
            create: () => tag(STEADY_DISTANCE, { distance: 10 }),
          },
          { element: STEADY_TIME, label: "For a time", create: () => tag(STEADY_TIME, { time: 1 }) },
        ],
      },
      speed.child(STEADY_DISTANCE) && size("distance", "Held for", "distance", { at: STEADY_DISTANCE }),
      speed.child(STEADY_TIME) && size("time", "Held for", "time", { at: STEADY_TIME }),
    ]),
  ]);
}

export const synchronize: ActionKind<SynchronizeAction> = {
  label: "Arrive together",
  group: "Speed",
  element: "SynchronizeAction",
  summarizes: "synchronize",
  within: "PrivateAction",
  read: (action) => {
    const finalSpeed = action.child("FinalSpeed");
    return {
      node: action.node,
      kind: "synchronize",
      master: action.text("masterEntityRef"),
      masterPosition: readPosition(action.required("TargetPositionMaster")),
      position: readPosition(action.required("TargetPosition")),
      masterTolerance: action.optionalNumber("targetToleranceMaster"),
      tolerance: action.optionalNumber("targetTolerance"),
      finalSpeed: finalSpeed && readFinalSpeed(finalSpeed),
    };
  },
  summarize: (action, format) =>
    `reach ${summarizePosition(action.position, format)} in step with ${action.master}`,
  fields: (action) => {
    const speed = action.child("FinalSpeed")?.firstChild();
    return [
      attribute("masterEntityRef", "With", { refers: "entity" }),
      position("Own goal", "other", "TargetPosition"),
      position("The other's goal", "other", "TargetPositionMaster"),
      {
        control: "variant",
        label: "Arrive at",
        none: "Any speed",
        variants: [
          {
            element: "FinalSpeed",
            label: "A final speed",
            create: (situation) => nest("FinalSpeed", ABSOLUTE.create(situation)),
          },
        ],
      },
      ...(speed ? finalSpeedFields(speed) : []),
      ...rarely([
        size("targetTolerance", "Own tolerance", "distance", { unset: "0" }),
        size("targetToleranceMaster", "Other's tolerance", "distance", { unset: "0" }),
      ]),
    ];
  },
  create: ({ other, ahead }) =>
    tag(
      "SynchronizeAction",
      { masterEntityRef: other },
      lanePoint(ahead(120), "TargetPositionMaster"),
      lanePoint(ahead(100), "TargetPosition"),
    ),
};
