import type { EditorState } from "../../store/store";
import type { ScreenPoint, WorldPoint } from "../view/camera";

export interface Pointer {
  readonly screen: ScreenPoint;
  readonly world: WorldPoint;
  /** Shift: add to the selection. */
  readonly extends: boolean;
  /** Alt: do not snap. */
  readonly isFree: boolean;
}

export interface Drag {
  readonly move: (pointer: Pointer) => void;
  readonly end?: () => void;
  readonly cancel?: () => void;
  /** The view scrolls while the pointer is at its edge. */
  readonly scrollsAtEdge?: boolean;
}

/** What the pointer and the keyboard do in the view. A tool is made anew each time that it is picked. */
export interface Tool {
  /** Returns the CSS cursor. */
  readonly hover: (pointer: Pointer) => string;
  readonly click: (pointer: Pointer) => void;
  readonly doubleClick?: (pointer: Pointer) => void;
  /** Where it returns nothing, the drag pans. */
  readonly drag?: (start: Pointer) => Drag | undefined;
  /** True where the tool has used the key. */
  readonly key?: (event: KeyboardEvent) => boolean;
}

export interface ToolKind {
  readonly create: () => Tool;
  readonly hint: (state: EditorState) => string;
}
