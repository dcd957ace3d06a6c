import type { Mark } from "./paint/marks";
import type { Camera, ScreenPoint } from "./view/camera";

export type ToolName = "select" | "route" | "path" | "measure";

/** One line under the toolbar. */
export interface Hint {
  readonly text: string;
  readonly isWarning?: boolean;
}

export interface CanvasState {
  readonly tool: ToolName;
  /** It changes on every frame of a pan: subscribe to it outside React. */
  readonly camera: Camera;
  /** The entity that the camera moves with. */
  readonly following: string | undefined;
  readonly showPaths: boolean;
  readonly showLabels: boolean;
  /** Where the pointer is, while it is over the view. */
  readonly pointer: ScreenPoint | undefined;
  /** The id of the handle or the drawn entity under the pointer. */
  readonly hovered: string | undefined;
  /** What the active tool or drag shows before it becomes part of the scenario. */
  readonly sketch: readonly Mark[];
  /** Takes the place of the tool's own hint. */
  readonly canvasHint: Hint | undefined;
  /** What the Path tool times a trajectory from; by default the entity's speed. */
  readonly pathSpeed: number | undefined;
}

export const initialCanvas: CanvasState = {
  tool: "select",
  camera: { x: 0, y: 0, scale: 8, width: 1, height: 1 },
  following: undefined,
  showPaths: true,
  showLabels: true,
  pointer: undefined,
  hovered: undefined,
  sketch: [],
  canvasHint: undefined,
  pathSpeed: undefined,
};
