import { selectedSubject } from "../../store/selection";
import { type EditorState, useEditor } from "../../store/store";
import { drawnEntities, focusedNames } from "../entities/drawnEntities";
import { isHandle } from "../handles/handle";
import { overlayOf, selectionOverlay } from "../handles/overlay";
import type { WorldPoint } from "./camera";
import { reveal } from "./framing";

/** Brings into view what gets selected in the tree, the timeline or anywhere else, unless some of it shows. */
export function watchSelection(): () => void {
  return useEditor.subscribe(
    (state) => state.selection,
    () => {
      const state = useEditor.getState();
      if (!state.dragging && state.selection.length > 0) reveal(placesOfSelection(state));
    },
  );
}

function placesOfSelection(state: EditorState): WorldPoint[] {
  const selected = state.selection.at(-1);
  const own = overlayOf(state)
    .filter(isHandle)
    .filter(({ node }) => node === selected);
  const actors = drawnEntities(state).filter(({ entity }) => focusedNames(state).has(entity.name));
  const poses = actors.map(({ pose }) => pose);
  const isEvent = selectedSubject(state)?.event?.event.node === selected;
  if (own.length > 0 && !isEvent) return own.map(({ at }) => at);
  const handles = isEvent || poses.length === 0 ? selectionOverlay(state).filter(isHandle) : [];
  return [...poses, ...own.map(({ at }) => at), ...handles.map(({ at }) => at)];
}
