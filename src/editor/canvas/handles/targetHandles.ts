import type {
  AcquirePositionAction,
  AddEntityAction,
  SynchronizeAction,
  TeleportAction,
} from "../../../scenario/model/action";
import type { Position } from "../../../scenario/model/position";
import { colourOf } from "../entities/drawnEntities";
import { boxAt } from "../entities/paintBody";
import { poseOf } from "../placing/movePosition";
import type { Overlay, Setting } from "./handle";
import { positionHandle } from "./positionHandle";

type TargetedAction = AcquirePositionAction | AddEntityAction | SynchronizeAction | TeleportAction;

/** The places that an action takes an entity to. */
export function targetHandles(setting: Setting, action: TargetedAction): Overlay {
  const asEntity = (actor: string): Setting => ({
    ...setting,
    actor,
    colour: colourOf(setting.state, actor),
  });
  switch (action.kind) {
    case "acquirePosition":
      return target(setting, action.position, "destination", "drives to here");
    case "teleport":
      return target(setting, action.position, "teleport target", "jumps to here", true);
    case "addEntity":
      return target(asEntity(action.entity), action.position, "entry point", "appears here", true);
    case "synchronize":
      return [
        ...target(setting, action.position, "meeting point", "arrives here"),
        ...target(asEntity(action.master), action.masterPosition, "master's point", "is here by then"),
      ];
  }
}

function target(setting: Setting, position: Position, name: string, verb: string, faces = false): Overlay {
  const { scene, actor, colour } = setting;
  const [handle, pose] = [positionHandle(setting, position, name, faces), poseOf({ scene, position, actor })];
  if (!handle || !pose) return [];
  const box = scene.scenario.entities.find((entity) => entity.name === actor)?.model.box;
  return [
    ...(box && faces ? [{ kind: "outline", box: boxAt(pose, box), colour } as const] : []),
    { kind: "label", at: pose, text: `${actor ?? "The actor"} ${verb}` },
    handle,
  ];
}
