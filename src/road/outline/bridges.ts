import { interpolate } from "../../geometry/scalar";
import { memoize } from "../../support/memoize";
import { roadEdge } from "../lanes";
import { locateAll } from "../locate";
import type { RoadNetwork } from "../network";
import { elevationAt, roadPose } from "../referenceLine";
import type { RoadPoint } from "../roadPath";
import { spatialIndex, stretchesIn, type Stretch } from "../spatialIndex";
import type { Range } from "./stations";

/** A stretch of road that passes over another. */
export interface Crossing extends Range {
  readonly below: RoadPoint;
}

/** In metres. Roads that overlap with less between them meet at grade. */
const CLEARANCE = 2;
const PROBE_SPACING = 2.5;

/** One crossing for each road that runs under the stretch. */
export function crossingsOf(network: RoadNetwork, stretch: Stretch): Crossing[] {
  const { road, s, end } = stretch;
  const headroom = Math.max(elevationAt(road, s), elevationAt(road, end)) - CLEARANCE;
  const mayLieBelow = (other: Stretch): boolean => lowestOf(other) < headroom && !adjoin(stretch, other);
  if (headroom <= groundLevel(network) || !stretchesIn(network, stretch.bounds).some(mayLieBelow)) return [];
  const crossings: Crossing[] = [];
  const probes = Math.ceil((end - s) / PROBE_SPACING);
  for (let probe = 0; probe <= probes; probe++) {
    const at = interpolate(s, end, probe / probes);
    const points = [0, 0.5, 1].map((across) =>
      roadPose(road, at, interpolate(roadEdge(road, at, -1), roadEdge(road, at, 1), across)),
    );
    for (const below of points.flatMap((point) => locateAll(network, point))) {
      const isNew = !crossings.some((known) => known.below.road === below.road);
      if (isNew && elevationAt(below.road, below.s) < elevationAt(road, at) - CLEARANCE)
        crossings.push({ s, end, below });
    }
  }
  return crossings;
}

const groundLevel = memoize((network: RoadNetwork) =>
  spatialIndex(network).stretches.reduce((lowest, stretch) => Math.min(lowest, lowestOf(stretch)), Infinity),
);

function lowestOf({ road, s, end }: Stretch): number {
  return Math.min(elevationAt(road, s), elevationAt(road, end));
}

function adjoin(a: Stretch, b: Stretch): boolean {
  return a.road === b.road && a.s <= b.end && b.s <= a.end;
}
