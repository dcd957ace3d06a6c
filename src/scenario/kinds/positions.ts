import type { XmlElement } from "../../xml/tree";
import type { Dialect } from "../model/part";
import type { Position } from "../model/position";
import type { ElementReader } from "../read/elementReader";
import type { PositionUse } from "./field";
import { isOffered, kindOf, summarizeWith, unknown } from "./kind";
import { geographic, lane, road, world } from "./positions/absolute";
import { onRoute, onTrajectory } from "./positions/alongPath";
import type { PositionKind } from "./positions/positionKind";
import { relativeLane, relativeObject, relativeRoad, relativeWorld } from "./positions/relative";
import type { Format } from "./quantity";

const POSITION_KINDS: readonly PositionKind[] = [
  lane,
  road,
  world,
  relativeLane,
  relativeRoad,
  relativeObject,
  relativeWorld,
  onRoute,
  onTrajectory,
];

/** The openPASS guide also calls two of them by these names. */
const GUIDE_NAMES = new Map<string, PositionKind>([
  ["Lane", lane],
  ["World", world],
]);

export function positionKindOf(element: XmlElement): PositionKind | undefined {
  return kindOf(POSITION_KINDS, element) ?? kindOf([geographic], element) ?? GUIDE_NAMES.get(element.name);
}

export function positionKindsFor(dialect: Dialect, use: PositionUse): PositionKind[] {
  return POSITION_KINDS.filter(({ since, openpassUses }) =>
    isOffered({ since, openpass: openpassUses?.includes(use) }, dialect),
  );
}

/** Reads what a `<Position>` holds. */
export function readPosition(wrapper: ElementReader): Position {
  const position = wrapper.firstChild() ?? wrapper;
  return positionKindOf(position.element)?.read(position) ?? unknown(position, "position");
}

export function summarizePosition(position: Position, format: Format): string {
  return summarizeWith(POSITION_KINDS, position, format);
}
