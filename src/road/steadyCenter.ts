import { valueAt, type PiecewiseCubic } from "../geometry/cubic";
import { memoize } from "../support/memoize";
import { laneCenter } from "./lanes";
import type { Lane } from "./network";

/**
 * The t of a lane's middle where that is the same all along, and else NaN. Most lanes run parallel to the
 * reference line, and every entity asks for their middle on every step.
 */
export const steadyCenterOf = memoize((lane: Lane): number => {
  const { road, section } = lane;
  const isSteady = (pieces: PiecewiseCubic): boolean =>
    pieces.every(
      ({ s, a, b, c, d }) =>
        s > section.end ||
        (b === 0 && c === 0 && d === 0 && (s <= section.s || a === valueAt(pieces, section.s))),
    );
  const hasSteadyLanes = section.lanes.every(({ widths, borders }) => isSteady(widths) && isSteady(borders));
  return hasSteadyLanes && isSteady(road.laneOffset) ? laneCenter(lane, section.s) : NaN;
});
