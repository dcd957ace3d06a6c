import { child, children, type XmlDocument, type XmlElement } from "../../../xml/tree";

/** One end of a road, named as a link's `contactPoint` names it. */
export interface RoadEnd {
  readonly road: XmlElement;
  readonly at: "start" | "end";
}

export const LINK_AT = { start: "predecessor", end: "successor" } as const;

export type Roads = ReadonlyMap<string | undefined, XmlElement>;

export function roadsOf(map: XmlDocument): Roads {
  return new Map(children(map.root, "road").map((road) => [road.attributes.id, road]));
}

export function endsOf(road: XmlElement): RoadEnd[] {
  return [
    { road, at: "start" },
    { road, at: "end" },
  ];
}

/** Undefined where the map lacks the road, or the contact point is none. */
export function endNamed(roads: Roads, id?: string, contactPoint?: string): RoadEnd | undefined {
  const road = roads.get(id);
  return road && endsOf(road).find(({ at }) => at === contactPoint);
}

export function linkOf({ road, at }: RoadEnd): XmlElement | undefined {
  return child(road, "link", LINK_AT[at]);
}

/** The end of the road that is linked to this one directly. */
export function endBeyond(roads: Roads, end: RoadEnd): RoadEnd | undefined {
  const { elementType, elementId, contactPoint } = linkOf(end)?.attributes ?? {};
  return elementType === "road" ? endNamed(roads, elementId, contactPoint) : undefined;
}

export function sectionsOf(road: XmlElement): XmlElement[] {
  return children(child(road, "lanes"), "laneSection");
}

export function sectionAtEnd({ road, at }: RoadEnd): XmlElement | undefined {
  return sectionsOf(road).at(at === "start" ? 0 : -1);
}

export function lanesOf(section: XmlElement | undefined): XmlElement[] {
  return children(section).flatMap((side) => children(side, "lane"));
}

export function hasLane(section: XmlElement | undefined, id: string | undefined): boolean {
  return lanesOf(section).some((lane) => Number(lane.attributes.id) === Number(id));
}
