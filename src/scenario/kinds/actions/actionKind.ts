import type { Action, DynamicConstraints, Dynamics } from "../../model/action";
import type { ElementReader } from "../../read/elementReader";
import { tag } from "../../../xml/tag";
import { attribute, size, under, type Field } from "../field";
import type { Kind } from "../kind";
import type { Format, Quantity } from "../quantity";

export interface ActionKind<Model extends Action = Action> extends Kind<Model> {
  /** The bare elements around it: `"PrivateAction/LateralAction"`. */
  readonly within: string;
  /** openPASS takes it in Init, and crashes on it in an event. */
  readonly openpassInitOnly?: boolean;
}

export const SHAPES = ["linear", "cubic", "sinusoidal", "step"] as const;
export const COORDINATE_SYSTEMS = ["entity", "lane", "road", "trajectory", "world"] as const;
const DIMENSIONS = ["rate", "time", "distance"] as const;

export function readDynamics(dynamics: ElementReader): Dynamics {
  const shape = dynamics.choice("dynamicsShape", SHAPES);
  // The openPASS guide writes `rate` for `value`, and may leave the dimension out.
  const valueName = dynamics.has("rate") && !dynamics.has("value") ? "rate" : "value";
  const isImplied = shape === "step" || valueName === "rate";
  return {
    node: dynamics.node,
    shape,
    dimension: dynamics.choice("dynamicsDimension", DIMENSIONS, isImplied ? "rate" : undefined),
    value: dynamics.number(valueName, shape === "step" ? 0 : undefined),
  };
}

/** " in 3 s". `rate` is the quantity of a change per second. */
export function summarizeDynamics(
  { shape, dimension, value }: Dynamics,
  rate: Quantity,
  format: Format,
): string {
  if (shape === "step") return "";
  if (dimension === "rate") return ` at ${format(value, rate)}`;
  return dimension === "time" ? ` in ${format(value, "time")}` : ` over ${format(value, "distance")}`;
}

interface DynamicsForm {
  readonly rate: { readonly label: string; readonly quantity: Quantity };
  /** The value that each dimension starts with. */
  readonly usual: Readonly<Record<string, number>>;
  readonly openpass: { readonly shapes: readonly string[]; readonly dimensions: readonly string[] };
}

export function dynamicsFields(action: ElementReader, element: string, form: DynamicsForm): Field[] {
  const reader = action.required(element);
  const { shape, dimension, value } = readDynamics(reader);
  const isGradual = shape !== "step";
  return under(element, [
    attribute("dynamicsShape", "Transition", {
      openpass: form.openpass.shapes,
      alsoSets: (next) => (next !== "step" && value === 0 ? { value: form.usual[dimension] } : {}),
    }),
    isGradual &&
      attribute("dynamicsDimension", "Given by", {
        openpass: form.openpass.dimensions,
        words: { time: "Duration", rate: form.rate.label },
        alsoSets: (next) => ({ value: form.usual[next] ?? value }),
      }),
    isGradual &&
      size(
        reader.has("rate") && !reader.has("value") ? "rate" : "value",
        dimension === "rate" ? form.rate.label : "Over",
        dimension === "rate" ? form.rate.quantity : dimension,
      ),
    !action.isOpenPass && attribute("followingMode", "Following", { rare: true }),
  ]);
}

export function readConstraints(action: ElementReader): DynamicConstraints | undefined {
  const limits = action.child("DynamicConstraints");
  return (
    limits && {
      node: limits.node,
      maxSpeed: limits.optionalNumber("maxSpeed"),
      maxAcceleration: limits.optionalNumber("maxAcceleration"),
      maxDeceleration: limits.optionalNumber("maxDeceleration"),
      maxAccelerationRate: limits.optionalNumber("maxAccelerationRate"),
      maxDecelerationRate: limits.optionalNumber("maxDecelerationRate"),
    }
  );
}

export const USUAL_LIMITS = tag("DynamicConstraints", {
  maxAcceleration: 3,
  maxDeceleration: 6,
  maxSpeed: 50,
});

export function constraintFields(action: ElementReader): Field[] {
  const unset = "the vehicle's";
  const limits = [
    size("maxAcceleration", "Acceleration", "acceleration", { unset }),
    size("maxDeceleration", "Deceleration", "acceleration", { unset }),
    size("maxSpeed", "Top speed", "speed", { unset }),
    size("maxAccelerationRate", "Jerk, rising", "jerk", { unset, rare: true }),
    size("maxDecelerationRate", "Jerk, falling", "jerk", { unset, rare: true }),
  ];
  return [
    {
      control: "variant",
      label: "Limits",
      none: "None",
      variants: [{ element: "DynamicConstraints", label: "Limited", create: () => USUAL_LIMITS }],
    },
    ...under("DynamicConstraints", action.child("DynamicConstraints") ? limits : []),
  ];
}
