import { headingBetween, type Vector } from "../../../geometry/vector";
import { addChild } from "../../../scenario/edits/children";
import { plain } from "../../../scenario/kinds/quantity";
import type { Nurbs, Polyline, Vertex } from "../../../scenario/model/path";
import { worldPosition } from "../../../scenario/tags/positions";
import { rounded } from "../../../support/numbers";
import { removeElement } from "../../../xml/edit";
import { nest, tag } from "../../../xml/tag";
import { children } from "../../../xml/tree";
import { turnBetween } from "../../../geometry/angle";
import { type Aim, carried, destinationOf } from "./destination";
import type { Draft } from "./draft";
import { movePosition, type Placed, poseOf } from "./movePosition";
import { headingAlong } from "./pathVertices";

// Moving, adding and deleting the points of a trajectory. The times of the others never change.

type PointShape = Polyline | Nurbs;
type Circumstances = Omit<Placed, "position">;

export function moveVertex(
  draft: Draft,
  around: Circumstances,
  shape: PointShape,
  index: number,
  aim: Aim,
): void {
  const vertices = verticesOf(shape);
  const vertex = vertices[index];
  const pose = vertex && poseOf({ ...around, position: vertex.position });
  if (!pose) return;
  // A path is free to leave its lane, so only a point that is given by its lane snaps to one.
  const isFree = aim.isFree || !["lane", "relativeLane"].includes(vertex.position.kind);
  const to = destinationOf(around.scene.network, pose, { ...aim, isFree });
  const position = movePosition(draft, { ...around, position: vertex.position }, to);
  if (shape.kind === "polyline")
    alignHeadings(draft, around, vertices.with(index, { ...vertex, position }), index);
  draft.summary = vertex.time === undefined ? undefined : `reached at ${plain(vertex.time)} s`;
}

/** Turns a moved point and its neighbours along the new line. The first keeps the heading that it starts with. */
function alignHeadings(
  draft: Draft,
  around: Circumstances,
  vertices: readonly Vertex[],
  moved: number,
): void {
  const first = Math.max(0, moved - 2);
  const line = vertices
    .slice(first, moved + 3)
    .flatMap(({ position }) => poseOf({ ...around, position }) ?? []);
  for (let index = Math.max(1, moved - 1); index <= moved + 1; index++) {
    const position = vertices[index]?.position;
    if (position?.kind !== "world" || position.heading === undefined || draft.isComputed(position.node, "h"))
      continue;
    const heading = headingAlong(line, index - first, position.heading);
    // One that faces away from the line reverses or drifts on purpose.
    if (Math.abs(heading - position.heading) < Math.PI / 2)
      draft.set(position.node, "h", position.heading, heading);
  }
}

export function insertVertex(
  draft: Draft,
  around: Circumstances,
  shape: PointShape,
  after: number,
  { at, aim, time }: { at: Vector; aim: Aim; time: number | undefined },
): void {
  const [before, next] = verticesOf(shape).slice(after);
  const [from, to] = [before, next].map(
    (vertex) => vertex && poseOf({ ...around, position: vertex.position }),
  );
  if (!before || !from || !to) return;
  const { x, y } = carried(at, aim);
  const near = before.position.kind === "world" ? (before.position.heading ?? from.heading) : from.heading;
  const heading =
    shape.kind === "polyline" ? rounded(near + turnBetween(near, headingBetween(from, to)), 4) : undefined;
  const added = tag(
    shape.kind === "polyline" ? "Vertex" : "ControlPoint",
    { time: time === undefined ? undefined : rounded(time, 3) },
    nest("Position", worldPosition({ x: rounded(x, 2), y: rounded(y, 2), heading })),
  );
  draft.edit(shape.node, (document) => addChild(document, shape.node, added, before.node).document);
  if (shape.kind === "nurbs") addKnot(draft, shape, after);
}

export function removeVertex(draft: Draft, shape: PointShape, index: number): void {
  const vertices = verticesOf(shape);
  const fewest = shape.kind === "nurbs" ? Math.max(2, shape.order) : 2;
  const node = vertices[index]?.node;
  if (!node || vertices.length <= fewest) {
    draft.refusal = `This trajectory needs at least ${fewest} points.`;
    return;
  }
  draft.edit(node, (document) => removeElement(document, node));
  if (shape.kind !== "nurbs") return;
  const knot = children(draft.element(shape.node), "Knot")[Math.max(shape.order, knotSpanOf(shape, index))]
    ?.id;
  if (knot) draft.edit(knot, (document) => removeElement(document, knot));
}

/** A curve has as many knots as control points and order together, so a new point splits a span. */
function addKnot(draft: Draft, shape: Nurbs, point: number): void {
  const span = knotSpanOf(shape, point);
  const value = ((shape.knots[span] ?? 0) + (shape.knots[span + 1] ?? 0)) / 2;
  const before = children(draft.element(shape.node), "Knot")[span]?.id;
  draft.edit(
    shape.node,
    (document) => addChild(document, shape.node, tag("Knot", { value }), before).document,
  );
}

/** The index of the knot that begins the span in which a control point weighs most. */
function knotSpanOf({ order, controlPoints }: Nurbs, point: number): number {
  return Math.min(controlPoints.length - 1, Math.max(order - 1, point + Math.floor(order / 2)));
}

export function verticesOf(shape: PointShape): readonly Vertex[] {
  return shape.kind === "polyline" ? shape.vertices : shape.controlPoints;
}
