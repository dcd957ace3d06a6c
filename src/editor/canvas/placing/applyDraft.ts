import { beginGesture, edit } from "../../store/edit";
import { notify } from "../../store/shell";
import { letRoadGoFirst, useEditor } from "../../store/store";
import type { Drag, Pointer } from "../input/tool";
import type { Hint } from "../state";
import type { WorldPoint } from "../view/camera";
import { Draft } from "./draft";
import type { Revise } from "./moveEntities";

/** In pixels. */
const SLACK = 2.5;

/** One undoable step. Steps with the same `merge` key that follow quickly undo as one. */
export function applyDraft(label: string, fill: (draft: Draft) => void, merge?: string): void {
  const draft = new Draft(useEditor.getState().project);
  fill(draft);
  letRoadGoFirst(() => edit(label, () => draft.result(), { merge }));
  if (draft.refusal) notify("warning", draft.refusal);
}

/** A drag that edits the project as it goes. `grip` is the point that was taken hold of. */
export function draftingDrag(label: string, grip: WorldPoint, revise: Revise): Drag {
  useEditor.setState({ playing: false });
  const gesture = beginGesture(label, { panelsMayLag: true });
  let refusal: string | undefined;
  const move = ({ world, isFree }: Pointer): void => {
    const slack = SLACK / useEditor.getState().camera.scale;
    let canvasHint: Hint | undefined;
    gesture.update((project) => {
      const draft = new Draft(project);
      revise(draft, { grip, point: world, isFree, slack });
      [refusal, canvasHint] = [draft.refusal, hintFor(draft)];
      return draft.result();
    });
    useEditor.setState({ canvasHint });
  };
  return {
    move,
    scrollsAtEdge: true,
    end() {
      gesture.commit();
      useEditor.setState({ canvasHint: undefined });
      if (refusal) notify("warning", refusal);
    },
    cancel() {
      gesture.cancel();
      useEditor.setState({ canvasHint: undefined });
    },
  };
}

function hintFor({ refusal, summary, changedParameters }: Draft): Hint {
  if (refusal) return { text: refusal, isWarning: true };
  const names = [...changedParameters].map((name) => `$${name}`).join(", ");
  return { text: [summary, names && `changes ${names}`, "Esc cancels"].filter(Boolean).join(" · ") };
}
