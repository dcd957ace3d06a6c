import type { Init, InitAction } from "../../../scenario/model/storyboard";
import type { World } from "../world";
import type { Task, Tasks } from "./tasks";

/** Init's actions keep their dynamics, and never end one another. */
export function startInit({ actions, blocks }: Init, world: World, tasks: Tasks): Task[] {
  const { couplings } = world;
  const named = world.actorsNamed(blocks.map(({ entity }) => entity));
  for (const actor of named.flatMap((tractor) => couplings.trainOf(tractor))) actor.present = true;
  const ordered = [...actions.filter(({ entity }) => entity === undefined), ...anchorsFirst(actions)];
  const started = ordered.flatMap(({ entity, action }) => {
    const actors = entity === undefined ? [undefined] : world.actorsNamed([entity]);
    return actors.map((actor) => tasks.start(action, actor));
  });
  for (const actor of world.actors) if (!couplings.isTowed(actor)) couplings.lineUp(actor);
  return started;
}

/** The private actions in document order, but those of an entity before any that is placed relative to it. */
function anchorsFirst(actions: readonly InitAction[]): InitAction[] {
  const byEntity = new Map<string, InitAction[]>();
  for (const initial of actions) {
    if (initial.entity !== undefined)
      byEntity.set(initial.entity, [...(byEntity.get(initial.entity) ?? []), initial]);
  }
  const ordered: InitAction[] = [];
  const visit = (entity: string): void => {
    const own = byEntity.get(entity) ?? [];
    byEntity.delete(entity);
    for (const { action } of own) {
      if (action.kind === "teleport" && "entity" in action.position) visit(action.position.entity);
    }
    ordered.push(...own);
  };
  for (const entity of byEntity.keys()) visit(entity);
  return ordered;
}
