import { capitalised } from "../../../support/wording";
import { seek } from "../../preview/playback";
import { select, selectedEntities, selectedSubject, toggleSelected } from "../../store/selection";
import { useEditor } from "../../store/store";
import { type DrawnEntity, entityAt, hoverIdOf } from "../entities/drawnEntities";
import { type Handle, hoverIdOfHandle, isHandle } from "../handles/handle";
import { handleAt, selectionOverlay } from "../handles/overlay";
import type { Drag, Pointer, ToolKind } from "../input/tool";
import { applyDraft, draftingDrag } from "../placing/applyDraft";
import { removeHandle } from "./removeHandle";
import { boxSelect } from "./boxSelect";
import { dragEntities } from "./dragEntities";
import { onSelectKey } from "./selectKeys";

export const selectTool: ToolKind = {
  create: () => ({ hover, click, doubleClick, drag, key: onSelectKey }),
  hint(state) {
    if (state.resolved.scenario.entities.length === 0) return "Drag a car from the palette onto the road";
    if (
      selectedSubject(state)?.event &&
      selectionOverlay(state).some((mark) => isHandle(mark) && mark.revise)
    )
      return "Drag a white handle to reshape the event · drag a vehicle to move it";
    return selectedEntities(state).length > 0
      ? "Drag or use the arrow keys to move it · Alt places it freely · Shift selects more"
      : "Drag a vehicle to move it · drag the ground to pan · scroll to zoom";
  },
};

/** What a context menu is to be about. */
export function selectAt({ world }: Pointer): void {
  const state = useEditor.getState();
  const node = handleAt(state, world)?.node ?? entityAt(state, world)?.entity.node;
  if (!node) select();
  else if (!state.selection.includes(node)) select(node);
}

/** A marker never hides the entity that drives over it. */
function targetAt({ world }: Pointer): { handle?: Handle | undefined; drawn?: DrawnEntity | undefined } {
  const state = useEditor.getState();
  const [handle, drawn] = [handleAt(state, world), entityAt(state, world)];
  return handle && (handle.revise ?? !drawn) ? { handle } : { drawn };
}

function hover(pointer: Pointer): string {
  const { handle, drawn } = targetAt(pointer);
  const hovered = handle ? hoverIdOfHandle(handle) : drawn && hoverIdOf(drawn);
  if (hovered !== useEditor.getState().hovered) {
    const text = handle && `${capitalised(handle.name)}: ${handle.hint}`;
    useEditor.setState({ hovered, canvasHint: text ? { text } : undefined });
  }
  if (handle) return handle.revise ? "move" : "pointer";
  return drawn ? "move" : "grab";
}

function click(pointer: Pointer): void {
  const { handle, drawn } = targetAt(pointer);
  const node = handle?.node ?? drawn?.entity.node;
  if (node) return pointer.extends ? toggleSelected(node) : select(node);
  if (!handle) return pointer.extends ? undefined : select();
  if (handle.time !== undefined) seek(handle.time);
  if (handle.look !== "add") return;
  applyDraft("add a point", (draft) =>
    handle.revise?.(draft, { grip: handle.at, point: handle.at, isFree: true, slack: 0 }),
  );
}

function doubleClick(pointer: Pointer): void {
  const { handle } = targetAt(pointer);
  if (handle?.remove) removeHandle(handle);
  else if (handle?.time !== undefined) seek(handle.time);
}

function drag(start: Pointer): Drag | undefined {
  const { handle, drawn } = targetAt(start);
  if (drawn) return dragEntities(drawn, start);
  if (!handle?.revise) return start.extends ? boxSelect(start) : undefined;
  if (handle.look === "small" && handle.node) select(handle.node);
  return draftingDrag(`move ${handle.name}`, start.world, handle.revise);
}
