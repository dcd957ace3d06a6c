import Flatbush from "flatbush";
import { boundsOf, type Bounds } from "../../geometry/bounds";
import { clamp } from "../../geometry/scalar";
import type { Vector } from "../../geometry/vector";
import { memoize } from "../../support/memoize";
import type { Signal } from "../furniture";
import type { Road, RoadNetwork } from "../network";
import { elevationAt, roadPose } from "../referenceLine";
import { stretchesOf, type Stretch } from "../spatialIndex";
import { apronOf } from "./aprons";
import { crossingsOf, type Crossing } from "./bridges";
import { footprintsIn, type Footprint } from "./footprints";
import type { Range } from "./stations";

/** A part of a road with all that stands on it: the unit in which a map is culled and drawn. */
export interface Patch extends Range {
  readonly road: Road;
  readonly bounds: Bounds;
  readonly footprints: readonly Footprint[];
  readonly signals: readonly Signal[];
  /** Asphalt that belongs to its junction, but to no lane. */
  readonly apron: readonly (readonly Vector[])[];
  /** Where it passes over another road. */
  readonly crossings: readonly Crossing[];
}

interface PatchIndex {
  /** The patches that reach into the bounds, in layers from the ground up. */
  readonly layersIn: (bounds: Bounds) => Patch[][];
}

const PATCH_LENGTH = 80;

export const patchIndex = memoize((network: RoadNetwork): PatchIndex => {
  const patchesOfRoad = patchesOf(network);
  const patches = [...network.roads.values()].flatMap(patchesOfRoad);
  if (patches.length === 0) return { layersIn: () => [] };
  const tree = new Flatbush(patches.length);
  for (const { bounds } of patches) tree.add(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
  tree.finish();
  const levels = levelsOf(patches, patchesOfRoad);
  return {
    layersIn({ minX, minY, maxX, maxY }) {
      const layers: Patch[][] = [];
      // In the file's order, so that neighbouring views agree on what lies on top.
      for (const index of tree.search(minX, minY, maxX, maxY).sort((a, b) => a - b)) {
        const patch = patches[index];
        if (patch) (layers[levels.get(patch) ?? 0] ??= []).push(patch);
      }
      return layers.filter(Boolean);
    },
  };
});

export const patchesOf = memoize((network: RoadNetwork) =>
  memoize((road: Road): readonly Patch[] => {
    const groups: [Stretch, ...Stretch[]][] = [];
    for (const stretch of stretchesOf(road)) {
      const group = groups.at(-1);
      if (group && stretch.end - group[0].s <= PATCH_LENGTH) group.push(stretch);
      else groups.push([stretch]);
    }
    return groups.map((group) => createPatch(network, group));
  }),
);

function createPatch(network: RoadNetwork, stretches: readonly [Stretch, ...Stretch[]]): Patch {
  const { road, s } = stretches[0];
  const { end } = stretches.at(-1) ?? stretches[0];
  const footprints = footprintsIn(road, { s, end });
  const signals = road.signals.filter((signal) => {
    const at = clamp(signal.s, 0, road.length - 1e-6);
    return at >= s && at < end;
  });
  const apron = s === 0 ? apronOf(network, road) : [];
  const bounds = boundsOf([
    ...apron.flat(),
    ...stretches.flatMap((stretch) => extremesOf(stretch.bounds)),
    ...footprints.flatMap((footprint) => footprint.points),
    ...signals.map((signal) => roadPose(road, signal.s, signal.t)),
  ]);
  const crossings = stretches.flatMap((stretch) => crossingsOf(network, stretch));
  return { road, s, end, bounds, footprints, signals, apron, crossings };
}

function extremesOf({ minX, minY, maxX, maxY }: Bounds): Vector[] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ];
}

/** A bridge lies one level above the highest patch that it crosses. */
function levelsOf(
  patches: readonly Patch[],
  patchesOfRoad: (road: Road) => readonly Patch[],
): Map<Patch, number> {
  const bridges = patches.flatMap((patch) =>
    patch.crossings.map(({ s, below }) => ({ patch, below, height: elevationAt(patch.road, s) })),
  );
  const levels = new Map<Patch, number>();
  for (const { patch, below } of bridges.sort((a, b) => a.height - b.height)) {
    const under = patchesOfRoad(below.road).find(({ end }) => end >= below.s);
    levels.set(patch, Math.max(levels.get(patch) ?? 0, 1 + ((under && levels.get(under)) ?? 0)));
  }
  return levels;
}
