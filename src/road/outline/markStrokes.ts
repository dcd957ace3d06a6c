import { pieceAt, valueAt } from "../../geometry/cubic";
import type { Vector } from "../../geometry/vector";
import { centerLine, outerEdge } from "../lanes";
import type { LaneSection, MarkLine, Road, RoadMark } from "../network";
import { dashesIn, lineAlong, partOfLine, type Range, type Station } from "./stations";

/** One line of paint, in as many pieces as it has dashes. */
export interface Stroke {
  /** An OpenDRIVE colour, or `curb`, `edge` or `grass` for the marks that are not paint. */
  readonly color: string;
  readonly width: number;
  readonly pieces: readonly (readonly Vector[])[];
}

const WIDTH = { standard: 0.13, bold: 0.27 };
const DASH = {
  motorway: { length: 6, space: 12 },
  other: { length: 3, space: 6 },
  dots: { length: 0.15, space: 0.85 },
};
const UNPAINTED = new Set(["curb", "edge", "grass"]);

/** The road marks of a section, along the given stations. */
export function markStrokes(road: Road, section: LaneSection, stations: readonly Station[]): Stroke[] {
  const edges = [
    // A double mark names its lines from the inside out, and on the centre lane from left to right.
    { marks: section.centerMarks, outwards: -1, tAt: (s: number) => centerLine(road, section, s) },
    ...section.lanes.map((lane) => ({
      marks: lane.marks,
      outwards: Math.sign(lane.id),
      tAt: (s: number) => outerEdge(lane, s),
    })),
  ];
  return edges.flatMap(({ marks, outwards, tAt }) =>
    marks.flatMap((mark, index) => {
      const s = Math.max(mark.s, stations[0]?.s ?? 0);
      const end = Math.min(marks[index + 1]?.s ?? Infinity, stations.at(-1)?.s ?? 0);
      if (mark.type === "none" || end <= s) return [];
      return (mark.lines.length > 0 ? mark.lines : usualLines(road, mark, outwards)).map((pattern) => {
        const line = lineAlong(stations, (at) => tAt(at) + pattern.tOffset + valueAt(mark.sway, at));
        return {
          color: UNPAINTED.has(mark.type) ? mark.type : (pattern.color ?? mark.color),
          width: pattern.width || widthOf(mark),
          pieces: paintedRanges(pattern, { s, end }).map((range) => partOfLine(line, range)),
        };
      });
    }),
  );
}

function widthOf(mark: RoadMark): number {
  return mark.width || (mark.bold ? WIDTH.bold : WIDTH.standard);
}

/** The pattern of a mark that only names its type. It counts from the road's start, so it runs on across sections. */
function usualLines(road: Road, mark: RoadMark, outwards: number): MarkLine[] {
  const solid = { s: 0, length: 0, space: 0, tOffset: 0, width: undefined, color: undefined };
  if (mark.type === "botts dots") return [{ ...solid, ...DASH.dots }];
  const dash = fitted(pieceAt(road.types, mark.s)?.type === "motorway" ? DASH.motorway : DASH.other, road);
  const kinds = mark.type.split(/\s+/, 2);
  return kinds.map((kind, index) => ({
    ...solid,
    ...(kind === "broken" && dash),
    tOffset: (2 * index - (kinds.length - 1)) * widthOf(mark) * outwards,
  }));
}

/** Stretched to fit the road, with half a gap at each end, so that the rhythm carries over to the next road. */
function fitted({ length, space }: typeof DASH.other, road: Road): Pick<MarkLine, "s" | "length" | "space"> {
  const period = length + space;
  const stretch = road.length / (period * Math.max(1, Math.round(road.length / period)));
  return { s: (space * stretch) / 2, length: length * stretch, space: space * stretch };
}

function paintedRanges({ s: origin, length, space }: MarkLine, range: Range): Range[] {
  if (space !== undefined && space > 0) return dashesIn(range, origin, length, space);
  const s = Math.max(range.s, origin);
  const end = space === undefined ? Math.min(range.end, origin + length) : range.end;
  return end > s ? [{ s, end }] : [];
}
