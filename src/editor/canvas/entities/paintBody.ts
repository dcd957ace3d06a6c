import { type Box, boxCorners } from "../../../geometry/box";
import { offsetPose, type Pose } from "../../../geometry/vector";
import type { BoundingBox, EntityModel } from "../../../scenario/model/entity";
import { memoize } from "../../../support/memoize";
import { darker, fill, lighter, type Pen, stroke, trace } from "../paint/pen";
import { toScreen } from "../view/camera";
import { artworkOf, type Tone } from "./artwork";

export type Looks = Pick<EntityModel, "category" | "box">;

interface BodyStyle {
  readonly colour: string;
  readonly isBraking?: boolean;
  readonly emphasis?: "selected" | "hovered" | undefined;
  readonly opacity?: number;
}

/** In pixels: the least size at which an entity is drawn, and the size from which it shows its details. */
const SMALLEST_SIZE = 13;
const DETAILED_SIZE = 20;
const BRAKE_LIGHT = "#ff2d2d";

const pathsOf = memoize(({ category, box }: Looks) =>
  artworkOf(category, box.length, box.width).map(({ tone, path }) => ({ tone, path: new Path2D(path) })),
);

export function tonesOf(colour: string): Record<Tone, string> {
  return {
    body: colour,
    light: lighter(colour),
    shade: darker(colour),
    glass: "#18212f",
    tyre: "#14171c",
    headlamp: "#fff6d6",
    taillamp: "#8f1d21",
    skin: "#f3d5b8",
  };
}

/** The box of an entity whose reference point, a vehicle's rear axle, is at `pose`. */
export function boxAt(pose: Pose, { centerX, centerY, length, width }: BoundingBox): Box {
  return { ...offsetPose(pose, centerX, centerY), length, width };
}

/** The box as it is drawn: true to scale, but enlarged where it would be too small to see and to click. */
export function visibleBox(pose: Pose, box: BoundingBox, scale: number): Box {
  const size = Math.max(box.length, box.width, 0.01);
  const growth = Math.max(1, SMALLEST_SIZE / (size * scale));
  const least = SMALLEST_SIZE / 2 / scale;
  const [length, width] = [Math.max(least, box.length * growth), Math.max(least, box.width * growth)];
  return { ...offsetPose(pose, box.centerX, box.centerY), length, width };
}

export function paintBody(pen: Pen, looks: Looks, pose: Pose, style: BodyStyle): void {
  const { context, camera } = pen;
  const box = visibleBox(pose, looks.box, camera.scale);
  const [length, width] = [box.length * camera.scale, box.width * camera.scale];
  const { x, y } = toScreen(camera, box);
  context.save();
  context.translate(x, y);
  context.rotate(-pose.heading);
  if (style.emphasis) paintHalo(pen, length, width, style.emphasis === "selected" ? 1 : 0.55);
  if (Math.max(length, width) >= DETAILED_SIZE) paintDetails(pen, looks, style);
  else paintToken(pen, looks.category, length, width, style);
  context.restore();
}

/** Wipes the place of an entity, so that it shows through from the layer beneath. */
export function uncover(pen: Pen, { box }: Looks, pose: Pose): void {
  trace(pen, boxCorners(visibleBox(pose, box, pen.camera.scale)));
  pen.context.globalCompositeOperation = "destination-out";
  fill(pen, "#000000");
  pen.context.globalCompositeOperation = "source-over";
}

function paintHalo(pen: Pen, length: number, width: number, opacity: number): void {
  pen.context.beginPath();
  pen.context.roundRect(-length / 2 - 4, -width / 2 - 4, length + 8, width + 8, 7);
  stroke(pen, "#101828", 4, 0.35 * opacity);
  stroke(pen, "#ffffff", 2, opacity);
}

function paintDetails({ context, camera }: Pen, looks: Looks, style: BodyStyle): void {
  const tones = tonesOf(style.colour);
  context.scale(camera.scale, camera.scale);
  context.globalAlpha = style.opacity ?? 1;
  for (const { tone, path } of pathsOf(looks)) {
    const isLit = tone === "taillamp" && style.isBraking;
    context.fillStyle = isLit ? BRAKE_LIGHT : tones[tone];
    context.fill(path);
    if (!isLit) continue;
    context.setLineDash([]);
    context.strokeStyle = `${BRAKE_LIGHT}99`;
    context.lineWidth = 0.3;
    context.stroke(path);
  }
}

/** From afar a person is a drop and anything else an arrow, each pointing the way that it faces. */
function paintToken(pen: Pen, category: string, length: number, width: number, style: BodyStyle): void {
  const { context } = pen;
  const [front, side] = [length / 2, width / 2];
  context.beginPath();
  if (category === "pedestrian") {
    const radius = Math.max(front, side) * 0.8;
    context.arc(0, 0, radius, 0.8, -0.8);
    context.lineTo(radius * 1.5, 0);
  } else {
    const shoulder = front - Math.min(side, front);
    context.moveTo(-front, -side);
    context.lineTo(shoulder, -side);
    context.lineTo(front, 0);
    context.lineTo(shoulder, side);
    context.lineTo(-front, side);
  }
  context.closePath();
  fill(pen, style.colour, style.opacity);
  stroke(pen, "#ffffff", 1, 0.85);
}
