import type { Pose } from "../../../geometry/vector";
import { type Camera, screenPoint, type ScreenPoint, type WorldPoint } from "./camera";

export const VIEW_ID = "road-view";

/** What the last frame showed. A canvas has no DOM to query, so browser tests and benchmarks read this. */
export interface Picture {
  readonly camera: Camera;
  readonly time: number;
  /** The camera is at rest, and the paths are those of the scenario as it now is. */
  readonly isSettled: boolean;
  readonly entities: readonly { readonly name: string; readonly pose: Pose; readonly middle: WorldPoint }[];
  readonly handles: readonly { readonly name: string; readonly at: WorldPoint }[];
  readonly labels: readonly string[];
}

export type ViewElement = HTMLElement & { picture?: Picture };

export function viewElement(): ViewElement | null {
  return document.getElementById(VIEW_ID);
}

let corner = { left: 0, top: 0 };

/** Asking on each pointer event would force a layout in every frame of a drag. */
export function rememberCorner(): void {
  corner = viewElement()?.getBoundingClientRect() ?? corner;
}

export function screenPointOf({ clientX, clientY }: MouseEvent): ScreenPoint {
  return screenPoint(clientX - corner.left, clientY - corner.top);
}

/** Without a focus ring, which is for those who arrive by Tab. */
export function focusView(): void {
  const surface = viewElement()?.querySelector<HTMLElement>("[role=application]");
  surface?.toggleAttribute("data-quiet", true);

  surface?.focus({ preventScroll: true });
}

export function viewHasFocus(): boolean {
  return document.activeElement?.role === "application";
}
