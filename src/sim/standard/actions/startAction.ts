import type { Action } from "../../../scenario/model/action";
import type { Actor } from "../actor";
import type { World } from "../world";
import type { Activity } from "./activity";
import { followTrajectory } from "./followTrajectory";
import { addEntity, changeValue, deleteEntity, setSignal } from "./global";
import { inert } from "./inert";
import { changeLane } from "./laneChange";
import { offsetInLane } from "./laneOffset";
import { keepLateralDistance } from "./lateralDistance";
import { keepLongitudinalDistance } from "./longitudinalDistance";
import { acquirePosition, assignRoute, changeTrailer, teleport } from "./placing";
import { changeSpeed } from "./speed";
import { followSpeedProfile } from "./speedProfile";
import { synchronize } from "./synchronize";

/** `actor` is undefined for a global action. */
export function startAction(action: Action, actor: Actor | undefined, world: World): Activity {
  return (actor ? startPrivate(action, actor, world) : startGlobal(action, world)) ?? inert(action, world);
}

function startPrivate(action: Action, actor: Actor, world: World): Activity | undefined {
  switch (action.kind) {
    case "speed":
      return changeSpeed(action, actor, world);
    case "speedProfile":
      return followSpeedProfile(action, actor, world);
    case "longitudinalDistance":
      return keepLongitudinalDistance(action, actor, world);
    case "lateralDistance":
      return keepLateralDistance(action, actor, world);
    case "laneChange":
      return changeLane(action, actor, world);
    case "laneOffset":
      return offsetInLane(action, actor, world);
    case "synchronize":
      return synchronize(action, actor, world);
    case "teleport":
      return teleport(action, actor, world);
    case "assignRoute":
      return assignRoute(action, actor, world);
    case "acquirePosition":
      return acquirePosition(action, actor, world);
    case "trailer":
      return changeTrailer(action, actor, world);
    case "followTrajectory":
      return followTrajectory(action, actor, world);
    default:
      return undefined;
  }
}

function startGlobal(action: Action, world: World): Activity | undefined {
  switch (action.kind) {
    case "addEntity":
      return addEntity(action, world);
    case "deleteEntity":
      return deleteEntity(action, world);
    case "parameter":
    case "variable":
      return changeValue(action, world);
    case "signalState":
      return setSignal(action, world);
    default:
      return undefined;
  }
}
