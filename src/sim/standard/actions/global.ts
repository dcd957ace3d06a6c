import type {
  AddEntityAction,
  ChangeValueAction,
  DeleteEntityAction,
  SignalStateAction,
} from "../../../scenario/model/action";
import { resolvePosition } from "../places/resolvePosition";
import type { World } from "../world";
import { idle, INSTANT, NO_SUCH_POSITION, noSuchEntity, type Activity } from "./activity";

export function addEntity({ entity, position }: AddEntityAction, world: World): Activity {
  const actor = world.actor(entity);
  if (!actor) return noSuchEntity(entity);
  if (actor.present) return stuck(`${entity} is present already.`);
  const place = resolvePosition(position, world, actor);
  if (!place) return NO_SUCH_POSITION;
  for (const member of world.couplings.trainOf(actor)) member.present = true;
  actor.teleport(place);
  world.couplings.lineUp(actor);
  return INSTANT;
}

export function deleteEntity({ entity }: DeleteEntityAction, world: World): Activity {
  const present = world.actorsNamed([entity]).filter((actor) => actor.present);
  for (const actor of present.flatMap((tractor) => world.couplings.trainOf(tractor))) actor.present = false;
  return present.length > 0 ? INSTANT : stuck(`${entity} is not present.`);
}

/** In esmini, an addition or deletion that cannot be made never completes, and nor does its event. */
function stuck(reason: string): Activity {
  return { ...idle(reason), step: () => false };
}

export function changeValue(action: ChangeValueAction, world: World): Activity {
  const { kind, name, operation } = action;
  const value = world.values[kind].get(name);
  if (!value) return idle(`No ${kind} ${name} is declared for the whole scenario.`);
  if (operation === "set") {
    value.text = action.value;
    return INSTANT;
  }
  if (kind === "parameter") {
    world.remarks?.depart("modify-parameter", action);
    return idle("esmini ignores adding to or multiplying a parameter.");
  }
  const [before, operand] = [Number(value.text), Number(action.value)];
  const result = operation === "add" ? before + operand : before * operand;
  if (!Number.isFinite(result)) return idle(`The result would not be a number that ${name} can hold.`);
  value.text = String(value.type === "double" ? result : Math.trunc(result));
  return INSTANT;
}

export function setSignal({ signal, state }: SignalStateAction, world: World): Activity {
  world.signals.set(signal, state);
  return INSTANT;
}
