import { laneUse } from "../laneTypes";
import type { Direction, Lane, LaneSection, MarkLine, Road, RoadMark } from "../network";
import {
  BrokenElement,
  child,
  cubics,
  inOrder,
  number,
  optionalNumber,
  readAll,
  text,
  type Element,
  type Report,
} from "./element";

const MOST_LANES_ON_A_SIDE = 200;
const SIDES = ["left", "right"] as const;

export function readSections(lanes: Element | undefined, road: Road, report: Report): LaneSection[] {
  const starts = inOrder(
    readAll(lanes, "laneSection", (element) => ({ element, s: number(element, "s", 0) })),
  );
  if (starts.length === 0) throw new BrokenElement(road, "it has no <laneSection>");
  const sections: LaneSection[] = [];
  for (const [index, { element, s }] of starts.entries()) {
    const end = Math.max(s, Math.min(starts[index + 1]?.s ?? Infinity, road.length));
    const centerMarks = readMarks(child(child(element, "center"), "lane"), s);
    const sectionLanes: Lane[] = [];
    const section = { line: element.line, index, s, end, lanes: sectionLanes, centerMarks };
    for (const name of SIDES) {
      const side = child(element, name);
      if (side) sectionLanes.push(...readSide(side, road, section, report));
      else if (text(element, "singleSide") === "true")
        sectionLanes.push(...continueSide(sections.at(-1), section, name === "left" ? 1 : -1));
      // A side runs from the centre outwards, and a section from left to right.
      if (name === "left") sectionLanes.reverse();
    }
    sections.push(section);
  }
  return sections;
}

/** From the centre outwards. */
function readSide(side: Element, road: Road, section: LaneSection, report: Report): Lane[] {
  const numbered = readAll(side, "lane", (element) => ({ element, id: number(element, "id") }));
  if (numbered.length > MOST_LANES_ON_A_SIDE) {
    throw new BrokenElement(side, `it has more than ${MOST_LANES_ON_A_SIDE} lanes on one side`);
  }
  const lanes: Lane[] = [];
  for (const { element, id } of numbered.toSorted((a, b) => Math.abs(a.id) - Math.abs(b.id))) {
    const inner = lanes.at(-1);
    if (!Number.isInteger(id) || id === inner?.id || Math.sign(id) !== (side.name === "left" ? 1 : -1)) {
      throw new BrokenElement(element, `lane id ${id} is used twice, or does not belong on the ${side.name}`);
    }
    if (Math.abs(id - (inner?.id ?? 0)) !== 1)
      report("lane-ids", element.line, `the lane ids skip from ${inner?.id ?? 0} to ${id}`);
    const lane = readLane(element, { road, section, inner, id });
    if (!laneUse(lane.type))
      report("unknown-lane-type", element.line, `lane ${id} has the unknown type "${lane.type}"`);
    lanes.push(lane);
  }
  return lanes;
}

/** A single-sided section leaves the lanes of its other side running on. */
function continueSide(previous: LaneSection | undefined, section: LaneSection, side: 1 | -1): Lane[] {
  const running = previous?.lanes.filter((lane) => Math.sign(lane.id) === side) ?? [];
  const lanes: Lane[] = [];
  for (const lane of running.sort((a, b) => Math.abs(a.id) - Math.abs(b.id))) {
    lanes.push({ ...lane, section, inner: lanes.at(-1), predecessors: [lane.id] });
    // Its own successors belong to where it really ends.
    Object.assign(lane, { successors: [lane.id] });
  }
  return lanes;
}

function readLane(
  element: Element,
  { road, section, inner, id }: Pick<Lane, "road" | "section" | "inner" | "id">,
): Lane {
  const type = text(element, "type") ?? "none";
  const link = child(element, "link");
  const stated = text(element, "direction");
  const byRule: Direction = id < 0 === (road.rule === "RHT") ? 1 : -1;
  return {
    road,
    section,
    inner,
    line: element.line,
    id,
    type,
    direction: stated === "reversed" ? (-byRule as Direction) : byRule,
    twoWay: type === "bidirectional" || stated === "both",
    widths: cubics(element, "width", "sOffset", section.s),
    borders: cubics(element, "border", "sOffset", section.s),
    marks: readMarks(element, section.s),
    predecessors: linkedIds(link, "predecessor"),
    successors: linkedIds(link, "successor"),
  };
}

function linkedIds(link: Element | undefined, name: string): readonly number[] {
  // Without an id, a link leads to the centre lane, which is nowhere.
  return readAll(link, name, (element) => number(element, "id", 0));
}

function readMarks(lane: Element | undefined, sectionStart: number): readonly RoadMark[] {
  return inOrder(readAll(lane, "roadMark", (element) => readMark(element, sectionStart)));
}

function readMark(element: Element, sectionStart: number): RoadMark {
  const s = sectionStart + number(element, "sOffset", 0);
  const repeated = readAll(child(element, "type"), "line", (line) =>
    readLine(line, s, number(line, "space", 0)),
  );
  const single = readAll(child(element, "explicit"), "line", (line) => readLine(line, s, undefined));
  return {
    s,
    type: text(element, "type") ?? "none",
    color: text(element, "color") ?? "standard",
    bold: text(element, "weight") === "bold",
    width: optionalNumber(element, "width"),
    lines: single.length === 0 ? repeated : [...repeated, ...single],
    sway: cubics(element, "sway", "ds", s),
  };
}

function readLine(element: Element, markStart: number, space: number | undefined): MarkLine {
  return {
    s: markStart + number(element, "sOffset", 0),
    length: number(element, "length", 0),
    space,
    tOffset: number(element, "tOffset", 0),
    width: optionalNumber(element, "width"),
    color: text(element, "color"),
  };
}
