import type { Bounds } from "../../../geometry/bounds";
import { clamp } from "../../../geometry/scalar";
import type { Vector } from "../../../geometry/vector";

declare const space: unique symbol;

/** In metres, with y up. Any plain vector is one; a screen point is not. */
export type WorldPoint = Vector & { readonly [space]?: "world" };
/** In CSS pixels from the view's top left corner. */
export type ScreenPoint = Vector & { readonly [space]: "screen" };

/** A north-up view whose middle shows the world's `x`, `y`. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  /** Pixels for each metre. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

const SMALLEST_SCALE = 0.005;
const LARGEST_SCALE = 200;
/** In pixels: keeps what is fitted clear of the toolbar and the scale bar. */
const FIT_MARGIN = 64;

export function screenPoint(x: number, y: number): ScreenPoint {
  return { x, y } as ScreenPoint;
}

export function toScreen(camera: Camera, { x, y }: WorldPoint): ScreenPoint {
  return screenPoint(
    camera.width / 2 + (x - camera.x) * camera.scale,
    camera.height / 2 - (y - camera.y) * camera.scale,
  );
}

export function toWorld(camera: Camera, { x, y }: ScreenPoint): WorldPoint {
  return {
    x: camera.x + (x - camera.width / 2) / camera.scale,
    y: camera.y - (y - camera.height / 2) / camera.scale,
  };
}

/** Whether the point lies at least `inset` pixels inside the view. A negative inset reaches beyond it. */
export function isInView(camera: Camera, { x, y }: WorldPoint, inset = 0): boolean {
  return (
    Math.abs(x - camera.x) * camera.scale <= camera.width / 2 - inset &&
    Math.abs(y - camera.y) * camera.scale <= camera.height / 2 - inset
  );
}

/** Moves the picture right and down by so many pixels. */
export function panned(camera: Camera, right: number, down: number): Camera {
  return { ...camera, x: camera.x - right / camera.scale, y: camera.y + down / camera.scale };
}

/** What lies under `anchor` stays there. */
export function zoomed(camera: Camera, factor: number, anchor: ScreenPoint): Camera {
  const scaled = { ...camera, scale: clamp(camera.scale * factor, SMALLEST_SCALE, LARGEST_SCALE) };
  const drifted = toScreen(scaled, toWorld(camera, anchor));
  return panned(scaled, anchor.x - drifted.x, anchor.y - drifted.y);
}

export function fitted(camera: Camera, { minX, minY, maxX, maxY }: Bounds, largestScale: number): Camera {
  const room = (size: number): number => Math.max(size / 2, size - 2 * FIT_MARGIN);
  const scale = Math.min(room(camera.width) / (maxX - minX), room(camera.height) / (maxY - minY));
  return {
    ...camera,
    x: (minX + maxX) / 2,
    y: (minY + maxY) / 2,
    scale: clamp(scale, SMALLEST_SCALE, largestScale),
  };
}
