import { summarizePosition } from "../../../scenario/kinds/positions";
import type { Position } from "../../../scenario/model/position";
import { formatOf } from "../../format";
import { destinationOf, lanesFor } from "../placing/destination";
import { movePosition, poseOf } from "../placing/movePosition";
import { moveAndFace } from "../placing/turnPosition";
import type { Handle, Setting } from "./handle";

/** A handle that moves a position. With `faces`, its heading matters and goes with the traffic. */
export function positionHandle(
  setting: Setting,
  position: Position,
  name: string,
  faces = false,
): Handle | undefined {
  const { state, scene, actor, colour, owner } = setting;
  const placed = { scene, position, actor };
  const pose = poseOf(placed);
  if (!pose) return undefined;
  const category = scene.scenario.entities.find((entity) => entity.name === actor)?.model.category ?? "car";
  return {
    kind: "dot",
    look: "point",
    at: pose,
    colour,
    name: `${name} of ${owner}`,
    hint: "drag to move it · Alt places it freely",
    node: position.node,
    revise(draft, aim) {
      const to = destinationOf(scene.network, pose, aim, lanesFor(category));
      const moved = (faces ? moveAndFace : movePosition)(draft, placed, to);
      draft.summary = summarizePosition(moved, formatOf(state));
    },
  };
}
