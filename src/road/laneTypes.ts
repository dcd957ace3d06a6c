import type { Lane } from "./network";

/** What a lane is for, which decides how it is drawn and who is placed on it. */
type LaneUse =
  | "traffic"
  | "shoulder"
  | "parking"
  | "restricted"
  | "transit"
  | "cycling"
  | "walking"
  | "curb"
  | "verge"
  | "unused";

const TYPES_BY_USE: Record<LaneUse, readonly string[]> = {
  traffic: [
    "driving",
    "entry",
    "exit",
    "onRamp",
    "offRamp",
    "connectingRamp",
    "bidirectional",
    "slipLane",
    "mwyEntry",
    "mwyExit",
  ],
  shoulder: ["shoulder", "stop", "border"],
  parking: ["parking"],
  restricted: ["restricted", "roadWorks", "special1", "special2", "special3"],
  transit: ["bus", "taxi", "HOV", "tram", "rail"],
  cycling: ["biking", "shared"],
  walking: ["sidewalk", "walking"],
  curb: ["curb"],
  verge: ["median"],
  unused: ["none"],
};

const USE_BY_TYPE = new Map(
  Object.entries(TYPES_BY_USE).flatMap(([use, types]) => types.map((type) => [type, use as LaneUse])),
);

/** Undefined for a type that no version of OpenDRIVE has. */
export function laneUse(type: string): LaneUse | undefined {
  return USE_BY_TYPE.get(type);
}

export function isDrivable(lane: Lane): boolean {
  return laneUse(lane.type) === "traffic";
}

/** Where a pedestrian may be: on a sidewalk or on the carriageway. */
export function isWalkable(lane: Lane): boolean {
  return isDrivable(lane) || laneUse(lane.type) === "walking";
}
