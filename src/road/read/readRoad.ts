import type { Pose } from "../../geometry/vector";
import type { Connection, ContactPoint, Junction, LaneSection, Road, RoadLink } from "../network";
import {
  BrokenElement,
  child,
  children,
  cubics,
  number,
  readEach,
  text,
  withSource,
  type Element,
  type Report,
} from "./element";
import { readCurves } from "./readCurves";
import { readObject, readSignal } from "./readFurniture";
import { readSections } from "./readLanes";

export function readRoad(element: Element, report: Report, offset: Pose | undefined): Road {
  const curves = readCurves(element, offset);
  const lastCurve = curves.at(-1) ?? curves[0];
  const [link, lanes, objects] = [child(element, "link"), child(element, "lanes"), child(element, "objects")];
  const junctionId = text(element, "junction");
  const sections: LaneSection[] = [];
  const road: Road = withSource(element, {
    id: readId(element),
    name: text(element, "name") ?? "",
    length: lastCurve.s + lastCurve.length,
    junctionId: junctionId === "-1" ? undefined : junctionId,
    rule: text(element, "rule")?.toUpperCase() === "LHT" ? "LHT" : "RHT",
    predecessor: readLink(child(link, "predecessor"), report),
    successor: readLink(child(link, "successor"), report),
    types: readEach(children(element, "type"), report, (type) =>
      withSource(type, {
        s: number(type, "s", 0),
        type: text(type, "type") ?? "",
      }),
    ),
    curves,
    elevation: cubics(child(element, "elevationProfile"), "elevation", "s"),
    superelevation: cubics(child(element, "lateralProfile"), "superelevation", "s"),
    laneOffset: cubics(lanes, "laneOffset", "s"),
    sections,
    objects: readEach(children(objects, "object"), report, readObject),
    signals: readEach(children(child(element, "signals"), "signal"), report, readSignal),
    tunnels: readEach(children(objects, "tunnel"), report, (tunnel) => ({
      s: number(tunnel, "s"),
      end: number(tunnel, "s") + number(tunnel, "length"),
    })),
  });
  for (const section of readSections(lanes, road, report)) sections.push(section);
  return road;
}

export function readJunction(element: Element, report: Report): Junction {
  return withSource(element, {
    id: readId(element),
    type: text(element, "type") ?? "default",
    connections: readEach(children(element, "connection"), report, readConnection),
    priorities: children(element, "priority").map((priority) => withSource(priority, {})),
  });
}

function readId(element: Element): string {
  const id = text(element, "id");
  if (id === undefined) throw new BrokenElement(element, "it has no id");
  return id;
}

function readLink(element: Element | undefined, report: Report): RoadLink | undefined {
  if (!element) return undefined;
  const elementId = text(element, "elementId");
  if (elementId === undefined) {
    report("incomplete-link", element.line, `its ${element.name} has no elementId, so it leads nowhere`);
    return undefined;
  }
  const elementType = text(element, "elementType") === "junction" ? "junction" : "road";
  const contactPoint = readContactPoint(element);
  if (elementType === "road" && !contactPoint) {
    report(
      "incomplete-link",
      element.line,
      `its ${element.name} has no contactPoint, so the nearer end is used`,
    );
  }
  return withSource(element, { elementType, elementId, contactPoint });
}

function readConnection(element: Element): Connection {
  return withSource(element, {
    incomingRoad: text(element, "incomingRoad"),
    connectingRoad: text(element, "connectingRoad") ?? text(element, "linkedRoad"),
    contactPoint: readContactPoint(element),
    laneLinks: children(element, "laneLink").map((link) => ({
      from: number(link, "from"),
      to: number(link, "to"),
    })),
  });
}

function readContactPoint(element: Element): ContactPoint | undefined {
  const written = text(element, "contactPoint");
  return written === "start" || written === "end" ? written : undefined;
}
