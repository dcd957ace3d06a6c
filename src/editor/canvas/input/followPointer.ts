import { clamp } from "../../../geometry/scalar";
import { distance } from "../../../geometry/vector";
import { useEditor } from "../../store/store";
import { type ScreenPoint, toWorld } from "../view/camera";
import { screenPointOf } from "../view/element";
import { panBy } from "../view/moveCamera";
import type { Drag, Pointer } from "./tool";

interface Press {
  /** The pointer went up again without having moved. */
  readonly click?: (pointer: Pointer) => void;
  readonly drag: (start: Pointer) => Drag;
}

/** In pixels. */
const DRAG_THRESHOLD = 4;
const EDGE = 14;
const FASTEST_SCROLL = 14;

export function pointerOf(event: MouseEvent): Pointer {
  return pointerAt(screenPointOf(event), event);
}

function pointerAt(screen: ScreenPoint, { shiftKey, altKey }: MouseEvent | KeyboardEvent): Pointer {
  return { screen, world: toWorld(useEditor.getState().camera, screen), extends: shiftKey, isFree: altKey };
}

/** Follows one press until it ends, wherever the pointer goes. Escape, or the function returned, cancels it. */
export function followPointer(down: PointerEvent, press: Press): () => void {
  const start = pointerOf(down);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let [screen, keys]: [ScreenPoint, MouseEvent | KeyboardEvent] = [start.screen, down];
  let drag: Drag | undefined;

  const update = (): void => drag?.move(pointerAt(screen, keys));
  const cancel = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    drag?.cancel?.();
  };
  const scrollAtEdge = (): void => {
    if (listening.signal.aborted) return;
    const { width, height } = useEditor.getState().camera;
    const [right, down] = [scrollFor(screen.x, width), scrollFor(screen.y, height)];
    if (right !== 0 || down !== 0) {
      panBy(right, down);
      update();
    }
    requestAnimationFrame(scrollAtEdge);
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    [screen, keys] = [screenPointOf(event), event];
    if (!drag && distance(screen, start.screen) >= DRAG_THRESHOLD) {
      drag = press.drag(start);
      if (drag.scrollsAtEdge) requestAnimationFrame(scrollAtEdge);
    }
    update();
  };
  const onUp = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    listening.abort();
    if (drag) drag.end?.();
    else press.click?.(pointerOf(event));
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" && event.key !== "Alt") return;
    event.preventDefault();
    event.stopPropagation();
    keys = event;
    if (event.key === "Escape") cancel();
    else update();
  };

  window.addEventListener("pointermove", onMove, options);
  window.addEventListener("pointerup", onUp, options);
  window.addEventListener("pointercancel", cancel, options);
  window.addEventListener("keydown", onKey, options);
  window.addEventListener("keyup", onKey, options);
  window.addEventListener("blur", cancel, { signal: listening.signal });
  return cancel;
}

/** The further out the pointer is, the faster. */
function scrollFor(position: number, size: number): number {
  const beyond = position - clamp(position, EDGE, size - EDGE);
  return -clamp(beyond / 3, -FASTEST_SCROLL, FASTEST_SCROLL) + 0;
}
