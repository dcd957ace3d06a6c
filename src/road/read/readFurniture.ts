import type {
  Corner,
  ObjectMarking,
  Outline,
  Repeat,
  RoadObject,
  Signal,
  SignalController,
  Taper,
} from "../furniture";
import { child, children, number, optionalNumber, text, withSource, type Element } from "./element";

export function readObject(element: Element): RoadObject {
  const object = withSource(element, {
    id: text(element, "id") ?? "",
    name: text(element, "name") ?? "",
    type: text(element, "type") ?? "none",
    s: number(element, "s", 0),
    t: number(element, "t", 0),
    heading: number(element, "hdg", 0),
    length: number(element, "length", 0),
    width: number(element, "width", 0),
    radius: number(element, "radius", 0),
  });
  // OpenDRIVE 1.4 has one outline directly in the object; later versions group them.
  const outlines = [...children(element, "outline"), ...children(child(element, "outlines"), "outline")];
  const markings = [element, ...outlines].flatMap((parent) => children(child(parent, "markings"), "marking"));
  return Object.assign(object, {
    repeats: children(element, "repeat").map((repeat) => readRepeat(repeat, object)),
    outlines: outlines.map(readOutline),
    markings: markings.map(readMarking),
  });
}

function readRepeat(
  element: Element,
  object: Pick<RoadObject, "s" | "t" | "length" | "width" | "radius">,
): Repeat {
  const taper = (name: "t" | "length" | "width" | "radius"): Taper => {
    const start = number(element, `${name}Start`, object[name]);
    return [start, number(element, `${name}End`, start)];
  };
  return withSource(element, {
    s: number(element, "s", object.s),
    length: number(element, "length", 0),
    distance: number(element, "distance", 0),
    t: taper("t"),
    objectLength: taper("length"),
    objectWidth: taper("width"),
    radius: taper("radius"),
  });
}

function readOutline(element: Element): Outline {
  return {
    closed: text(element, "closed") !== "false",
    fillType: text(element, "fillType"),
    corners: element.children.flatMap(readCorner),
  };
}

function readCorner(element: Element): Corner[] {
  const id = text(element, "id");
  if (element.name === "cornerRoad")
    return [{ kind: "road", id, s: number(element, "s"), t: number(element, "t") }];
  if (element.name === "cornerLocal")
    return [{ kind: "local", id, u: number(element, "u"), v: number(element, "v") }];
  return [];
}

function readMarking(element: Element): ObjectMarking {
  return {
    side: text(element, "side"),
    cornerIds: children(element, "cornerReference").flatMap((corner) => text(corner, "id") ?? []),
    color: text(element, "color") ?? "standard",
    width: number(element, "width", 0),
    lineLength: number(element, "lineLength", 0),
    spaceLength: number(element, "spaceLength", 0),
  };
}

export function readSignal(element: Element): Signal {
  return withSource(element, {
    id: text(element, "id") ?? "",
    name: text(element, "name") ?? "",
    s: number(element, "s", 0),
    t: number(element, "t", 0),
    orientation: text(element, "orientation") ?? "none",
    dynamic: text(element, "dynamic") === "yes",
    country: text(element, "country") ?? "",
    type: text(element, "type") ?? "",
    subtype: text(element, "subtype") ?? "",
    value: optionalNumber(element, "value"),
    unit: text(element, "unit"),
    validity: children(element, "validity").map((validity) => ({
      fromLane: number(validity, "fromLane", 0),
      toLane: number(validity, "toLane", 0),
    })),
  });
}

export function readController(element: Element): SignalController {
  const signalIds = children(element, "control").flatMap((control) => text(control, "signalId") ?? []);
  return withSource(element, { id: text(element, "id") ?? "", signalIds });
}
