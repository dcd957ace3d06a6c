import { tag } from "../../../xml/tag";
import type { LateralDistanceAction, LongitudinalDistanceAction } from "../../model/action";
import type { ElementReader } from "../../read/elementReader";
import { amount, attribute, entityRef, FREESPACE_WORDS, size, type Field } from "../field";
import {
  constraintFields,
  COORDINATE_SYSTEMS,
  readConstraints,
  USUAL_LIMITS,
  type ActionKind,
} from "./actionKind";

function readKeeping(
  action: ElementReader,
): Omit<LateralDistanceAction, "kind" | "distance" | "displacement"> {
  return {
    node: action.node,
    entity: action.text("entityRef"),
    freespace: action.flag("freespace", false),
    continuous: action.flag("continuous", false),
    coordinateSystem: action.choice("coordinateSystem", COORDINATE_SYSTEMS, "entity"),
    constraints: readConstraints(action),
  };
}

function keepingFields(action: ElementReader, usualSide: string): Field[] {
  return [
    attribute("displacement", "Side", { unset: usualSide }),
    attribute("freespace", "Measured", { words: FREESPACE_WORDS }),
    attribute("continuous", "Keep following"),
    attribute("coordinateSystem", "Coordinates", { rare: true, unset: "Entity" }),
    ...constraintFields(action),
  ];
}

export const longitudinalDistance: ActionKind<LongitudinalDistanceAction> = {
  label: "Keep a gap",
  group: "Speed",
  element: "LongitudinalDistanceAction",
  summarizes: "longitudinalDistance",
  within: "PrivateAction/LongitudinalAction",
  read: (action) => ({
    ...readKeeping(action),
    kind: "longitudinalDistance",
    distance: action.has("timeGap") ? action.optionalNumber("distance") : action.number("distance"),
    timeGap: action.optionalNumber("timeGap"),
    displacement: action.optionalChoice("displacement", [
      "any",
      "trailingReferencedEntity",
      "leadingReferencedEntity",
    ]),
  }),
  summarize: ({ entity, distance, timeGap = 0 }, format) =>
    `gap of ${distance === undefined ? format(timeGap, "time") : format(distance, "distance")} to ${entity}`,
  fields: (action) => [
    entityRef("To"),
    {
      control: "either",
      label: "Given by",
      options: [
        { attribute: "distance", label: "Distance", value: 20 },
        { attribute: "timeGap", label: "Time gap", value: 1.5 },
      ],
    },
    action.has("timeGap") ? amount("timeGap", "Gap", "time") : amount("distance", "Gap", "distance"),
    ...keepingFields(action, "Behind"),
  ],
  create: ({ other }) =>
    tag(
      "LongitudinalDistanceAction",
      { entityRef: other, distance: 20, freespace: true, continuous: true },
      USUAL_LIMITS,
    ),
};

export const lateralDistance: ActionKind<LateralDistanceAction> = {
  label: "Keep a lateral distance",
  group: "Steering",
  element: "LateralDistanceAction",
  summarizes: "lateralDistance",
  within: "PrivateAction/LateralAction",
  read: (action) => ({
    ...readKeeping(action),
    kind: "lateralDistance",
    distance: action.number("distance", 0),
    displacement: action.optionalChoice("displacement", [
      "any",
      "leftToReferencedEntity",
      "rightToReferencedEntity",
    ]),
  }),
  summarize: ({ entity, distance }, format) => `${format(distance, "distance")} beside ${entity}`,
  fields: (action) => [
    entityRef("To"),
    size("distance", "Distance", "distance", { unset: "0" }),
    ...keepingFields(action, "Left"),
  ],
  create: ({ other }) =>
    tag(
      "LateralDistanceAction",
      { entityRef: other, distance: 1, freespace: true, continuous: true },
      USUAL_LIMITS,
    ),
};
