import { Patch } from "../../scenario/convert/rewrite";
import { poseTag } from "../../scenario/convert/tags";
import type { Source } from "../../scenario/convert/translation";
import type { Trajectory } from "../../scenario/model/path";
import type { Position } from "../../scenario/model/position";
import { eventsOf } from "../../scenario/model/storyboard";
import { rounded } from "../../support/numbers";
import { nest, tag, type Tag } from "../../xml/tag";
import type { XmlDocument } from "../../xml/tree";
import type { Run } from "../run";
import { sceneAt, type Scene } from "../scene";
import { pathIn, standardGeometry } from "../standard/geometry";
import type { Path } from "../standard/paths/path";

/** Replaces the shapes and positions that an older version lacks by the points that they came to in the run. */
export function pinGeometry(
  { document, scenario, network, preview, report, to }: Source,
  run: Run,
): XmlDocument {
  const patch = new Patch();
  const pin = (value: unknown, scene: () => Scene, actor: string | undefined): void => {
    if (typeof value !== "object" || value === null) return;
    const path = isSpline(value) && to < "1.3" ? pathIn(scene(), value, actor) : undefined;
    const pose =
      isOnTrajectory(value) && to === "1.0" ? standardGeometry.position(scene(), value, actor) : undefined;
    if (path && isSpline(value)) {
      report.changed(
        value.shape.node,
        "Clothoid splines came with version 1.3, and are now polylines in world coordinates.",
      );
      patch.replace(value.shape.node, polylineOf(path));
    } else if (pose && isOnTrajectory(value)) {
      report.changed(
        value.node,
        "Positions on a trajectory came with version 1.1, and are now world positions.",
      );
      patch.replace(value.node, poseTag({ x: pose.x, y: pose.y }));
    } else {
      for (const part of Object.values(value)) pin(part, scene, actor);
    }
  };
  const at = (time: number) => (): Scene => sceneAt(scenario, network, run, time);
  const { init, stopTrigger, stories } = scenario.storyboard;
  for (const { action, entity } of init.actions) pin(action, at(0), entity);
  for (const { event, group } of eventsOf(scenario.storyboard)) {
    pin(event, at(preview.firingsOf(event.node)[0] ?? 0), group.actors?.names[0]);
  }
  pin(
    [stopTrigger, stories.flatMap(({ acts }) => acts.map((act) => [act.startTrigger, act.stopTrigger]))],
    at(0),
    undefined,
  );
  return patch.applyTo(document);
}

function isSpline(part: object): part is Trajectory {
  return (part as Partial<Trajectory>).shape?.kind === "clothoidSpline";
}

function isOnTrajectory(part: object): part is Position {
  return (part as Partial<Position>).kind === "trajectory";
}

/** Leaves out the points within a straight stretch of an untimed path, and those that coincide. */
function polylineOf({ nodes, last }: Path): Tag {
  const isTimed = last.time > nodes[0].time;
  const corners = nodes.filter((node, index) => {
    const [before, after] = [nodes[index - 1], nodes[index + 1]];
    if (!before || !after) return true;
    return (
      node.s > before.s &&
      (isTimed || before.course !== node.course || after.course !== node.course || after.s === node.s)
    );
  });
  const vertices = corners.map(({ x, y, time }) =>
    tag("Vertex", { time: isTimed ? rounded(time, 6) : undefined }, nest("Position", poseTag({ x, y }))),
  );
  return nest("Polyline", vertices);
}
