import { rounded } from "../../../support/numbers";
import { countOf } from "../../../support/wording";
import { nest, tag } from "../../../xml/tag";
import type { SpeedAction, SpeedProfileAction, SpeedTarget } from "../../model/action";
import type { ElementReader } from "../../read/elementReader";
import { readStochastics } from "../../read/stochastics";
import { amount, attribute, entityRef, size, under, type Field, type Variant } from "../field";
import { plain, signed, type Format } from "../quantity";
import {
  constraintFields,
  dynamicsFields,
  readConstraints,
  readDynamics,
  summarizeDynamics,
  type ActionKind,
} from "./actionKind";

const WITHIN = "PrivateAction/LongitudinalAction";
const KILOMETRE_PER_HOUR = 1 / 3.6;

/** A round speed that clearly differs from the present one. */
function otherSpeed(speed: number): number {
  const halved = Math.round(speed / KILOMETRE_PER_HOUR / 20) * 10;
  return rounded((halved > 0 ? halved : 10) * KILOMETRE_PER_HOUR, 4);
}

const ABSOLUTE: Variant = {
  element: "AbsoluteTargetSpeed",
  label: "A fixed speed",
  create: ({ speed }) => tag("AbsoluteTargetSpeed", { value: otherSpeed(speed) }),
};

const RELATIVE: Variant = {
  element: "RelativeTargetSpeed",
  label: "Relative to an entity",
  create: ({ other }) =>
    tag("RelativeTargetSpeed", {
      entityRef: other,
      value: 0,
      speedTargetValueType: "delta",
      continuous: false,
    }),
};

function readTarget(wrapper: ElementReader): SpeedTarget {
  const target = wrapper.required("AbsoluteTargetSpeed", "RelativeTargetSpeed");
  const { node } = target;
  if (target.name === ABSOLUTE.element) {
    return { node, value: target.number("value", target.isOpenPass ? 0 : undefined) };
  }
  const relative = {
    entity: target.text("entityRef"),
    as: target.choice("speedTargetValueType", ["delta", "factor"]),
    continuous: target.flag("continuous", false),
  };
  return { node, value: target.number("value"), relative };
}

function summarizeTarget({ value, relative }: SpeedTarget, format: Format): string {
  if (!relative) return format(value, "speed");
  const theirs = `${relative.entity}'s speed`;
  if (relative.as === "factor") return `${plain(value)} × ${theirs}`;
  return value === 0 ? theirs : `${theirs} ${signed(value, (size) => format(size, "speed"))}`;
}

/** The fields of a speed that is another one plus, or times, `value`. */
export function relativeSpeedFields(target: ElementReader): Field[] {
  const isFactor = target.text("speedTargetValueType", "") === "factor";
  return [
    attribute("speedTargetValueType", "Differs by", {
      words: { delta: "A difference", factor: "A factor" },
      alsoSets: (next) => ({ value: next === "factor" ? 1 : 0 }),
    }),
    isFactor ? amount("value", "Factor", "number") : amount("value", "Faster by", "speed"),
  ];
}

function targetFields(action: ElementReader): Field[] {
  const relative = action.child("SpeedActionTarget", RELATIVE.element);
  if (relative) {
    return under("SpeedActionTarget/RelativeTargetSpeed", [
      entityRef("Relative to"),
      ...relativeSpeedFields(relative),
      attribute("continuous", "Keep following", { rare: action.isOpenPass }),
    ]);
  }
  const mean = amount("value", "Speed", "speed", { at: "SpeedActionTarget/AbsoluteTargetSpeed" });
  return [mean, { control: "stochastics", label: "Vary speed", selector: "velocity", mean, spread: 2.5 }];
}

export const speed: ActionKind<SpeedAction> = {
  label: "Change speed",
  group: "Speed",
  element: "SpeedAction",
  summarizes: "speed",
  within: WITHIN,
  openpass: true,
  read: (action) => ({
    node: action.node,
    kind: "speed",
    dynamics: readDynamics(action.required("SpeedActionDynamics")),
    target: readTarget(action.required("SpeedActionTarget")),
    stochastics: readStochastics(action, ["velocity", "rate"]),
  }),
  summarize: ({ target, dynamics }, format) =>
    summarizeTarget(target, format) +
    (dynamics.value === 0 ? "" : summarizeDynamics(dynamics, "acceleration", format)),
  fields: (action) => [
    { control: "variant", label: "Target", at: "SpeedActionTarget", variants: [ABSOLUTE, RELATIVE] },
    ...targetFields(action),
    ...dynamicsFields(action, "SpeedActionDynamics", {
      rate: { label: "Acceleration", quantity: "acceleration" },
      usual: { rate: 3, time: 3, distance: 50 },
      openpass: { shapes: ["linear", "step"], dimensions: ["rate"] },
    }),
    {
      control: "stochastics",
      label: "Vary acceleration",
      selector: "rate",
      mean: size("value", "Acceleration", "acceleration", { at: "SpeedActionDynamics" }),
      spread: 0.5,
      rare: true,
    },
  ],
  create: (situation) =>
    nest(
      "SpeedAction",
      tag("SpeedActionDynamics", { dynamicsShape: "linear", value: 3, dynamicsDimension: "rate" }),
      nest("SpeedActionTarget", ABSOLUTE.create(situation)),
    ),
};

const PROFILE_ENTRY: Variant = {
  element: "SpeedProfileEntry",
  label: "step",
  create: (situation) => tag("SpeedProfileEntry", { time: 3, speed: otherSpeed(situation.speed) }),
};

export const speedProfile: ActionKind<SpeedProfileAction> = {
  label: "Follow a speed profile",
  group: "Speed",
  element: "SpeedProfileAction",
  summarizes: "speedProfile",
  within: WITHIN,
  since: "1.2",
  read: (action) => ({
    node: action.node,
    kind: "speedProfile",
    entity: action.optionalText("entityRef") ?? action.child("EntityRef")?.text("entityRef"),
    mode: action.choice("followingMode", ["position", "follow"], "position"),
    constraints: readConstraints(action),
    entries: action.children("SpeedProfileEntry").map((entry) => ({
      node: entry.node,
      speed: entry.number("speed"),
      time: entry.optionalNumber("time"),
    })),
  }),
  summarize: ({ entries }, format) =>
    `${format(entries.at(-1)?.speed ?? 0, "speed")} in ${countOf(entries.length, "step")}`,
  fields: (action) => [
    {
      control: "list",
      label: "Steps",
      item: PROFILE_ENTRY,
      fields: [size("time", "After", "time", { unset: "soonest" }), amount("speed", "Speed", "speed")],
    },
    attribute("followingMode", "Following"),
    ...constraintFields(action),
    entityRef("Relative to", { rare: true, unset: "Nothing" }),
    action.child("EntityRef") && entityRef("Relative to", { at: "EntityRef" }),
  ],
  create: (situation) =>
    tag("SpeedProfileAction", { followingMode: "position" }, PROFILE_ENTRY.create(situation)),
};
