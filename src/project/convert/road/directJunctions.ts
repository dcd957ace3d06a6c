import { buildElement } from "../../../xml/build";
import { insertElement, removeElement, removeElements, setAttributes } from "../../../xml/edit";
import { findElement } from "../../../xml/find";
import { tag } from "../../../xml/tag";
import { child, children, type XmlDocument, type XmlElement } from "../../../xml/tree";
import { endNamed, endsOf, lanesOf, LINK_AT, linkOf, roadsOf, sectionAtEnd } from "./mapTree";
import type { RoadEnd, Roads } from "./mapTree";

/** A connection, as one of its two roads sees it. */
interface Joint {
  readonly from: RoadEnd;
  readonly to: RoadEnd;
  /** By the lane's id at `from`, its id at `to`. */
  readonly lanes: ReadonlyMap<number, number>;
}

/**
 * Replaces a direct junction by plain links between its roads. A road's end has one such link,
 * so where several roads meet it, it gets the one that shares the most lanes.
 */
export function withoutDirectJunction(map: XmlDocument, junction: XmlElement): XmlDocument {
  const roads = roadsOf(map);
  const joints = children(junction, "connection")
    .flatMap((connection) => jointsOf(connection, junction, roads))
    .sort((a, b) => b.lanes.size - a.lanes.size);
  return joints
    .filter((joint) => joints.find(({ from }) => linkOf(from) === linkOf(joint.from)) === joint)
    .reduce(withJoint, removeElement(map, junction.id));
}

function jointsOf(connection: XmlElement, junction: XmlElement, roads: Roads): Joint[] {
  const { incomingRoad, linkedRoad, contactPoint } = connection.attributes;
  const incoming = roads.get(incomingRoad);
  const from = (incoming ? endsOf(incoming) : []).find((end) => {
    const { elementType, elementId } = linkOf(end)?.attributes ?? {};
    return elementType === "junction" && elementId === junction.attributes.id;
  });
  const to = endNamed(roads, linkedRoad, contactPoint);
  if (!from || !to) return [];
  const pairs = children(connection, "laneLink").map(
    ({ attributes }) => [Number(attributes.from), Number(attributes.to)] as const,
  );
  return [
    { from, to, lanes: new Map(pairs) },
    { from: to, to: from, lanes: new Map(pairs.map(([near, far]) => [far, near])) },
  ];
}

function withJoint(map: XmlDocument, { from, to, lanes }: Joint): XmlDocument {
  const link = linkOf(from);
  if (!link) return map;
  const name = LINK_AT[from.at];
  const ownLanes = lanesOf(sectionAtEnd(from));
  const stale = ownLanes.flatMap((lane) => children(child(lane, "link"), name)).map(({ id }) => id);
  const target = { elementType: "road", elementId: to.road.attributes.id, contactPoint: to.at };
  return ownLanes.reduce(
    (edited, lane) => {
      const id = lanes.get(Number(lane.attributes.id));
      return id === undefined ? edited : withLaneLink(edited, lane, name, id);
    },
    setAttributes(removeElements(map, stale), link.id, target),
  );
}

/** A lane's `<link>` comes first in it, and holds predecessors before successors. */
function withLaneLink(map: XmlDocument, lane: XmlElement, name: string, id: number): XmlDocument {
  const entry = tag(name, { id });
  // The lane's other end may have been linked since it was looked up.
  const current = findElement(map, lane.id);
  const links = child(current, "link");
  if (!links)
    return insertElement(map, lane.id, buildElement(tag("link", {}, entry)), children(current)[0]?.id);
  const before = name === "predecessor" ? child(links, "successor") : undefined;
  return insertElement(map, links.id, buildElement(entry), before?.id);
}
