import { tag } from "../../../xml/tag";
import type { RelativeLanePosition, RelativePointPosition, RelativeRoadPosition } from "../../model/position";
import { amount, attribute, entityRef } from "../field";
import { signed, type Format } from "../quantity";
import { orientationFields, readOrientation, type PositionKind } from "./positionKind";

const GROUP = "Relative to an entity";
const GAP = 20;

function aheadOf(entity: string, distance: number, format: Format): string {
  if (distance === 0) return `level with ${entity}`;
  return `${format(Math.abs(distance), "distance")} ${distance > 0 ? "ahead of" : "behind"} ${entity}`;
}

export const relativeLane: PositionKind<RelativeLanePosition> = {
  label: "Lanes from an entity",
  group: GROUP,
  element: "RelativeLanePosition",
  summarizes: "relativeLane",
  openpassUses: ["zone"],
  read: (position) => {
    const alongLane = position.has("dsLane") && !position.has("ds");
    const mayOmitDistance = !position.isOpenPass && position.context.dialect.version !== "1.0";
    return {
      node: position.node,
      kind: "relativeLane",
      entity: position.text("entityRef"),
      dLane: position.integer("dLane"),
      // Since 1.1, both distances are optional.
      ds: position.number(alongLane ? "dsLane" : "ds", mayOmitDistance ? 0 : undefined),
      alongLane,
      offset: position.number("offset", 0),
      orientation: readOrientation(position),
    };
  },
  summarize: ({ entity, ds, dLane }, format) =>
    aheadOf(entity, ds, format) + (dLane === 0 ? "" : `, lane ${signed(dLane)}`),
  fields: (position) => [
    entityRef("Relative to"),
    attribute("dLane", "Lanes aside"),
    amount(position.has("dsLane") ? "dsLane" : "ds", "Ahead", "distance"),
    amount("offset", "Off centre", "distance", { rare: true, unset: "0" }),
    position.context.dialect.version !== "1.0" && {
      control: "either",
      label: "Ahead means",
      rare: true,
      options: [
        { attribute: "ds", label: "Along the road's s", value: position.number("dsLane", GAP) },
        { attribute: "dsLane", label: "In driving direction", value: position.number("ds", GAP) },
      ],
    },
    ...(position.isOpenPass ? [] : orientationFields(position)),
  ],
  create: ({ other }) => tag("RelativeLanePosition", { entityRef: other, dLane: 0, ds: GAP }),
};

export const relativeRoad: PositionKind<RelativeRoadPosition> = {
  label: "s and t from an entity",
  group: GROUP,
  element: "RelativeRoadPosition",
  summarizes: "relativeRoad",
  read: (position) => ({
    node: position.node,
    kind: "relativeRoad",
    entity: position.text("entityRef"),
    ds: position.number("ds"),
    dt: position.number("dt"),
    orientation: readOrientation(position),
  }),
  summarize: ({ entity, ds }, format) => aheadOf(entity, ds, format),
  fields: (position) => [
    entityRef("Relative to"),
    amount("ds", "Along (ds)", "distance"),
    amount("dt", "Across (dt)", "distance"),
    ...orientationFields(position),
  ],
  create: ({ other }) => tag("RelativeRoadPosition", { entityRef: other, ds: GAP, dt: 0 }),
};

function pointFrom(
  kind: RelativePointPosition["kind"],
  element: string,
  axes: readonly [string, string],
): Omit<PositionKind<RelativePointPosition>, "label" | "summarize"> {
  return {
    group: GROUP,
    element,
    summarizes: kind,
    read: (position) => ({
      node: position.node,
      kind,
      entity: position.text("entityRef"),
      dx: position.number("dx"),
      dy: position.number("dy"),
      orientation: readOrientation(position),
    }),
    fields: (position) => [
      entityRef("Relative to"),
      amount("dx", axes[0], "distance"),
      amount("dy", axes[1], "distance"),
      amount("dz", "Above", "distance", { rare: true, unset: "0" }),
      ...orientationFields(position),
    ],
    create: ({ other }) => tag(element, { entityRef: other, dx: GAP, dy: 0 }),
  };
}

export const relativeObject: PositionKind<RelativePointPosition> = {
  ...pointFrom("relativeObject", "RelativeObjectPosition", ["Ahead", "To the left"]),
  label: "Seen from an entity",
  openpassUses: ["destination"],
  summarize: ({ entity, dx, dy }, format) =>
    aheadOf(entity, dx, format) +
    (dy === 0 ? "" : `, ${format(Math.abs(dy), "distance")} ${dy > 0 ? "left" : "right"}`),
};

export const relativeWorld: PositionKind<RelativePointPosition> = {
  ...pointFrom("relativeWorld", "RelativeWorldPosition", ["Along x", "Along y"]),
  label: "x and y from an entity",
  summarize: ({ entity, dx, dy }, format) =>
    `x ${format(dx, "distance")}, y ${format(dy, "distance")} from ${entity}`,
};
