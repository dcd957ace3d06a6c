import { type Pose, subtract } from "../../../geometry/vector";
import { summarizePosition } from "../../../scenario/kinds/positions";
import type { Entity } from "../../../scenario/model/entity";
import type { Position } from "../../../scenario/model/position";
import type { Scenario } from "../../../scenario/model/scenario";
import type { Scene, SceneEntity } from "../../../sim/scene";
import { formatOf } from "../../format";
import type { EditorState } from "../../store/store";
import { derived } from "../derived";
import { startsOf } from "../entities/starts";
import { attachedVertices, shiftVertices } from "./attachedPaths";
import { type Aim, carried, destinationOf, lanesFor } from "./destination";
import type { Draft } from "./draft";
import { type Placed, poseOf } from "./movePosition";
import { moveAndFace } from "./turnPosition";

export type Revise = (draft: Draft, aim: Aim) => void;

export interface Start extends Placed {
  readonly entity: Entity;
  readonly pose: Pose;
}

/** Everyone where the file starts them. It needs no run, and no random draw shifts it. */
export const startScene = derived(
  (state) => [startsOf(state)],
  (state): Scene => {
    const [{ scenario }, starts] = [state.resolved, startsOf(state)];
    const entities = scenario.entities.flatMap(({ name, model: { box } }): [string, SceneEntity][] => {
      const pose = starts.get(name);
      if (!pose) return [];
      const { x, y, heading } = pose;
      return [[name, { x, y, heading, speed: 0, name, box, acceleration: 0, yawRate: 0 }]];
    });
    return { scenario, network: state.network, entities: new Map(entities) };
  },
);

export function startOf(state: EditorState, entity: Entity): Start | undefined {
  const scene = startScene(state);
  const position = startPosition(scene.scenario, entity.name);
  const pose = startsOf(state).get(entity.name);
  return position && pose && { scene, position, actor: entity.name, entity, pose };
}

function startPosition({ storyboard }: Scenario, name: string): Position | undefined {
  const positions = storyboard.init.actions.flatMap(({ entity, action }) => {
    const places =
      (action.kind === "teleport" && entity === name) ||
      (action.kind === "addEntity" && action.entity === name);
    return places ? action.position : [];
  });
  return positions.at(-1);
}

/** Moves where the entities start. The aim's grip is on the first; the others keep their distance to it. */
export function entityMover(state: EditorState, entities: readonly Entity[]): Revise {
  const names = new Set(entities.map(({ name }) => name));
  const starts = entities.flatMap((entity) => startOf(state, entity) ?? []);
  // One that is placed relative to another of them comes along by itself.
  const independent = starts.filter(({ position }) => !("entity" in position && names.has(position.entity)));
  const paths = new Map(
    independent.map((start) => [
      start,
      attachedVertices(start.scene.scenario, start.entity.name, start.pose),
    ]),
  );
  return (draft, aim) => {
    if (starts.length === 0)
      draft.refusal = "This entity has no start position. Give it one in the inspector.";
    for (const [start, vertices] of paths) {
      const { pose, entity } = start;
      const keeper = distanceKeeper(start);
      if (keeper !== undefined) {
        draft.refusal = `${entity.name} starts at a set distance from ${keeper}. Change that distance in the inspector, or drag ${keeper}.`;
        continue;
      }
      const own = entity === entities[0] ? aim : { ...aim, grip: pose, point: carried(pose, aim) };
      const to = destinationOf(state.network, pose, own, lanesFor(entity.model.category));
      const moved = moveAndFace(draft, start, to);
      if (vertices.length > 0)
        shiftVertices(draft, vertices, subtract(poseOf({ ...start, position: moved }) ?? pose, pose));
      const who = vertices.length > 0 ? `${entity.name} and its path start` : `${entity.name} starts`;
      draft.summary ??= `${who} at ${summarizePosition(moved, formatOf(state))}`;
    }
  };
}

/** A distance action without limits moves its entity at once, wherever the entity was put. */
function distanceKeeper({ scene, actor }: Start): string | undefined {
  return scene.scenario.storyboard.init.actions.flatMap(({ entity, action }) =>
    entity === actor && action.kind === "longitudinalDistance" && !action.constraints ? action.entity : [],
  )[0];
}
