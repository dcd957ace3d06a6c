import { interpolate } from "../../../geometry/scalar";
import { distance, pointBetween, type Pose } from "../../../geometry/vector";
import type { Nurbs, Polyline, Trajectory, Vertex } from "../../../scenario/model/path";
import { geometryOf } from "../../../sim/startPoses";
import { startsOf } from "../entities/starts";
import { beginsAt } from "../placing/attachedPaths";
import { isInView } from "../view/camera";
import { poseOf } from "../placing/movePosition";
import { insertVertex, moveVertex, removeVertex, verticesOf } from "../placing/reshape";
import { clothoidHandles } from "./clothoidHandles";
import type { Handle, Overlay, Setting } from "./handle";

interface Point {
  readonly vertex: Vertex;
  readonly index: number;
  readonly pose: Pose;
}

/** In pixels: vertices nearer to each other share a handle, and shorter segments offer no new vertex. */
const CROWDED = 14;
const ROOMY = 44;

export function trajectoryHandles(setting: Setting, trajectory: Trajectory): Overlay {
  const { scene, actor, colour } = setting;
  const { shape } = trajectory;
  const points = geometryOf(scene.scenario).trajectory(scene, trajectory, actor);
  const line = { kind: "line", look: "solid", points, colour } as const;
  if (shape.kind === "polyline" || shape.kind === "nurbs") return [line, ...pointHandles(setting, shape)];
  return [line, ...clothoidHandles(setting, shape)];
}

function pointHandles(setting: Setting, shape: Polyline | Nurbs): Overlay {
  const { camera } = setting.state;
  const vertices = verticesOf(shape);
  const points = vertices.flatMap((vertex, index): Point | [] => {
    const pose = poseOf({ ...setting, position: vertex.position });
    return pose ? { vertex, index, pose } : [];
  });
  const apart = (a: Point | undefined, b: Point): number =>
    a ? distance(a.pose, b.pose) * camera.scale : Infinity;
  const shown: Point[] = [];
  // A first point that lies under its entity is moved with that.
  const isAttached = beginsAt(vertices, startsOf(setting.state).get(setting.actor ?? ""));
  for (const point of points.slice(isAttached ? 1 : 0)) {
    const isLast = point === points.at(-1);
    if (isInView(camera, point.pose, -CROWDED) && (isLast || apart(shown.at(-1), point) >= CROWDED))
      shown.push(point);
  }
  const additions = points.slice(1).flatMap((to, index) => {
    const from = points[index];
    return from && apart(from, to) >= ROOMY ? additionHandle(setting, shape, from, to) : [];
  });
  const hull = {
    kind: "line",
    look: "guide",
    points: points.map(({ pose }) => pose),
    colour: setting.colour,
  } as const;
  return [
    ...(shape.kind === "nurbs" ? [hull] : []),
    ...additions,
    ...shown.map((point) => vertexHandle(setting, shape, point)),
  ];
}

function vertexHandle(setting: Setting, shape: Polyline | Nurbs, { vertex, index, pose }: Point): Handle {
  return {
    kind: "dot",
    look: "point",
    at: pose,
    colour: setting.colour,
    name: `point ${index + 1} of ${setting.owner}`,
    hint: "drag to move it · double-click to delete it",
    node: vertex.node,
    revise: (draft, aim) => moveVertex(draft, setting, shape, index, aim),
    remove: (draft) => removeVertex(draft, shape, index),
  };
}

function additionHandle(setting: Setting, shape: Polyline | Nurbs, from: Point, to: Point): Handle {
  const [earlier, later] = [from.vertex.time, to.vertex.time];
  const time = earlier === undefined || later === undefined ? undefined : interpolate(earlier, later, 0.5);
  const at = pointBetween(from.pose, to.pose, 0.5);
  return {
    kind: "dot",
    look: "add",
    at,
    colour: setting.colour,
    name: `new point after ${from.index + 1} of ${setting.owner}`,
    hint: "click or drag to add it",
    revise: (draft, aim) => insertVertex(draft, setting, shape, from.index, { at, aim, time }),
  };
}
