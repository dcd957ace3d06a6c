import { FULL_TURN } from "../../../geometry/angle";
import type { RoadNetwork } from "../../../road/network";
import type { Vertex } from "../../../scenario/model/path";
import type { WorldPosition } from "../../../scenario/model/position";
import type { Scenario } from "../../../scenario/model/scenario";
import type { PlacedEvent } from "../../../scenario/model/storyboard";
import type { Run } from "../../../sim/run";
import { setAttributes } from "../../../xml/edit";
import { editFix } from "../../fixes";
import { misfitOf } from "../../places";
import { type Problem, warning } from "../../problem";
import { eventsRead } from "./events";

/** In metres: about what one step covers at motorway speed. */
const START_TOLERANCE = 4;

export function zoneProblems({ event }: PlacedEvent, network: RoadNetwork): Problem[] {
  return (event.startTrigger?.groups[0]?.conditions ?? []).flatMap(({ test }) => {
    if (test.kind !== "reachPosition" || test.position.kind !== "road") return [];
    const { position, tolerance } = test;
    const misfit = misfitOf(position, network);
    const length = network.roads.get(position.road)?.length ?? -Infinity;
    if (!misfit || position.s - tolerance <= length) return [];
    return warning(
      position.node,
      misfit.code,
      `Nobody ever reaches this zone, because ${misfit.fault}. Move it onto a road.`,
      { attribute: misfit.attribute, fixes: misfit.fixes },
    );
  });
}

export function trajectoryProblems({ event }: PlacedEvent): Problem[] {
  const action = event.actions[0]?.action;
  const shape = action?.kind === "followTrajectory" ? action.trajectory.shape : undefined;
  if (shape?.kind !== "polyline") return [];
  const { vertices } = shape;
  if (vertices.length === 1) {
    const message =
      "openPASS ignores a trajectory's first vertex, and this one has no other. Add at least one more.";
    return [warning(shape.node, "trajectory-too-short", message)];
  }
  return [
    ...timeProblems(vertices),
    ...headingProblems(vertices.flatMap(({ position }) => (position.kind === "world" ? position : []))),
  ];
}

/** openPASS sets off from wherever the entity is, which misleads where that is far from the first vertex. */
export function firstVertexProblems(scenario: Scenario, run: Run): Problem[] {
  const spans = new Map(
    run.events.flatMap((report) => report.spans.slice(0, 1)).map((span) => [span.action, span]),
  );
  return eventsRead(scenario).flatMap(({ event }) => {
    const action = event.actions[0]?.action;
    if (action?.kind !== "followTrajectory" || action.trajectory.shape.kind !== "polyline") return [];
    const span = spans.get(action.node);
    const first = action.trajectory.shape.vertices[0]?.position;
    const track = run.tracks.find(({ entity }) => entity === span?.entity);
    if (!span || span.outcome === "noEffect" || !track || first?.kind !== "world") return [];
    const index = Math.round(span.start / run.step);
    const gap = Math.hypot((track.x[index] ?? NaN) - first.x, (track.y[index] ?? NaN) - first.y);
    if (!(gap > START_TOLERANCE)) return [];
    const message = `openPASS ignores the first vertex: ${track.entity} is ${gap.toFixed(1)} m from it at ${span.start} s, and heads straight for the second. Begin the trajectory where ${track.entity} is then.`;
    return warning(first.node, "trajectory-start", message);
  });
}

function timeProblems(vertices: readonly Vertex[]): Problem[] {
  const late = vertices.find(
    ({ time }, index) => time !== undefined && time <= (vertices[index - 1]?.time ?? -Infinity),
  );
  if (!late) return [];
  const message =
    "This vertex's time is not after that of the one before, so in openPASS the entity jumps. Make the times rise.";
  return [warning(late.node, "trajectory-times", message, { attribute: "time" })];
}

function headingProblems(points: readonly WorldPosition[]): Problem[] {
  let previous = points[0]?.heading ?? 0;
  const unwound = points.flatMap(({ node, heading = previous }) => {
    const turns = Math.round((heading - previous) / (FULL_TURN + 1e-3));
    previous = heading - turns * FULL_TURN;
    return turns === 0 ? [] : { node, h: previous };
  });
  const [first] = unwound;
  if (!first) return [];
  const fix = editFix("Turn the short way", (xml) =>
    unwound.reduce((edited, { node, h }) => setAttributes(edited, node, { h }), xml),
  );
  const message =
    "The heading jumps by more than half a turn here, and openPASS spins the entity the long way round. Let it run on past ±180°.";
  return [warning(first.node, "heading-wraps", message, { attribute: "h", fixes: [fix] })];
}
