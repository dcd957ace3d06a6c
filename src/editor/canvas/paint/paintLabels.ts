import { FULL_TURN } from "../../../geometry/angle";
import type { Bounds } from "../../../geometry/bounds";
import { clamp } from "../../../geometry/scalar";
import { isInView, type ScreenPoint, toScreen } from "../view/camera";
import { type LabelPlace, placeLabel } from "./labelLayout";
import { DANGER_COLOUR, type LabelMark, MEASURE_COLOUR } from "./marks";
import { darker, fill, type Pen, stroke } from "./pen";

export interface PaintedLabel extends LabelPlace {
  readonly id: string;
  readonly text: string;
}

export const LABEL_FONT = '500 11.5px "Inter Variable", system-ui, sans-serif';
const HEIGHT = 20;
const PADDING = 7;
const DOT_WIDTH = 11;
const LONGEST_TEXT = 56;
const DOT_CLEARANCE = { x: 8, y: 8 };
/** More would hide the road, and cost frames. */
const MOST_LABELS = 24;

/** Earlier labels get the better spots. One that finds no free spot is left out. */
export function paintLabels(
  pen: Pen,
  labels: readonly LabelMark[],
  obstacles: readonly Bounds[],
  before: readonly PaintedLabel[],
): PaintedLabel[] {
  const { context, camera } = pen;
  const room = { minX: 4, minY: 4, maxX: camera.width - 4, maxY: camera.height - 4 };
  const taken = [...obstacles];
  const painted: PaintedLabel[] = [];
  context.font = LABEL_FONT;
  context.textBaseline = "middle";
  for (const label of labels.filter(({ at }) => isInView(camera, at)).slice(0, MOST_LABELS)) {
    const text = label.text.length > LONGEST_TEXT ? `${label.text.slice(0, LONGEST_TEXT)}…` : label.text;
    const { id = text, clearance = DOT_CLEARANCE } = label;
    const at = toScreen(camera, label.at);
    const width = Math.ceil(context.measureText(text).width) + 2 * PADDING + (label.colour ? DOT_WIDTH : 0);
    const lastSpot = before.find((old) => old.id === id)?.spot;
    const place = placeLabel({ at, clearance, width, height: HEIGHT, lastSpot }, taken, room);
    if (!place) continue;
    paintLeader(pen, at, clearance.y, place.bounds);
    paintLabel(pen, { ...label, text }, place.bounds);
    taken.push(place.bounds);
    painted.push({ ...place, id, text });
  }
  return painted;
}

/** Ties a label that had to move away to what it names. */
function paintLeader(pen: Pen, at: ScreenPoint, clearance: number, { minY, maxY }: Bounds): void {
  const end = clamp(at.y, minY, maxY);
  if (Math.abs(end - at.y) < clearance + HEIGHT) return;
  pen.context.beginPath();
  pen.context.moveTo(at.x, at.y + Math.sign(end - at.y) * clearance);
  pen.context.lineTo(at.x, end);
  // Beneath the labels that it passes.
  pen.context.globalCompositeOperation = "destination-over";
  stroke(pen, "#aab3c2", 1);
  pen.context.globalCompositeOperation = "source-over";
}

function paintLabel(pen: Pen, { text, tone, colour }: LabelMark, bounds: Bounds): void {
  const { context } = pen;
  const [paper, ink] = inksOf(tone, pen.dark);
  const [left, top] = [Math.round(bounds.minX), Math.round(bounds.minY)];
  context.beginPath();
  context.roundRect(left, top, bounds.maxX - bounds.minX, HEIGHT, 5);
  fill(pen, paper);
  if (colour) {
    context.beginPath();
    context.arc(left + PADDING + 3, top + HEIGHT / 2, 3.5, 0, FULL_TURN);
    fill(pen, colour);
  }
  context.fillStyle = ink;
  context.fillText(text, left + PADDING + (colour ? DOT_WIDTH : 0), top + HEIGHT / 2 + 0.5);
}

function inksOf(tone: LabelMark["tone"], dark: boolean): [paper: string, ink: string] {
  if (tone === "measure") return [MEASURE_COLOUR, "#2b2100"];
  if (tone === "danger") return [darker(DANGER_COLOUR), "#ffffff"];
  return dark ? ["#10131a", "#e7eaf0"] : ["#ffffff", "#1a2130"];
}
