import { selectedSubject } from "../../store/selection";
import { type EditorState, useEditor } from "../../store/store";
import { drawnEntities, focusedNames, isRunCurrent } from "../entities/drawnEntities";
import { isHandle } from "../handles/handle";
import { overlayOf, selectionOverlay } from "../handles/overlay";
import { isInView, type WorldPoint } from "./camera";
import { viewHasFocus } from "./element";
import { leadOf } from "./follow";
import { reveal } from "./framing";

/** Brings into view what gets selected in the tree, the timeline or anywhere else. */
export function watchSelection(): () => void {
  // A part that was just added has its place only once the run that knows it has come.
  let awaitsRun = false;
  return useEditor.subscribe((state, previous) => {
    const isNew = state.selection !== previous.selection;
    if (!isNew && !(awaitsRun && isRunCurrent(state))) return;
    awaitsRun = !isRunCurrent(state) && !state.dragging;
    if (!state.dragging && state.selection.length > 0) revealSelection(state);
  });
}

function revealSelection(state: EditorState): void {
  const places = placesOfSelection(state);
  // The view is not taken from under someone who is working in it, or watching it.
  const isBusy = viewHasFocus() || state.playing;
  if (!isBusy || !places.some((place) => isInView(state.camera, place))) reveal(places);
}

/** The most telling one first. */
function placesOfSelection(state: EditorState): WorldPoint[] {
  const selected = state.selection.at(-1);
  const own = overlayOf(state)
    .filter(isHandle)
    .flatMap(({ node, at }) => (node === selected ? at : []));
  const actors = drawnEntities(state).flatMap(({ entity, pose }) =>
    focusedNames(state).has(entity.name) ? pose : [],
  );
  const event = selectedSubject(state)?.event?.event;
  if (own.length > 0 && selected !== event?.node) return own;
  if (!event && actors.length > 0) return actors;
  const shown = selectionOverlay(state).flatMap((mark) => {
    if (isHandle(mark)) return mark.at;
    return mark.kind === "line" && mark.look === "gauge" ? mark.points : [];
  });
  // An event is about the others too, so the leading one is not pushed out of view.
  const lead = leadOf({ ...state, selection: [] })?.pose;
  return [...actors, ...own, ...shown, ...(lead && isInView(state.camera, lead) ? [lead] : [])];
}
