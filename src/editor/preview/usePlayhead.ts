import { type RefCallback, useCallback } from "react";
import { useEditor } from "../store/store";

/**
 * A ref that keeps its element in step with the playhead without rendering React.
 * `show` must keep its identity between renders where it can.
 */
export function usePlayhead<Target extends Element>(
  show: (element: Target, time: number) => void,
): RefCallback<Target> {
  return useCallback(
    (element: Target) =>
      useEditor.subscribe(
        (state) => state.time,
        (time) => show(element, time),
        { fireImmediately: true },
      ),
    [show],
  );
}
