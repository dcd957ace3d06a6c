import type { Vector } from "../../../geometry/vector";
import { PAINT_ORDER, type Paint } from "./palette";

/** All of a patch that has one paint and one line width. */
export interface Shape {
  readonly paint: Paint;
  readonly order: number;
  /** In metres; undefined for a filled area. */
  readonly lineWidth: number | undefined;
  readonly path: Path2D;
}

/** Gathers areas and lines into as few paths as it can. */
export class Sketch {
  readonly #shapes = new Map<string, Shape>();
  readonly #origin: Vector;

  /** Paths hold single-precision numbers, so they count from an `origin` near the map. */
  constructor(origin: Vector) {
    this.#origin = origin;
  }

  get shapes(): Shape[] {
    return [...this.#shapes.values()];
  }

  fill(paint: Paint, outline: readonly Vector[]): void {
    this.#trace(this.#path(paint, undefined), outline);
  }

  stroke(paint: Paint, lineWidth: number, line: readonly Vector[]): void {
    this.#trace(this.#path(paint, lineWidth), line);
  }

  #path(paint: Paint, lineWidth: number | undefined): Path2D {
    const key = `${paint} ${lineWidth}`;
    let shape = this.#shapes.get(key);
    if (!shape) {
      shape = { paint, order: PAINT_ORDER.get(paint) ?? 0, lineWidth, path: new Path2D() };
      this.#shapes.set(key, shape);
    }
    return shape.path;
  }

  #trace(path: Path2D, points: readonly Vector[]): void {
    for (const [index, { x, y }] of points.entries()) {
      if (index === 0) path.moveTo(x - this.#origin.x, y - this.#origin.y);
      else path.lineTo(x - this.#origin.x, y - this.#origin.y);
    }
  }
}
