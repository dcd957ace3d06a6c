import type { Box } from "../../../geometry/box";
import type { EntityModel } from "../../../scenario/model/entity";
import type { Pose } from "../../../geometry/vector";
import type { WorldPoint } from "../view/camera";

// Tools and handles describe what they show as marks, and never touch the canvas themselves.

export interface LineMark {
  readonly kind: "line";
  readonly points: readonly WorldPoint[];
  readonly colour: string;
  /** A `gauge` has a tick at each end, a `ribbon` is wide with arrows, and a `guide` is thin and dashed. */
  readonly look: "solid" | "gauge" | "ribbon" | "guide";
}

export interface AreaMark {
  readonly kind: "area";
  readonly points: readonly WorldPoint[];
  readonly colour: string;
  readonly isFaint?: boolean;
}

/** Where an entity was, will be or might be. */
interface OutlineMark {
  readonly kind: "outline";
  readonly box: Box;
  readonly colour: string;
}

/** An entity that is about to be added. */
interface GhostMark {
  readonly kind: "ghost";
  readonly model: Pick<EntityModel, "category" | "box">;
  readonly pose: Pose;
  readonly colour: string;
}

export interface LabelMark {
  readonly kind: "label";
  readonly at: WorldPoint;
  readonly text: string;
  readonly tone?: "measure" | "danger";
  /** Draws a dot of this colour before the text. */
  readonly colour?: string;
  /** What it keeps clear of around `at`: half a width and half a height, in pixels. */
  readonly clearance?: { readonly x: number; readonly y: number };
  /** Tells it from other labels while its text changes, so that it keeps its side. */
  readonly id?: string;
}

export interface DotMark {
  readonly kind: "dot";
  readonly at: WorldPoint;
  readonly colour: string;
  readonly look: "point" | "small" | "add" | "bound" | "turn" | "event" | "collision";
  readonly isActive?: boolean;
}

export type Mark = LineMark | AreaMark | OutlineMark | GhostMark | LabelMark | DotMark;

export const MEASURE_COLOUR = "#ffd23f";
export const DANGER_COLOUR = "#e5383b";
export const SELECTION_COLOUR = "#5b8cff";
