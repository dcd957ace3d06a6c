import { child, children, type XmlDocument, type XmlElement } from "../../../xml/tree";
import { endBeyond, endNamed, endsOf, hasLane, lanesOf, LINK_AT, roadsOf } from "./mapTree";
import { sectionAtEnd, sectionsOf, type RoadEnd, type Roads } from "./mapTree";

/** The links, in lanes and in junctions, that name a lane which is not there. Nothing can drive along them. */
export function danglingLaneLinks(map: XmlDocument): XmlElement[] {
  const roads = roadsOf(map);
  const connections = children(map.root, "junction").flatMap((junction) => children(junction, "connection"));
  return [
    ...[...roads.values()].flatMap(endsOf).flatMap((end) => danglingTowards(end, roads)),
    ...connections.flatMap((connection) => danglingIn(connection, roads)),
  ];
}

function danglingTowards(end: RoadEnd, roads: Roads): XmlElement[] {
  const sections = sectionsOf(end.road);
  const beyond = endBeyond(roads, end);
  return sections.flatMap((section, index) => {
    const next = sections[end.at === "end" ? index + 1 : index - 1] ?? (beyond && sectionAtEnd(beyond));
    const links = lanesOf(section).flatMap((lane) => children(child(lane, "link"), LINK_AT[end.at]));
    return next ? links.filter(({ attributes }) => !hasLane(next, attributes.id)) : [];
  });
}

function danglingIn(connection: XmlElement, roads: Roads): XmlElement[] {
  const { incomingRoad, connectingRoad, contactPoint } = connection.attributes;
  const entry = endNamed(roads, connectingRoad, contactPoint);
  if (!entry) return [];
  const before = endBeyond(roads, entry);
  const incoming = before && before.road === roads.get(incomingRoad) ? sectionAtEnd(before) : undefined;
  return children(connection, "laneLink").filter(
    ({ attributes: { from, to } }) =>
      !hasLane(sectionAtEnd(entry), to) || (incoming && !hasLane(incoming, from)),
  );
}
