import { rounded } from "../../../support/numbers";
import { findElement } from "../../../xml/find";

import { children } from "../../../xml/tree";
import type { Action, FollowTrajectoryAction, LaneChangeAction, SpeedAction } from "../../model/action";
import type { EventAction } from "../../model/storyboard";
import { mapChildren, withElements } from "../rewrite";
import { OPENPASS_STEP, trajectoryThrough } from "../tags";
import { mirrorRelativeLane, type Translation } from "../translation";

const INERT_KINDS = new Set<Action["kind"]>([
  "controller",
  "environment",
  "animation",
  "lightState",
  "visibility",
  "traffic",
  "signalController",
  "signalState",
  "parameter",
  "variable",
  "trailer",
  "other",
]);

/** It moves nothing by itself, and openPASS cannot perform it. */
export function isInert({ kind }: Action): boolean {
  return INERT_KINDS.has(kind);
}

export function reportInert({ node }: Action, { document, report }: Translation): void {
  report.lost(node, `<${findElement(document, node)?.name}> has no effect in openPASS, and was removed.`);
}

export function translateAction({ node, action }: EventAction, translation: Translation): void {
  if (action.kind === "laneChange") translateLaneChange(action, translation);
  else if (action.kind === "speed") translateSpeed(action, translation);
  else if (action.kind === "followTrajectory") translateTrajectory(node, action, translation);
}

function translateLaneChange(action: LaneChangeAction, translation: Translation): void {
  const { preview, patch, report } = translation;
  const { node, dynamics } = action;
  mirrorRelativeLane(action, translation);
  if (dynamics.shape !== "sinusoidal")
    report.lost(node, "openPASS's lane changes are sinusoidal, so other shapes became that.");
  if (action.targetOffset !== 0) report.lost(node, "openPASS ignores the target offset of a lane change.");
  patch.set(dynamics.node, { dynamicsShape: "sinusoidal" });
  const [performed] = preview.performancesOf(node);
  if (!performed || (dynamics.dimension !== "rate" && dynamics.shape !== "step")) return;
  report.changed(
    node,
    "Lane changes by rate, or in one step, now take the time that they took in the preview.",
  );
  patch.set(dynamics.node, {
    dynamicsDimension: "time",
    value: rounded(Math.max(OPENPASS_STEP, performed.end - performed.start), 3),
  });
}

function translateSpeed(
  { node, dynamics, target }: SpeedAction,
  { preview, patch, report }: Translation,
): void {
  if (target.relative?.continuous)
    report.lost(node, "openPASS reads a relative speed once, and does not track it.");
  if (dynamics.shape === "step" || (dynamics.value === 0 && dynamics.dimension !== "rate")) {
    return patch.set(dynamics.node, { dynamicsShape: "step", dynamicsDimension: "rate", value: 0 });
  }
  if (dynamics.shape !== "linear")
    report.lost(node, "openPASS's speed changes are linear, so other shapes became that.");
  const [performed] = preview.performancesOf(node);
  const samples = performed
    ? preview.samplesOf(performed.entity, performed.start, performed.end, preview.step)
    : [];
  const [first, last] = [samples[0], samples.at(-1)];
  const measured =
    first && last && last.time > first.time
      ? (last.speed - first.speed) / (last.time - first.time)
      : undefined;
  if (dynamics.dimension === "rate" && (dynamics.shape === "linear" || measured === undefined)) {
    return patch.set(dynamics.node, {
      dynamicsShape: "linear",
      ...(dynamics.value < 0 && { value: -dynamics.value }),
    });
  }
  if (measured === undefined) return;
  report.changed(
    node,
    "Speed changes by time or distance now have the mean rate that they had in the preview.",
  );
  patch.set(dynamics.node, {
    dynamicsShape: "linear",
    dynamicsDimension: "rate",
    value: rounded(Math.abs(measured), 4),
  });
}

function translateTrajectory(
  wrapper: EventAction["node"],
  action: FollowTrajectoryAction,
  { preview, patch, report }: Translation,
): void {
  const [performed, another] = preview.performancesOf(action.node);
  if (isPlainPolyline(action) || !performed || another) {
    return patch.on(action.node, (element) =>
      mapChildren(element, (inner) => (inner.name === "TrajectoryRef" ? children(inner) : inner)),
    );
  }
  report.changed(
    action.node,
    "Trajectories in a form that openPASS lacks are now the timed points of the preview.",
  );
  const samples = preview.samplesOf(
    performed.entity,
    performed.start,
    performed.end + OPENPASS_STEP,
    OPENPASS_STEP,
  );
  patch.on(wrapper, (element) => withElements(element, [trajectoryThrough(action.trajectory.name, samples)]));
}

function isPlainPolyline({
  trajectory: { shape },
  timing,
  mode,
  initialDistanceOffset,
}: FollowTrajectoryAction): boolean {
  const isPlainlyTimed = timing?.domain === "relative" && timing.scale === 1 && timing.offset === 0;
  if (shape.kind !== "polyline" || !isPlainlyTimed || mode !== "position" || initialDistanceOffset !== 0)
    return false;
  const areWorld = shape.vertices.every(
    ({ position }) => position.kind === "world" && position.heading !== undefined,
  );
  return areWorld && shape.vertices[0]?.time === 0;
}
