import { boundsOf } from "../../geometry/bounds";
import { distance, headingBetween, offsetPose, toLocal, type Vector } from "../../geometry/vector";
import type { ObjectMarking, Signal } from "../furniture";
import { innerEdge, outerEdge, sectionAt } from "../lanes";
import { isDrivable } from "../laneTypes";
import type { Lane, Road } from "../network";
import { roadPose } from "../referenceLine";
import { signalKind } from "../signalKinds";
import type { Footprint } from "./footprints";
import type { Stroke } from "./markStrokes";
import { dashesIn, partOfLine, type LinePoint } from "./stations";

const STRIPE = 0.5;
const LINE_WIDTH = { parking: 0.12, stop: 0.5, crosswalk: 4 };
/** The corners of each side, as `boxCorners` orders them. */
const SIDES = new Map([
  ["left", [0, 1]],
  ["rear", [1, 2]],
  ["right", [2, 3]],
  ["front", [3, 0]],
]);

/** What an object paints on the ground: its own markings, or else what is usual for its type. */
export function objectPaint(footprint: Footprint): Stroke[] {
  const { object, points } = footprint;
  if (object.markings.length > 0) return object.markings.map((marking) => markingStroke(footprint, marking));
  if (object.type === "crosswalk") return zebraOver(points);
  if (object.type !== "parkingSpace") return [];
  return [{ color: "white", width: LINE_WIDTH.parking, pieces: [[...points, ...points.slice(0, 1)]] }];
}

/** Some signals are paint across the lanes for which they hold. */
export function signalPaint(road: Road, signal: Signal): Stroke[] {
  const kind = signalKind(signal);
  if (kind !== "stopLine" && kind !== "waitLine" && kind !== "crosswalk") return [];
  const lanes = sectionAt(road, signal.s).lanes.filter(
    (lane) => isDrivable(lane) && (kind === "crosswalk" || holdsFor(signal, lane)),
  );
  const edges = lanes.flatMap((lane) => [innerEdge(lane, signal.s), outerEdge(lane, signal.s)]);
  if (edges.length === 0) return [];
  const width = kind === "crosswalk" ? signal.value || LINE_WIDTH.crosswalk : LINE_WIDTH.stop;
  // A crosswalk starts at its s, and extends the way that it faces.
  const s = kind === "crosswalk" ? signal.s + (signal.orientation === "-" ? -width : width) / 2 : signal.s;
  const across = [roadPose(road, s, Math.min(...edges)), roadPose(road, s, Math.max(...edges))];
  return [{ color: "white", width, pieces: kind === "stopLine" ? [across] : stripes(across) }];
}

function holdsFor({ validity, orientation }: Signal, lane: Lane): boolean {
  const stated = validity.filter(({ fromLane, toLane }) => fromLane !== 0 || toLane !== 0);
  if (stated.length > 0)
    return stated.some(({ fromLane, toLane }) => (lane.id - fromLane) * (lane.id - toLane) <= 0);
  return orientation !== (lane.direction === 1 ? "-" : "+");
}

function markingStroke({ points, outline }: Footprint, marking: ObjectMarking): Stroke {
  const indices =
    marking.cornerIds.length > 0
      ? marking.cornerIds.map((id) => outline?.corners.findIndex((corner) => corner.id === id) ?? -1)
      : (SIDES.get(marking.side ?? "") ?? []);
  const corners = indices.flatMap((index) => points[index] ?? []);
  const pieces =
    marking.spaceLength > 0 ? dashed(corners, 0, marking.lineLength, marking.spaceLength) : [corners];
  return { color: marking.color, width: marking.width || LINE_WIDTH.parking, pieces };
}

/** People walk along a crosswalk's longest side, and its stripes lie across their way. */
function zebraOver(points: readonly Vector[]): Stroke[] {
  const sides = points.map((from, index) => ({ from, to: points[(index + 1) % points.length] ?? from }));
  const [longest] = sides.sort((a, b) => distance(b.from, b.to) - distance(a.from, a.to));
  if (!longest) return [];
  const frame = { ...longest.from, heading: headingBetween(longest.from, longest.to) };
  const { minX, maxX, minY, maxY } = boundsOf(points.map((point) => toLocal(frame, point)));
  const way = [minX, maxX].map((x) => offsetPose(frame, x, (minY + maxY) / 2));
  return [{ color: "white", width: maxY - minY, pieces: stripes(way) }];
}

/** Centred, so that both ends look alike. */
function stripes(line: readonly Vector[]): Vector[][] {
  const length = measured(line).at(-1)?.s ?? 0;
  return dashed(line, ((length + STRIPE) % (2 * STRIPE)) / 2, STRIPE, STRIPE);
}

function dashed(points: readonly Vector[], origin: number, length: number, space: number): Vector[][] {
  const line = measured(points);
  return dashesIn({ s: 0, end: line.at(-1)?.s ?? 0 }, origin, length, space).map((dash) =>
    partOfLine(line, dash),
  );
}

function measured(points: readonly Vector[]): LinePoint[] {
  let s = 0;
  return points.map((point, index) => {
    s += distance(points[index - 1] ?? point, point);
    return { x: point.x, y: point.y, s };
  });
}
