import { clamp } from "../../../geometry/scalar";
import { distance } from "../../../geometry/vector";
import { useEditor } from "../../store/store";
import { followPointer } from "../../ui/followPointer";
import { type ScreenPoint, toWorld } from "../view/camera";
import { rememberCorner, screenPointOf } from "../view/element";
import { panBy } from "../view/moveCamera";
import type { Drag, Pointer } from "./tool";

interface Press {
  /** The pointer went up again without having moved. */
  readonly click: (pointer: Pointer) => void;
  readonly drag: (start: Pointer) => Drag;
}

type Keys = Pick<MouseEvent, "shiftKey" | "altKey">;

/** In pixels. */
const DRAG_THRESHOLD = 4;
const EDGE = 14;
const FASTEST_SCROLL = 14;

export function pointerOf(event: MouseEvent): Pointer {
  return pointerAt(screenPointOf(event), event);
}

/** Tells a click from a drag, and follows the drag wherever the pointer goes. Escape cancels it. */
export function followPress(down: PointerEvent, press: Press): void {
  rememberCorner();
  const start = pointerOf(down);
  const pressed = new AbortController();
  let [screen, keys]: [ScreenPoint, Keys] = [start.screen, down];
  let drag: Drag | undefined;

  const update = (): void => drag?.move(pointerAt(screen, keys));
  const scrollAtEdge = (): void => {
    if (pressed.signal.aborted) return;
    const { width, height } = useEditor.getState().camera;
    const [sideways, upright] = [scrollFor(screen.x, width), scrollFor(screen.y, height)];
    if (sideways !== 0 || upright !== 0) {
      panBy(sideways, upright);
      update();
    }
    requestAnimationFrame(scrollAtEdge);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Alt") return;
    // Alt alone would otherwise move the focus to the browser's menu.
    event.preventDefault();
    keys = event;
    update();
  };
  window.addEventListener("keydown", onKey, { signal: pressed.signal });
  window.addEventListener("keyup", onKey, { signal: pressed.signal });

  followPointer(down, {
    move(event) {
      [screen, keys] = [screenPointOf(event), event];
      if (!drag && distance(screen, start.screen) >= DRAG_THRESHOLD) {
        drag = press.drag(start);
        if (drag.scrollsAtEdge) requestAnimationFrame(scrollAtEdge);
      }
      update();
    },
    end(completed) {
      pressed.abort();
      if (!completed) drag?.cancel?.();
      else if (drag) drag.end?.();
      else press.click(start);
    },
  });
}

function pointerAt(screen: ScreenPoint, { shiftKey, altKey }: Keys): Pointer {
  return { screen, world: toWorld(useEditor.getState().camera, screen), extends: shiftKey, isFree: altKey };
}

/** The further out the pointer is, the faster. */
function scrollFor(position: number, size: number): number {
  return clamp((clamp(position, EDGE, size - EDGE) - position) / 3, -FASTEST_SCROLL, FASTEST_SCROLL);
}
