import { plain } from "../../../scenario/kinds/quantity";
import { edit } from "../../store/edit";
import { notifyError } from "../../store/shell";
import { type EditorState, useEditor } from "../../store/store";
import type { Drag } from "../input/tool";
import { SELECTION_COLOUR } from "../paint/marks";
import { isInView } from "../view/camera";
import { focusView } from "../view/element";
import { type DropPlace, dropPlace, freePlace, positionTag } from "./dropPlace";
import type { PaletteItem } from "./items";

export function addInView(item: PaletteItem): void {
  rewind();
  add(item, (state) => freePlace(state, item)).catch(notifyError);
}

/** Shows a ghost where the entity would stand, and adds it if it is let go over the view. */
export function dropDrag(item: PaletteItem): Drag {
  rewind();
  let place: DropPlace | undefined;
  const clear = (): void => useEditor.setState({ sketch: [], canvasHint: undefined, pointer: undefined });
  return {
    move({ screen, world, isFree }) {
      const { camera, network } = useEditor.getState();
      place = isInView(camera, world) ? dropPlace(network, item, world, isFree) : undefined;
      useEditor.setState({
        pointer: place && screen,
        sketch: place ? [{ kind: "ghost", model: item, pose: place.pose, colour: SELECTION_COLOUR }] : [],
        canvasHint: { text: hintFor(place) },
      });
    },
    end() {
      const dropped = place;
      if (!dropped) return clear();
      focusView();
      add(item, () => dropped)
        .catch(notifyError)
        .finally(clear);
    },
    cancel: clear,
  };
}

/** An entity is placed where it starts, so the others must show where they start too. */
function rewind(): void {
  useEditor.setState({ time: 0, playing: false, tool: "select" });
}

/** The place is asked for only once the code has loaded, or two quick clicks would both find the same one free. */
async function add({ category }: PaletteItem, placeIn: (state: EditorState) => DropPlace): Promise<void> {
  const { addEntityOfCategory } = await import("../../../project/entities");
  const state = useEditor.getState();
  const place = placeIn(state);
  const { near } = place;
  const position = positionTag(place, state.resolved.scenario.target);
  const roadType = near?.lane.road.types.findLast(({ s }) => s <= near.s)?.type;
  edit(`add a ${category}`, (project) => addEntityOfCategory(project, category, position, roadType));
}

function hintFor(place: DropPlace | undefined): string {
  if (!place) return "Drop it on the road · Esc cancels";
  const { near, isSnapped } = place;
  return near && isSnapped
    ? `lane ${plain(near.lane.id)} · s ${plain(near.s)} m · Alt places it freely`
    : "Placed freely";
}
