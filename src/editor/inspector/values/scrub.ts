import type { PointerEvent as ReactPointerEvent } from "react";
import type { ProjectEdit } from "../../../project/project";
import { beginGesture, type Gesture } from "../../store/edit";
import { followPointer } from "../../ui/followPointer";

const PIXELS_PER_STEP = 4;

/** Shift makes steps ten times as large, Alt a tenth. */
export function stepSize({ shiftKey, altKey }: Pick<MouseEvent, "shiftKey" | "altKey">): number {
  if (shiftKey) return 10;
  return altKey ? 0.1 : 1;
}

/** Dragging a label sideways changes its number, as one step to undo. Escape cancels the drag. */
export function scrub(
  press: ReactPointerEvent<HTMLElement>,
  label: string,
  after: (steps: number) => ProjectEdit,
): void {
  if (press.button !== 0) return;
  let gesture: Gesture | undefined;
  let shownSteps = 0;
  press.currentTarget.setPointerCapture(press.pointerId);
  followPointer(press, {
    move: (event) => {
      const steps = Math.trunc((event.clientX - press.clientX) / PIXELS_PER_STEP) * stepSize(event);
      if (steps === shownSteps) return;
      shownSteps = steps;
      gesture ??= beginGesture(label);
      gesture.update(steps === 0 ? (project) => project : after(steps));
    },
    end: (completed) => (completed ? gesture?.commit() : gesture?.cancel()),
  });
}
