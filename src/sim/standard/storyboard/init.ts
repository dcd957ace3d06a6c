import type { Init, InitAction } from "../../../scenario/model/storyboard";
import { groupBy } from "../../../support/groupBy";
import type { World } from "../world";
import type { Task, Tasks } from "./tasks";

/** These run side by side: a gradual one takes its time, and none interrupts another. */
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
  const byEntity = groupBy(actions, ({ entity }) => entity);
  byEntity.delete(undefined);
  const ordered: InitAction[] = [];
  const visit = (entity: string | undefined): void => {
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
