import type { Scene } from "../../../sim/scene";
import type { NodeId } from "../../../xml/tree";
import type { EditorState } from "../../store/store";
import type { DotMark, Mark } from "../paint/marks";
import type { Draft } from "../placing/draft";
import type { Revise } from "../placing/moveEntities";

/** A dot that can be clicked or dragged. It acts on the project as it was when the handle was made. */
export interface Handle extends DotMark {
  /** In the user's words and unique among those shown: "waypoint 2". */
  readonly name: string;
  /** What dragging it does, for the hint line. */
  readonly hint: string;
  /** What a click selects. */
  readonly node?: NodeId;
  /** What a click moves the playhead to. */
  readonly time?: number;
  readonly revise?: Revise;
  readonly remove?: (draft: Draft) => void;
}

export type Overlay = readonly (Mark | Handle)[];

/** The circumstances in which an action or condition is shown. */
export interface Setting {
  readonly state: EditorState;
  readonly scene: Scene;
  readonly actor: string | undefined;
  readonly colour: string;
  /** The event or entity whose part it is, to tell its handles from those of others. */
  readonly owner: string;
}

export function isHandle(mark: Mark): mark is Handle {
  return "hint" in mark;
}

export function hoverIdOfHandle({ name }: Handle): string {
  return `handle ${name}`;
}
