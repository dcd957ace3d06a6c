import { offsetPose, toLocal } from "../../../geometry/vector";
import { seek } from "../../preview/playback";
import { select, selectedEntities } from "../../store/selection";
import { useEditor } from "../../store/store";
import type { DrawnEntity } from "../entities/drawnEntities";
import { startsOf } from "../entities/starts";
import type { Drag, Pointer } from "../input/tool";
import { draftingDrag } from "../placing/applyDraft";
import { entityMover } from "../placing/moveEntities";
import { panned, toScreen, type WorldPoint } from "../view/camera";
import { setCamera } from "../view/moveCamera";

/** Moves the entity under the pointer, and the others that are selected with it. */
export function dragEntities(drawn: DrawnEntity, start: Pointer): Drag {
  const { entity } = drawn;
  const selected = selectedEntities(useEditor.getState());
  const others =
    selected.includes(entity) || start.extends ? selected.filter((other) => other !== entity) : [];
  if (!selected.includes(entity)) select(...others.map(({ node }) => node), entity.node);
  const grip = useEditor.getState().time > 0 ? rewindUnder(drawn, start) : start.world;
  const label = others.length > 0 ? `move ${others.length + 1} entities` : `move ${entity.name}`;
  return draftingDrag(label, grip, entityMover(useEditor.getState(), [entity, ...others]));
}

/**
 * A drag sets where an entity starts, so the playhead goes back to 0. The view goes along,
 * which keeps the entity under the pointer. Returns the point on it that is then being held.
 */
function rewindUnder({ entity, pose }: DrawnEntity, { world, screen }: Pointer): WorldPoint {
  seek(0);
  const state = useEditor.getState();
  const start = startsOf(state).get(entity.name) ?? pose;
  const held = toLocal(pose, world);
  const grip = offsetPose(start, held.x, held.y);
  const shown = toScreen(state.camera, grip);
  setCamera(panned(state.camera, screen.x - shown.x, screen.y - shown.y));
  return grip;
}
