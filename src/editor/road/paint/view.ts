import type { Bounds } from "../../../geometry/bounds";
import type { Vector } from "../../../geometry/vector";

/** A north-up view of the world on a canvas. */
export interface View {
  /** Canvas pixels for each metre. */
  readonly scale: number;
  /** Where the world's origin lies on the canvas. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Canvas pixels for each CSS pixel. */
  readonly pixelRatio: number;
}

export function toCanvas(view: View, { x, y }: Vector): Vector {
  return { x: view.x + x * view.scale, y: view.y - y * view.scale };
}

/** What the view shows of the world, and `margin` metres more. */
export function visibleBounds({ scale, x, y, width, height }: View, margin: number): Bounds {
  return {
    minX: -x / scale - margin,
    maxX: (width - x) / scale + margin,
    minY: (y - height) / scale - margin,
    maxY: y / scale + margin,
  };
}

/** CSS pixels for each metre, which decides how much detail shows. */
export function zoomOf(view: View): number {
  return view.scale / view.pixelRatio;
}

/** The zoom rounded down to a power of two, so that shapes can be kept while it changes a little. */
export function detailOf(view: View): number {
  return 2 ** Math.floor(Math.log2(zoomOf(view)));
}
