import { type Box, boxCorners } from "../../../geometry/box";
import { type Camera, toScreen, type WorldPoint } from "../view/camera";

/** A canvas that takes CSS pixels, and the camera through which it shows the world. */
export interface Pen {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly dark: boolean;
}

/** Begins a path. Points go to the screen here, since a canvas has too few digits for a map's coordinates. */
export function trace({ context, camera }: Pen, points: readonly WorldPoint[]): void {
  context.beginPath();
  for (const point of points) {
    const { x, y } = toScreen(camera, point);
    context.lineTo(x, y);
  }
}

export function stroke(
  { context }: Pen,
  colour: string,
  width: number,
  opacity = 1,
  dash: number[] = [],
): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.globalAlpha = opacity;
  context.setLineDash(dash);
  context.stroke();
  context.globalAlpha = 1;
}

export function fill({ context }: Pen, colour: string, opacity = 1): void {
  context.fillStyle = colour;
  context.globalAlpha = opacity;
  context.fill();
  context.globalAlpha = 1;
}

export function paintOutline(pen: Pen, box: Box, colour: string, opacity = 1): void {
  trace(pen, boxCorners(box));
  pen.context.closePath();
  fill(pen, colour, 0.16 * opacity);
  stroke(pen, lighter(colour), 1.5, opacity, [4, 3]);
}

/** For lines on asphalt, where an entity's own colour is too dim. */
export function lighter(colour: string): string {
  return mixed(colour, 255, 0.3);
}

export function darker(colour: string): string {
  return mixed(colour, 0, 0.32);
}

function mixed(hex: string, grey: number, share: number): string {
  const channel = (start: number): number =>
    Math.round(parseInt(hex.slice(start, start + 2), 16) * (1 - share) + grey * share);
  return `rgb(${channel(1)},${channel(3)},${channel(5)})`;
}
