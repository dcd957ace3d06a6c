import { offsetPose, type Pose } from "../../geometry/vector";
import { carriageway, drivingLanes, EDGE_STRIP, HARD_SHOULDER } from "./crossSections";
import {
  junctionElement,
  ORIGIN,
  roadElement,
  type LanePlan,
  type RoadPlan,
  type SectionPlan,
} from "./elements";
import { defineTemplate, laneCount, laneWidth, length, radius, type RoadSettings } from "./template";

const ID = { before: 1, after: 2, ramp: 3, throughConnector: 101, rampConnector: 102, junction: 100 };
const RAMP_ANGLE = 0.5;
const RAMP_STRAIGHT = 80;
const ACCELERATION_LANE = 190;
const TAPER = 60;

export const onRamp = defineTemplate(
  {
    id: "on-ramp",
    label: "Motorway with on-ramp",
    description: "A ramp joins from the right, with an acceleration lane",
    settings: [
      laneCount("Lanes", 2, 6),
      laneWidth(3.75),
      length("Length", 1500, 500, 50_000),
      radius("Ramp radius", 150, 40, 500),
    ],
  },
  (settings) => {
    const connectors = [throughConnector(settings), rampConnector(settings)];
    const roads = [before(settings), after(settings), ramp(settings), ...connectors];
    return [roads.map(roadElement), junctionElement(ID.junction, "Merge", connectors)];
  },
);

/** The junction spans the wedge in which the ramp takes the hard shoulder's place. */
function wedgeOf(settings: RoadSettings): { start: number; end: number; angle: number } {
  const angle = Math.acos(1 - HARD_SHOULDER.width / settings.radius);
  const start = Math.round(settings.length / 5);
  return { start, end: start + settings.radius * Math.sin(angle), angle };
}

/** The ramp's left edge, `angle` radians before it runs parallel to the motorway. */
function rampPose(settings: RoadSettings, angle: number): Pose {
  return {
    x: wedgeOf(settings).end - settings.radius * Math.sin(angle),
    y: -settings.lanes * settings.laneWidth - settings.radius * (1 - Math.cos(angle)),
    heading: angle,
  };
}

function linkedThrough(lanes: readonly LanePlan[]): LanePlan[] {
  return lanes.map((lane, index) => ({ ...lane, predecessor: -(index + 1), successor: -(index + 1) }));
}

function before(settings: RoadSettings): RoadPlan {
  return {
    id: ID.before,
    name: "Motorway before the ramp",
    type: "motorway",
    successor: { junction: ID.junction },
    start: ORIGIN,
    pieces: [{ length: wedgeOf(settings).start }],
    sections: [carriageway([...drivingLanes(settings, "solid"), HARD_SHOULDER])],
  };
}

function after(settings: RoadSettings): RoadPlan {
  const { end } = wedgeOf(settings);
  const width = settings.laneWidth;
  const [entry, shoulder] = [-(settings.lanes + 1), -(settings.lanes + 2)];
  const closing = { a: width, b: 0, c: (-3 * width) / TAPER ** 2, d: (2 * width) / TAPER ** 3 };
  const through = linkedThrough(drivingLanes(settings, "broken"));
  const section = (s: number, right: LanePlan[], links: Partial<LanePlan>): SectionPlan => ({
    ...carriageway(right, s),
    left: [{ ...EDGE_STRIP, ...links }],
  });
  return {
    id: ID.after,
    name: "Motorway after the ramp",
    type: "motorway",
    predecessor: { junction: ID.junction },
    start: { ...ORIGIN, x: end },
    pieces: [{ length: settings.length - end }],
    sections: [
      section(
        0,
        [
          ...through.map((lane) => ({ ...lane, predecessor: undefined })),
          { type: "entry", width, mark: "solid", successor: entry },
          { ...HARD_SHOULDER, successor: shoulder },
        ],
        { successor: 1 },
      ),
      section(
        ACCELERATION_LANE,
        [
          ...through,
          { type: "entry", width: closing, mark: "solid", predecessor: entry },
          { ...HARD_SHOULDER, predecessor: shoulder, successor: entry },
        ],
        { predecessor: 1, successor: 1 },
      ),
      section(
        ACCELERATION_LANE + TAPER,
        [
          ...linkedThrough(drivingLanes(settings, "solid")).map((lane) => ({
            ...lane,
            successor: undefined,
          })),
          { ...HARD_SHOULDER, predecessor: shoulder },
        ],
        { predecessor: 1 },
      ),
    ],
  };
}

function rampLane(settings: RoadSettings): LanePlan {
  return { type: "onRamp", width: settings.laneWidth, mark: "solid" };
}

function ramp(settings: RoadSettings): RoadPlan {
  const turn = RAMP_ANGLE - wedgeOf(settings).angle;
  return {
    id: ID.ramp,
    name: "On-ramp",
    type: "motorway",
    successor: { junction: ID.junction },
    start: offsetPose(rampPose(settings, RAMP_ANGLE), -RAMP_STRAIGHT, 0),
    pieces: [{ length: RAMP_STRAIGHT }, { length: turn * settings.radius, curvature: -1 / settings.radius }],
    sections: [{ s: 0, left: [], centerMark: "solid", right: [rampLane(settings), HARD_SHOULDER] }],
  };
}

function throughConnector(settings: RoadSettings): RoadPlan {
  const { start, end } = wedgeOf(settings);
  const [span, a] = [end - start, HARD_SHOULDER.width];
  const wedge: LanePlan = { ...HARD_SHOULDER, width: { a, b: (-2 * a) / span, c: a / span ** 2, d: 0 } };
  return {
    id: ID.throughConnector,
    name: "Motorway past the ramp",
    type: "motorway",
    junction: ID.junction,
    predecessor: { road: ID.before, contactPoint: "end" },
    successor: { road: ID.after, contactPoint: "start" },
    start: { ...ORIGIN, x: start },
    pieces: [{ length: span }],
    sections: [carriageway([...linkedThrough(drivingLanes(settings, "solid")), wedge])],
  };
}

function rampConnector(settings: RoadSettings): RoadPlan {
  const { angle } = wedgeOf(settings);
  const right = [
    { ...rampLane(settings), predecessor: -1, successor: -(settings.lanes + 1) },
    { ...HARD_SHOULDER, predecessor: -2, successor: -(settings.lanes + 2) },
  ];
  return {
    id: ID.rampConnector,
    name: "Ramp to motorway",
    type: "motorway",
    junction: ID.junction,
    predecessor: { road: ID.ramp, contactPoint: "end" },
    successor: { road: ID.after, contactPoint: "start" },
    start: rampPose(settings, angle),
    pieces: [{ length: angle * settings.radius, curvature: -1 / settings.radius }],
    sections: [{ s: 0, left: [], centerMark: "solid", right }],
  };
}
