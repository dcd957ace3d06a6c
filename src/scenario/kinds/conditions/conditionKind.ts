import type { AttributeValues } from "../../../xml/edit";
import type { Metric, Test, Threshold } from "../../model/condition";
import type { Dialect } from "../../model/part";
import { RULE_SYMBOLS, RULES } from "../../read/declarations";
import type { ElementReader } from "../../read/elementReader";
import { COORDINATE_SYSTEMS } from "../actions/actionKind";
import { amount, attribute, FREESPACE_WORDS, type AttributeField, type Fields } from "../field";
import type { Kind } from "../kind";
import type { Format, Quantity } from "../quantity";

export interface ConditionKind<Model extends Test = Test> extends Kind<Model> {
  /** Whether it is measured on triggering entities. */
  readonly byEntity: boolean;
  /** It is measured from the entity behind, so a new one starts there. */
  readonly looksAhead?: boolean;
}

export function readThreshold(test: ElementReader): Threshold {
  return { node: test.node, rule: test.choice("rule", RULES), value: test.number("value") };
}

/** "< 1.2 s". */
export function compared({ rule, value }: Threshold, quantity: Quantity, format: Format): string {
  return `${RULE_SYMBOLS[rule]} ${format(value, quantity)}`;
}

export function threshold(label: string, quantity: Quantity): AttributeField {
  return amount("value", label, quantity, { compared: true });
}

const DISTANCE_TYPES = ["longitudinal", "lateral", "euclidianDistance", "cartesianDistance"] as const;

export function readMetric(test: ElementReader): Metric {
  const type = test.optionalChoice("relativeDistanceType", DISTANCE_TYPES);
  return {
    freespace: test.flag("freespace", false),
    alongRoute: test.flag("alongRoute", false),
    coordinateSystem: test.choice("coordinateSystem", COORDINATE_SYSTEMS, "entity"),
    type: type === "longitudinal" || type === "lateral" ? type : "euclidean",
  };
}

export function metricFields(test: ElementReader): Fields {
  const isEarly = test.isOpenPass || test.context.dialect.version === "1.0";
  return [
    attribute("freespace", "Measured", { words: FREESPACE_WORDS }),
    !test.isOpenPass && attribute("relativeDistanceType", "Direction", { unset: "Straight line" }),
    !isEarly && attribute("coordinateSystem", "Coordinates", { rare: true, unset: "Entity" }),
    test.name !== "RelativeDistanceCondition" &&
      attribute("alongRoute", "Along the route", { rare: true, openpass: ["true"] }),
    !isEarly && attribute("routingAlgorithm", "Routing", { rare: true }),
  ];
}

/** Bumper to bumper, along the road. */
export function usualMetric({ target, version }: Dialect): AttributeValues {
  return target === "openpass" || version === "1.0"
    ? { freespace: true, alongRoute: true }
    : { freespace: true, coordinateSystem: "road", relativeDistanceType: "longitudinal" };
}
