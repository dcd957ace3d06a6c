import { type Tag, tag } from "../../xml/tag";
import type { Value } from "./value";

// Each gives the element that goes inside `<Position>`.

export function lanePosition(place: {
  road: string;
  lane: Value;
  s: Value;
  offset?: Value;
  relativeHeading?: Value;
}): Tag {
  const { road, lane, s, offset = 0, relativeHeading } = place;
  const orientation =
    Boolean(relativeHeading) && tag("Orientation", { type: "relative", h: relativeHeading });
  return tag("LanePosition", { roadId: road, laneId: lane, s, offset }, orientation);
}

export function worldPosition({ x, y, heading }: { x: Value; y: Value; heading?: Value }): Tag {
  return tag("WorldPosition", { x, y, h: heading });
}

export function roadPosition({ road, s, t }: { road: string; s: Value; t: Value }): Tag {
  return tag("RoadPosition", { roadId: road, s, t });
}

export function relativeLanePosition({
  entity,
  dLane,
  ds,
}: {
  entity: string;
  dLane: Value;
  ds: Value;
}): Tag {
  return tag("RelativeLanePosition", { entityRef: entity, dLane, ds });
}
