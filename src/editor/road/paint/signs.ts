import { FULL_TURN } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import type { Signal } from "../../../road/furniture";
import type { Patch } from "../../../road/outline/patches";
import { roadPose } from "../../../road/referenceLine";
import { postedSpeed, signalKind, type SignalKind } from "../../../road/signalKinds";
import { toCanvas, zoomOf, type View } from "./view";

type Context = CanvasRenderingContext2D;

/** Signs look the same by day and by night. */
const COLOR = {
  white: "#ffffff",
  red: "#d8392f",
  amber: "#f2b52c",
  green: "#35b56a",
  blue: "#2f66c4",
  dark: "#20242b",
};
const SHOWN_FROM_ZOOM = 2;
/** Each sign is drawn upright, in a square of this size about the origin. */
const SIZE = 20;

const SIGNS: Partial<Record<SignalKind, (context: Context, signal: Signal) => void>> = {
  trafficLight: (context) => paintLamps(context, [COLOR.red, COLOR.amber, COLOR.green], 6),
  pedestrianLight: (context) => paintLamps(context, [COLOR.red, COLOR.green], 4),
  speedLimit(context, signal) {
    paintDisc(context, 10, COLOR.red);
    paintDisc(context, 7.6, COLOR.white);
    const speed = String(postedSpeed(signal) ?? "");
    paintText(context, speed, speed.length > 2 ? 7 : 9, COLOR.dark);
  },
  stop(context) {
    paintPolygon(context, 8, 10.5, FULL_TURN / 16, COLOR.white);
    paintPolygon(context, 8, 9.5, FULL_TURN / 16, COLOR.red);
    paintText(context, "STOP", 5.5, COLOR.white);
  },
  yield: (context) => paintTriangle(context, FULL_TURN / 4),
  warning(context) {
    paintTriangle(context, -FULL_TURN / 4);
    paintText(context, "!", 8, COLOR.dark);
  },
  priority(context) {
    paintPolygon(context, 4, 10.6, 0, COLOR.dark);
    paintPolygon(context, 4, 10, 0, COLOR.white);
    paintPolygon(context, 4, 6.5, 0, COLOR.amber);
  },
  noEntry(context) {
    paintDisc(context, 10, COLOR.red);
    context.fillStyle = COLOR.white;
    context.fillRect(-7, -2, 14, 4);
  },
  other(context) {
    paintDisc(context, 7, COLOR.white);
    paintDisc(context, 6, COLOR.blue);
  },
};

export function paintSigns(context: Context, view: View, { road, signals }: Patch): void {
  const zoom = zoomOf(view);
  if (zoom < SHOWN_FROM_ZOOM) return;
  const scale = (clamp(8 + 1.5 * zoom, 12, 28) / SIZE) * view.pixelRatio;
  // A signal without a type is a helper of some tool, and not a sign.
  const shown = signals.filter(
    (signal) => SIGNS[signalKind(signal)] && (signal.dynamic || !["", "-1"].includes(signal.type)),
  );
  for (const signal of shown) {
    // Signs that share a post stand side by side.
    const post = shown.filter(({ s, t }) => Math.abs(s - signal.s) + Math.abs(t - signal.t) < 1);
    const shift = clamp(post.indexOf(signal) - (post.length - 1) / 2, -1.5, 1.5) * 0.75 * SIZE * scale;
    const { x, y } = toCanvas(view, roadPose(road, signal.s, signal.t));
    context.setTransform(scale, 0, 0, scale, x + shift, y);
    SIGNS[signalKind(signal)]?.(context, signal);
  }
}

function paintLamps(context: Context, colors: readonly string[], pitch: number): void {
  const height = pitch * colors.length + 2;
  context.beginPath();
  context.roundRect(-pitch / 2 - 1, -height / 2, pitch + 2, height, pitch / 2);
  context.fillStyle = COLOR.dark;
  context.fill();
  context.strokeStyle = COLOR.white;
  context.lineWidth = 0.7;
  context.stroke();
  for (const [index, color] of colors.entries())
    paintDisc(context, pitch * 0.38, color, (index - (colors.length - 1) / 2) * pitch);
}

function paintTriangle(context: Context, pointing: number): void {
  paintPolygon(context, 3, 11.5, pointing, COLOR.red);
  paintPolygon(context, 3, 7.2, pointing, COLOR.white);
}

function paintDisc(context: Context, radius: number, color: string, y = 0): void {
  context.beginPath();
  context.arc(0, y, radius, 0, FULL_TURN);
  context.fillStyle = color;
  context.fill();
}

function paintPolygon(
  context: Context,
  corners: number,
  radius: number,
  firstAngle: number,
  color: string,
): void {
  context.beginPath();
  for (let corner = 0; corner < corners; corner++) {
    const angle = firstAngle + (FULL_TURN * corner) / corners;
    context.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
  }
  context.fillStyle = color;
  context.fill();
}

function paintText(context: Context, text: string, size: number, color: string): void {
  context.font = `700 ${size}px Arial, sans-serif`;
  context.fillStyle = color;
  context.fillText(text, 0, 0.5);
}
