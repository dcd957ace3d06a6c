import type { PointerEvent } from "react";
import { editFileOf, findNode } from "../../project/project";
import { holderOfValue, setValue, type ValueHolder } from "../../scenario/edits/values";
import type { Trigger } from "../../scenario/model/condition";
import { beginGesture, type Gesture } from "../store/edit";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";
import { followPointer } from "../ui/followPointer";
import type { Bar } from "./bars";
import type { TimeScale } from "./scale";

/** A value of the file that a drag along the timeline changes. */
export interface TimeHandle extends ValueHolder {
  readonly label: string;
  readonly valueAfter: (draggedSeconds: number) => number;
}

const DRAG_THRESHOLD_PIXELS = 3;
const SHORTEST = 0.1;

const tenths = (value: number): number => Math.round(value * 10) / 10;

/** The trigger's time condition, where it waits for one. */
export function triggerHandle(
  trigger: Trigger | undefined,
  label: string,
  earliest = 0,
): TimeHandle | undefined {
  const tests = trigger?.groups.flatMap(({ conditions }) => conditions.map(({ test }) => test)) ?? [];
  const test = tests.filter((found) => found.kind === "time").find(({ rule }) => !rule.startsWith("less"));
  return (
    test && {
      label,
      node: test.node,
      attribute: "value",
      valueAfter: (seconds) => Math.max(earliest, tenths(Math.max(0, test.value) + seconds)),
    }
  );
}

/** Stretches an action by its time, its distance or its rate, whichever the file gives. */
export function durationHandle({ action, start, end, event, count }: Bar): TimeHandle | undefined {
  if (!action || !("dynamics" in action) || action.dynamics.shape === "step" || end <= start || count > 1)
    return undefined;
  const { node, dimension, value } = action.dynamics;
  const stretch = (seconds: number): number => Math.max(SHORTEST, end - start + seconds) / (end - start);
  const stretched = {
    time: (seconds: number) => value + seconds,
    distance: (seconds: number) => value * stretch(seconds),
    rate: (seconds: number) => value / stretch(seconds),
  }[dimension];
  return {
    label: `stretch ${event.name}`,
    node,
    attribute: "value",
    valueAfter: (seconds) => Math.max(SHORTEST, tenths(stretched(seconds))),
  };
}

export function dragHandle(press: PointerEvent, handle: TimeHandle, { pixelsPerSecond }: TimeScale): void {
  if (press.button !== 0) return;
  press.stopPropagation();
  let gesture: Gesture | undefined;
  followPointer(press, {
    move({ clientX }): void {
      const pixels = clientX - press.clientX;
      if (!gesture && (Math.abs(pixels) < DRAG_THRESHOLD_PIXELS || !isDraggable(handle))) return;
      gesture ??= beginGesture(handle.label);
      const value = handle.valueAfter(pixels / pixelsPerSecond);
      gesture.update((project) =>
        editFileOf(project, handle.node, (document) => setValue(document, handle, value)),
      );
    },
    end: (completed) => (completed ? gesture?.commit() : gesture?.cancel()),
  });
}

function isDraggable(handle: TimeHandle): boolean {
  const found = findNode(useEditor.getState().project, handle.node);
  if (found && holderOfValue(found.document, handle)) return true;
  notify(
    "info",
    `This value is ${found?.element.attributes[handle.attribute]}, which a drag would destroy. Change it in the inspector.`,
  );
  return false;
}
