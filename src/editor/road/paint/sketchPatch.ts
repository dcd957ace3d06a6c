import { boundsOf } from "../../../geometry/bounds";
import type { Vector } from "../../../geometry/vector";
import { innerEdge, outerEdge, roadEdge, sectionAt, sectionsBetween } from "../../../road/lanes";
import { laneUse } from "../../../road/laneTypes";
import type { Lane, LaneSection, Road } from "../../../road/network";
import type { Footprint } from "../../../road/outline/footprints";
import { objectPaint, signalPaint } from "../../../road/outline/groundPaint";
import { markStrokes, type Stroke } from "../../../road/outline/markStrokes";
import type { Patch } from "../../../road/outline/patches";
import {
  bandAlong,
  lineAlong,
  stationAt,
  stationsIn,
  type Range,
  type Station,
} from "../../../road/outline/stations";
import type { Paint } from "./palette";
import { Sketch, type Shape } from "./sketch";

/** Pixels for each metre from which a kind of thing is drawn. */
const SHOWN_FROM = { objects: 0.5, marks: 1 };
/** In pixels: how far a chord may stray, and how far areas overlap so that no seam shows between them. */
const TOLERANCE = 0.12;
const BLEED = 0.35;
/** In pixels. */
const SMALLEST_OBJECT = 0.8;
/** In metres. Real maps leave gaps about this wide between roads. */
const SMALLEST_BLEED = 0.02;

const MARK_PAINTS = new Map<string, Paint>([
  ["curb", "curbLine"],
  ...(["edge", "grass", "yellow", "orange", "red", "blue", "green", "violet", "black"] as const).map(
    (paint) => [paint, paint] as const,
  ),
]);
const OBJECT_PAINTS = new Map<string, readonly [fill: Paint, edge: Paint]>([
  ["building", ["building", "buildingEdge"]],
  ["tree", ["plant", "plantEdge"]],
  ["vegetation", ["plant", "plantEdge"]],
  ["obstacle", ["obstacle", "obstacleEdge"]],
  ["trafficIsland", ["island", "structureEdge"]],
  ["roadMark", ["white", "white"]],
  ["patch", ["edge", "edge"]],
  ["roadSurface", ["edge", "edge"]],
]);
const ONLY_PAINTED = new Set(["crosswalk", "parkingSpace"]);

/** The shapes of a patch at `detail` pixels for each metre. */
export function sketchPatch(patch: Patch, detail: number, origin: Vector): Shape[] {
  const { road } = patch;
  const sketch = new Sketch(origin);
  const bleed = Math.max(BLEED / detail, SMALLEST_BLEED);
  for (const { section, stations } of sampled(road, patch, detail)) {
    const first = stations[0]?.s ?? 0;
    const last = stations.at(-1)?.s ?? 0;
    sketchLanes(
      sketch,
      section,
      [stationAt(road, first - bleed), ...stations, stationAt(road, last + bleed)],
      bleed,
    );
    if (detail >= SHOWN_FROM.marks) sketchStrokes(sketch, markStrokes(road, section, stations));
  }
  for (const fan of patch.apron) sketch.fill("apron", fan);
  sketchStructures(sketch, patch, detail);
  if (detail >= SHOWN_FROM.objects)
    for (const footprint of patch.footprints) sketchObject(sketch, footprint, detail);
  if (detail >= SHOWN_FROM.marks)
    sketchStrokes(
      sketch,
      patch.signals.flatMap((signal) => signalPaint(road, signal)),
    );
  return sketch.shapes;
}

function lanePaint(lane: Lane): Paint {
  const use = laneUse(lane.type) ?? "unknown";
  // Inside a junction, such a lane only holds a place, and the ground there is paved.
  return use === "unused" && lane.road.junctionId !== undefined ? "shoulder" : use;
}

function sampled(road: Road, range: Range, detail: number): { section: LaneSection; stations: Station[] }[] {
  return sectionsBetween(road, range.s, range.end).flatMap((section) => {
    const s = Math.max(range.s, section.s);
    const end = Math.min(range.end, section.end);
    return end > s ? { section, stations: stationsIn(road, section, { s, end }, TOLERANCE / detail) } : [];
  });
}

/** Neighbouring lanes of one paint become one area. */
function sketchLanes(
  sketch: Sketch,
  { lanes }: LaneSection,
  stations: readonly Station[],
  bleed: number,
): void {
  let leftmost: Lane | undefined;
  for (const [index, lane] of lanes.entries()) {
    const first = (leftmost ??= lane);
    const next = lanes[index + 1];
    if (next && lanePaint(next) === lanePaint(lane)) continue;
    leftmost = undefined;
    const left = (s: number): number => (first.id > 0 ? outerEdge(first, s) : innerEdge(first, s));
    const right = (s: number): number => (lane.id > 0 ? innerEdge(lane, s) : outerEdge(lane, s));
    // A lane without width must not bleed into view.
    const grown = (s: number): number => Math.min(bleed, 20 * bleed * (left(s) - right(s)));
    sketch.fill(
      lanePaint(lane),
      bandAlong(
        stations,
        (s) => left(s) + grown(s),
        (s) => right(s) - grown(s),
      ),
    );
  }
}

function sketchStrokes(sketch: Sketch, strokes: readonly Stroke[]): void {
  for (const { color, width, pieces } of strokes) {
    // A curb lies under the carriageways, so that it never cuts across one, and half of it shows.
    const lineWidth = color === "curb" ? 2 * width : width;
    for (const piece of pieces) sketch.stroke(MARK_PAINTS.get(color) ?? "white", lineWidth, piece);
  }
}

/** A bridge casts a shadow and has parapets; a road in a tunnel is veiled. */
function sketchStructures(sketch: Sketch, patch: Patch, detail: number): void {
  const { road } = patch;
  const stationsOf = (range: Range): Station[] =>
    sampled(road, range, detail).flatMap(({ stations }) => stations);
  const edge = (side: 1 | -1, beyond: number) => (s: number) => builtEdge(road, s, side) + side * beyond;
  for (const deck of new Map(patch.crossings.map((crossing) => [crossing.s, crossing])).values()) {
    const stations = stationsOf(deck);
    for (const side of [1, -1] as const) {
      for (const blur of [1.2, 2.6, 4.2]) sketch.stroke("shadow", blur, lineAlong(stations, edge(side, 0)));
      sketch.stroke("parapet", 0.35, lineAlong(stations, edge(side, 0)));
    }
  }
  for (const tunnel of road.tunnels) {
    const stations = stationsOf({ s: Math.max(tunnel.s, patch.s), end: Math.min(tunnel.end, patch.end) });
    sketch.fill("tunnel", bandAlong(stations, edge(1, 0.2), edge(-1, 0.2)));
    for (const side of [1, -1] as const)
      sketch.stroke("structureEdge", 0.4, lineAlong(stations, edge(side, 0.2)));
  }
}

/** Lanes of type `none` are often just the land beside a road. */
function builtEdge(road: Road, s: number, side: 1 | -1): number {
  const built = sectionAt(road, s).lanes.filter((lane) => lane.id * side > 0 && lanePaint(lane) !== "unused");
  const outermost = built.at(side === 1 ? 0 : -1);
  return outermost ? outerEdge(outermost, s) : roadEdge(road, s, side);
}

function sketchObject(sketch: Sketch, footprint: Footprint, detail: number): void {
  const { object, points, closed } = footprint;
  if (detail >= SHOWN_FROM.marks) sketchStrokes(sketch, objectPaint(footprint));
  const { minX, minY, maxX, maxY } = boundsOf(points);
  if (ONLY_PAINTED.has(object.type) || Math.max(maxX - minX, maxY - minY) * detail < SMALLEST_OBJECT) return;
  const [fill, edge] = OBJECT_PAINTS.get(object.type) ?? ["structure", "structureEdge"];
  if (closed) sketch.fill(fill, points);
  for (const line of edgesOf(footprint)) sketch.stroke(edge, closed ? 0.06 : 0.2, line);
}

/** A continuous object runs on into the next patch, so its ends stay open. */
function edgesOf({ points, closed, continuous }: Footprint): (readonly Vector[])[] {
  if (!closed) return [points];
  return continuous
    ? [points.slice(0, points.length / 2), points.slice(points.length / 2)]
    : [[...points, ...points.slice(0, 2)]];
}
