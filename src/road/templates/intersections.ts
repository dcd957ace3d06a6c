import { normalizeAngle } from "../../geometry/angle";
import { offsetPose, type Pose } from "../../geometry/vector";
import { tag, type Content, type Tag } from "../../xml/tag";
import { drivingLanes, twoWay } from "./crossSections";
import { junctionElement, roadElement, type LanePlan, type RoadPlan } from "./elements";
import { defineTemplate, laneCount, laneWidth, length, radius, type RoadSettings } from "./template";

/** A street that runs towards the junction, so its right lanes arrive and its left lanes leave. */
interface Arm {
  readonly id: number;
  readonly name: string;
  readonly heading: number;
}

const JUNCTION = 100;
const SIDEWALK: LanePlan = { type: "sidewalk", width: 2.5, mark: "none" };
const CROSSWALK = { before: 1, length: 4 };
const WEST: Arm = { id: 1, name: "West", heading: 0 };
const SOUTH: Arm = { id: 2, name: "South", heading: Math.PI / 2 };
const EAST: Arm = { id: 3, name: "East", heading: Math.PI };
const NORTH: Arm = { id: 4, name: "North", heading: -Math.PI / 2 };
const SETTINGS = [
  laneCount("Lanes each way", 1, 3),
  laneWidth(3.5),
  length("Each street", 150, 20, 5000),
  radius("Corner radius", 8, 4, 12),
];

export const tJunction = defineTemplate(
  {
    id: "t-junction",
    label: "T-junction",
    description: "Three town streets with sidewalks and crosswalks",
    settings: SETTINGS,
  },
  (settings) => intersection(settings, [WEST, SOUTH, EAST]),
);

export const crossroads = defineTemplate(
  {
    id: "crossroads",
    label: "Crossroads",
    description: "Four town streets with sidewalks and crosswalks",
    settings: SETTINGS,
  },
  (settings) => intersection(settings, [WEST, SOUTH, EAST, NORTH]),
);

function intersection(settings: RoadSettings, arms: readonly Arm[]): Content {
  const connectors = arms.flatMap((from) => {
    const turns = arms
      .filter((to) => to !== from)
      .map((to) => ({ to, turn: normalizeAngle(to.heading + Math.PI - from.heading) }));
    const rightmost = Math.min(...turns.map(({ turn }) => turn));
    // Straight on comes first, since simulators without a route take the first connection.
    return turns
      .sort((a, b) => Math.abs(a.turn) - Math.abs(b.turn) || a.turn - b.turn)
      .map(({ to, turn }) => connector(settings, { from, to, turn, hasSidewalk: turn === rightmost }));
  });
  const roads = [...arms.map((arm) => street(settings, arm)), ...connectors];
  return [roads.map(roadElement), junctionElement(JUNCTION, "Junction", connectors)];
}

/** From the junction's centre to where its streets end. */
function reach(settings: RoadSettings): number {
  return settings.lanes * settings.laneWidth + settings.radius;
}

function poseBeforeCenter({ heading }: Arm, metres: number): Pose {
  return offsetPose({ x: 0, y: 0, heading }, -metres, 0);
}

function street(settings: RoadSettings, arm: Arm): RoadPlan {
  return {
    id: arm.id,
    name: arm.name,
    type: "town",
    successor: { junction: JUNCTION },
    start: poseBeforeCenter(arm, reach(settings) + settings.length),
    pieces: [{ length: settings.length }],
    sections: [
      {
        ...twoWay(settings, "curb", SIDEWALK),
        centerMarkLength: settings.length - CROSSWALK.length - 2 * CROSSWALK.before,
      },
    ],
    objects: [crosswalk(settings, arm)],
  };
}

/** It has an outline but no size, since openPASS makes an obstacle of an object that has one. */
function crosswalk(settings: RoadSettings, arm: Arm): Tag {
  const end = settings.length - CROSSWALK.before;
  const start = end - CROSSWALK.length;
  const side = settings.lanes * settings.laneWidth;
  const corner = (s: number, t: number): Tag => tag("cornerRoad", { s, t, dz: 0, height: 0 });
  return tag(
    "object",
    {
      type: "crosswalk",
      name: "Crosswalk",
      id: arm.id,
      s: (start + end) / 2,
      t: 0,
      zOffset: 0,
      orientation: "none",
    },
    tag("outline", {}, corner(start, -side), corner(end, -side), corner(end, side), corner(start, side)),
  );
}

interface Movement {
  readonly from: Arm;
  readonly to: Arm;
  readonly turn: number;
  readonly hasSidewalk: boolean;
}

function connector(settings: RoadSettings, { from, to, turn, hasSidewalk }: Movement): RoadPlan {
  const size = reach(settings);
  const isStraight = Math.abs(turn) < 1;
  const lanes = hasSidewalk
    ? [...drivingLanes(settings, "curb", "none"), SIDEWALK]
    : drivingLanes(settings, "none", "none");
  const right = lanes.map((lane, index) => ({ ...lane, predecessor: -(index + 1), successor: index + 1 }));
  return {
    id: JUNCTION + 10 * from.id + to.id,
    name: `${from.name} to ${to.name.toLowerCase()}`,
    type: "town",
    junction: JUNCTION,
    predecessor: { road: from.id, contactPoint: "end" },
    successor: { road: to.id, contactPoint: "end" },
    start: poseBeforeCenter(from, size),
    pieces: [
      isStraight
        ? { length: 2 * size }
        : { length: Math.abs(turn) * size, curvature: Math.sign(turn) / size },
    ],
    sections: [{ s: 0, left: [], centerMark: "none", right }],
  };
}
