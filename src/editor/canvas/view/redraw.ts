import type { Layer } from "konva/lib/Layer";
import { type RefObject, useEffect, useRef } from "react";
import { shallow } from "zustand/shallow";
import { type EditorState, useEditor } from "../../store/store";

/** Redraws a layer at most once a frame when one of its inputs changes, without rendering React. */
export function useRedrawnLayer(
  inputsOf: (state: EditorState) => readonly unknown[],
  prepare?: (layer: Layer) => void,
): RefObject<Layer | null> {
  const layer = useRef<Layer>(null);
  useEffect(() => {
    let frame: number | undefined;
    let isStale = false;
    // Konva's batchDraw stops after each frame, and so misses every other change made inside a frame.
    const draw = (): void => {
      frame = isStale ? requestAnimationFrame(draw) : undefined;
      if (!isStale || !layer.current) return;
      isStale = false;
      prepare?.(layer.current);
      layer.current.drawScene();
    };
    const invalidate = (): void => {
      isStale = true;
      frame ??= requestAnimationFrame(draw);
    };
    const stop = useEditor.subscribe(inputsOf, invalidate, { equalityFn: shallow, fireImmediately: true });
    document.fonts.addEventListener("loadingdone", invalidate);
    return () => {
      stop();
      document.fonts.removeEventListener("loadingdone", invalidate);
      if (frame !== undefined) cancelAnimationFrame(frame);
    };
  }, [inputsOf, prepare]);
  return layer;
}
