import { tag } from "../../../xml/tag";
import type { Unreadable } from "../../model/part";
import type { LanePosition, RoadPosition, WorldPosition } from "../../model/position";
import type { ElementReader } from "../../read/elementReader";
import { readStochastics } from "../../read/stochastics";
import { lanePosition, roadPosition, worldPosition } from "../../tags/positions";
import { amount, attribute, size, type AttributeField } from "../field";
import { unreadable } from "../kind";
import { plain } from "../quantity";
import { orientationFields, readOrientation, tiltFields, type PositionKind } from "./positionKind";

const ROAD = attribute("roadId", "Road", { refers: "road" });
const ALONG = size("s", "Along (s)", "distance");
const ACROSS = amount("t", "Across (t)", "distance");
const OFFSET = amount("offset", "Off centre", "distance", { unset: "0" });

export const lane: PositionKind<LanePosition> = {
  label: "In a lane",
  group: "Fixed",
  element: "LanePosition",
  summarizes: "lane",
  openpassUses: ["start"],
  read: (position) => ({
    node: position.node,
    kind: "lane",
    road: position.text("roadId").trim(),
    lane: position.integer("laneId"),
    s: position.number("s"),
    offset: position.number("offset", 0),
    orientation: readOrientation(position),
    stochastics: readStochastics(position, ["s", "offset"]),
  }),
  summarize: (position, format) =>
    `road ${position.road}, lane ${plain(position.lane)}, s ${format(position.s, "distance")}`,
  fields: (position) => [
    ROAD,
    attribute("laneId", "Lane", { refers: "lane" }),
    ALONG,
    { control: "stochastics", label: "Vary s", selector: "s", mean: ALONG, spread: 5 },
    OFFSET,
    { control: "stochastics", label: "Vary offset", selector: "offset", mean: OFFSET, spread: 0.2 },
    ...orientationFields(position),
  ],
  create: ({ ahead }) => lanePosition({ ...ahead(0), relativeHeading: ahead(0).turn.inLane }),
};

/** openPASS reads just the sign of a waypoint's t. */
function directionField(position: ElementReader): AttributeField {
  const t = position.number("t");
  const written = position.element.attributes.t?.trim() ?? "0";
  const [along, against] = t > 0 ? [String(-t), written] : [written, String(-t || 1)];
  const words = { [along]: "Towards growing s", [against]: "Towards falling s" };
  return attribute("t", "Direction", { choices: [along, against], words });
}

export const road: PositionKind<RoadPosition> = {
  label: "On a road",
  group: "Fixed",
  element: "RoadPosition",
  summarizes: "road",
  openpassUses: ["zone", "waypoint"],
  read: (position) => ({
    node: position.node,
    kind: "road",
    road: position.text("roadId").trim(),
    // The openPASS guide leaves a waypoint's `s` out.
    s: position.number("s", position.isOpenPass ? 0 : undefined),
    t: position.number("t"),
    orientation: readOrientation(position),
  }),
  summarize: (position, format) => `road ${position.road}, s ${format(position.s, "distance")}`,
  fields: (position, use) => {
    if (!position.isOpenPass) return [ROAD, ALONG, ACROSS, ...orientationFields(position)];
    // openPASS ignores a zone's t, and a waypoint's s.
    return use === "waypoint" ? [ROAD, directionField(position), { ...ALONG, rare: true }] : [ROAD, ALONG];
  },
  create: ({ ahead, dialect }) => {
    const spot = ahead(0);
    const turns = dialect.target === "standard" && spot.turn.onRoad !== 0;
    return {
      ...roadPosition(spot),
      content: turns ? [tag("Orientation", { type: "relative", h: spot.turn.onRoad })] : [],
    };
  },
};

export const world: PositionKind<WorldPosition> = {
  label: "World coordinates",
  group: "Fixed",
  element: "WorldPosition",
  summarizes: "world",
  openpassUses: ["start", "vertex", "destination"],
  read: (position) => ({
    node: position.node,
    kind: "world",
    x: position.number("x"),
    y: position.number("y"),
    heading: position.optionalNumber("h"),
  }),
  summarize: ({ x, y }, format) => `x ${format(x, "distance")}, y ${format(y, "distance")}`,
  fields: () => [
    amount("x", "x", "distance"),
    amount("y", "y", "distance"),
    amount("h", "Heading", "angle", { unset: "not set" }),
    amount("z", "z", "distance", { rare: true, unset: "0" }),
    ...tiltFields(),
  ],
  create: ({ ahead }) => worldPosition(ahead(0)),
};

/** Known, so that it can be edited, but never offered. */
export const geographic: PositionKind<Unreadable> = {
  label: "Geographic",
  group: "Fixed",
  element: "GeoPosition",
  read: (position) => {
    const message = "The preview cannot place geographic positions. Use a lane or world position to see it.";
    position.report("warning", "geographic-position", message);
    return unreadable(position);
  },
  summarize: () => "geographic position",
  fields: () => [{ control: "generic", label: "Position" }],
  create: () => tag("GeoPosition", { latitude: 0, longitude: 0 }),
};
