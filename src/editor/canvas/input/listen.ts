import { useEditor } from "../../store/store";
import { pickTool } from "../tools/pickTool";
import { selectAt } from "../tools/selectTool";
import { TOOLS } from "../tools/tools";
import type { ScreenPoint } from "../view/camera";
import { focusView } from "../view/element";
import { panBy } from "../view/moveCamera";
import { followPress, pointerOf } from "./followPress";
import type { Drag } from "./tool";
import { onWheel } from "./wheel";

const [MAIN_BUTTON, MIDDLE_BUTTON] = [0, 1];

/** Hands the pointer and the keyboard to the active tool. */
export function listenToView(surface: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let tool = TOOLS[useEditor.getState().tool].create();

  const onDown = (event: PointerEvent): void => {
    if (!event.isPrimary || event.button > MIDDLE_BUTTON) return;
    const isMain = event.button === MAIN_BUTTON;
    if (!isMain) event.preventDefault();
    focusView();
    surface.setPointerCapture(event.pointerId);
    followPress(event, {
      click: (pointer) => isMain && tool.click(pointer),
      drag(start) {
        const own = isMain ? tool.drag?.(start) : undefined;
        if (surface.style.cursor !== "crosshair") surface.style.cursor = "grabbing";
        return own ?? panning(start.screen);
      },
    });
  };
  const onMove = (event: PointerEvent): void => {
    const pointer = pointerOf(event);
    useEditor.setState({ pointer: pointer.screen });
    if (event.buttons === 0) surface.style.cursor = tool.hover(pointer);
  };
  const onLeave = (): void =>
    useEditor.setState(({ tool: name, canvasHint }) => ({
      pointer: undefined,
      hovered: undefined,
      canvasHint: name === "select" ? undefined : canvasHint,
    }));
  const onKey = (event: KeyboardEvent): void => {
    const { tool: name, dragging } = useEditor.getState();
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || dragging) return;
    const leaves = event.key === "Escape" && name !== "select";
    const isUsed = tool.key?.(event) ?? false;
    if (leaves && !isUsed) pickTool("select");
    if (leaves || isUsed) event.preventDefault();
  };

  surface.addEventListener("pointerdown", onDown, options);
  surface.addEventListener("pointermove", onMove, options);
  surface.addEventListener("pointerup", onMove, options);
  surface.addEventListener("pointerleave", onLeave, options);
  surface.addEventListener("dblclick", (event) => tool.doubleClick?.(pointerOf(event)), options);
  surface.addEventListener("contextmenu", (event) => event.button > 0 && selectAt(pointerOf(event)), options);
  surface.addEventListener("keydown", onKey, options);
  surface.addEventListener("blur", () => surface.removeAttribute("data-quiet"), options);
  surface.addEventListener("wheel", onWheel, { ...options, passive: false });
  const stop = useEditor.subscribe(
    (state) => state.tool,
    (name) => {
      useEditor.setState({ sketch: [], canvasHint: undefined, hovered: undefined });
      tool = TOOLS[name].create();
    },
  );
  return () => {
    stop();
    listening.abort();
  };
}

function panning(start: ScreenPoint): Drag {
  let last = start;
  return {
    move({ screen }) {
      panBy(screen.x - last.x, screen.y - last.y);
      last = screen;
    },
  };
}
