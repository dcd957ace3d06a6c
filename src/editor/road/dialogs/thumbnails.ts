import { type Bounds, boundsOf } from "../../../geometry/bounds";
import { roadEdge } from "../../../road/lanes";
import type { RoadNetwork } from "../../../road/network";
import { readRoadNetwork } from "../../../road/read/readRoadNetwork";
import { roadPose } from "../../../road/referenceLine";
import type { RoadSettings, RoadTemplate } from "../../../road/templates/template";
import { memoize } from "../../../support/memoize";

interface Framing {
  /** Tighter than usual, so that the road's shape and its lanes fit into one small picture. */
  readonly settings?: Partial<RoadSettings>;
  readonly bounds: Bounds;
}

const CLOSE_UP = { s: 30, radius: 10 };
const FRAMINGS: Readonly<Record<string, Framing>> = {
  motorway: { bounds: { minX: 102, maxX: 162, minY: -14, maxY: 1 } },
  bend: { settings: { length: 60, radius: 30 }, bounds: { minX: 48, maxX: 112, minY: -9, maxY: 36 } },
  "country-road": {
    settings: { length: 200, radius: 36 },
    bounds: { minX: 66, maxX: 130, minY: -4, maxY: 15 },
  },
  "on-ramp": { settings: { radius: 60 }, bounds: { minX: 272, maxX: 348, minY: -28, maxY: 2 } },
  "t-junction": { bounds: { minX: -32, maxX: 32, minY: -25, maxY: 9 } },
  crossroads: { bounds: { minX: -32, maxX: 32, minY: -20, maxY: 20 } },
};

export const thumbnailOf = memoize((template: RoadTemplate): { network: RoadNetwork; bounds?: Bounds } => {
  const framing = FRAMINGS[template.id];
  return {
    network: readRoadNetwork(template.write(framing?.settings), template.label),
    bounds: framing?.bounds,
  };
});

/** A few metres of the first road, at a scale that shows the number and width of its lanes. */
export function closeUpOf(network: RoadNetwork): Bounds | undefined {
  const [road] = network.roads.values();
  if (!road) return undefined;
  const s = Math.min(CLOSE_UP.s, road.length / 2);
  const [left, right] = [roadEdge(road, s, 1), roadEdge(road, s, -1)];
  return boundsOf([roadPose(road, s, (left + right) / 2)], Math.max(CLOSE_UP.radius, (left - right) / 2));
}
