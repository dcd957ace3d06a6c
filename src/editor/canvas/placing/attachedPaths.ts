import { distance, type Vector } from "../../../geometry/vector";
import type { Vertex } from "../../../scenario/model/path";
import type { Scenario } from "../../../scenario/model/scenario";
import { eventsOf } from "../../../scenario/model/storyboard";
import type { Draft } from "./draft";
import { verticesOf } from "./reshape";
import { settled } from "./rounding";

// A trajectory that begins where its entity starts belongs to that start. Left behind, it would pull the
// entity back in the first step, and a drag would seem to have done nothing.

/** In metres. */
const SAME_PLACE = 0.3;

export function beginsAt(vertices: readonly Vertex[], start: Vector | undefined): boolean {
  const first = vertices[0]?.position;
  return start !== undefined && first?.kind === "world" && distance(first, start) < SAME_PLACE;
}

/** The points of all of the entity's trajectories that begin at `start`. */
export function attachedVertices({ storyboard }: Scenario, entity: string, start: Vector): Vertex[] {
  const events = eventsOf(storyboard).filter(({ group }) => group.actors?.names.includes(entity));
  const actions = [
    ...storyboard.init.actions.filter((init) => init.entity === entity),
    ...events.flatMap(({ event }) => event.actions),
  ];
  return actions.flatMap(({ action }) => {
    const shape = action.kind === "followTrajectory" ? action.trajectory.shape : undefined;
    const vertices = shape?.kind === "polyline" || shape?.kind === "nurbs" ? verticesOf(shape) : [];
    return beginsAt(vertices, start) ? vertices : [];
  });
}

export function shiftVertices(draft: Draft, vertices: readonly Vertex[], by: Vector): void {
  for (const { position } of vertices) {
    if (position.kind !== "world") continue;
    for (const axis of ["x", "y"] as const) {
      draft.set(position.node, axis, position[axis], settled(position[axis], position[axis] + by[axis], 3));
    }
  }
}
