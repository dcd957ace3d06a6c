import { distance, pointBetween, type Vector } from "../../../geometry/vector";
import { interpolate } from "../../../geometry/scalar";
import { locateAll } from "../../../road/locate";
import type { RoadNetwork } from "../../../road/network";
import { roadPose } from "../../../road/referenceLine";
import { shortestRoadPath } from "../../../road/roadPath";
import { useEditor } from "../../store/store";
import type { Tool, ToolKind } from "../input/tool";
import { type Mark, MEASURE_COLOUR } from "../paint/marks";

/** In metres. */
const SPACING = 2;

export const measureTool: ToolKind = {
  create,
  hint: () => "Click two points, or drag, to measure straight and along the road · Esc leaves",
};

function create(): Tool {
  let from: Vector | undefined;
  const show = (start: Vector, end: Vector): void => {
    const { marks, text } = measurement(useEditor.getState().network, start, end);
    useEditor.setState({ sketch: marks, canvasHint: { text } });
  };
  return {
    hover({ world }) {
      if (from) show(from, world);
      return "crosshair";
    },
    click({ world }) {
      show(from ?? world, world);
      from = from ? undefined : world;
    },
    // Once the first point is set, a drag pans, so that the second may lie far away.
    drag: (start) =>
      from ? undefined : { move: ({ world }) => show(start.world, world), scrollsAtEdge: true },
  };
}

function measurement(
  network: RoadNetwork | undefined,
  from: Vector,
  to: Vector,
): { marks: Mark[]; text: string } {
  const straight = `${distance(from, to).toFixed(1)} m`;
  const way = network && wayAlongRoad(network, from, to);
  const text = way
    ? `${straight} straight · ${way.length.toFixed(1)} m along the road`
    : `${straight} straight`;
  const marks: Mark[] = [
    { kind: "line", look: "guide", points: way?.points ?? [], colour: MEASURE_COLOUR },
    { kind: "line", look: "gauge", points: [from, to], colour: MEASURE_COLOUR },
    { kind: "label", tone: "measure", at: pointBetween(from, to, 0.5), text, id: "measure" },
  ];
  return { marks, text };
}

/** In a junction a point lies on several roads, and the shortest way between any of them counts. */
function wayAlongRoad(
  network: RoadNetwork,
  from: Vector,
  to: Vector,
): { length: number; points: Vector[] } | undefined {
  const ways = locateAll(network, from).flatMap((start) =>
    locateAll(network, to).flatMap((end) => {
      const path = shortestRoadPath(network, start, end);
      return path ? { path, start, end } : [];
    }),
  );
  const [shortest] = ways.sort((a, b) => a.path.length - b.path.length);
  if (!shortest) return undefined;
  const { path, start, end } = shortest;
  const [firstSide, lastSide] = [start.t * path.departure, end.t * path.arrival];
  let travelled = 0;
  const points = path.legs.flatMap((leg) => {
    const [before, length] = [travelled, Math.abs(leg.to - leg.from)];
    const count = Math.max(1, Math.ceil(length / SPACING));
    travelled += length;
    return Array.from({ length: count + 1 }, (_, index) => {
      const side = interpolate(firstSide, lastSide, (before + (length * index) / count) / (path.length || 1));
      return roadPose(leg.road, interpolate(leg.from, leg.to, index / count), side * leg.direction);
    });
  });
  return { length: path.length, points };
}
