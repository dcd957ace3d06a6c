import { FULL_TURN } from "../../../geometry/angle";
import { distance, headingBetween, offsetPose, pointBetween } from "../../../geometry/vector";
import { paintBody } from "../entities/paintBody";
import { isInView, toScreen, type WorldPoint } from "../view/camera";
import type { AreaMark, DotMark, LineMark, Mark } from "./marks";
import { fill, lighter, paintOutline, type Pen, stroke, trace } from "./pen";

const CASING = "#101828";
/** In pixels. */
const ARROW_SPACING = 70;
const DOT_RADIUS: Record<DotMark["look"], number> = {
  point: 5.5,
  small: 3.5,
  add: 5.5,
  bound: 4.5,
  turn: 7.5,
  event: 7,
  collision: 11,
};

/** Whether the mark lies on the road, so that vehicles drive over it. */
export function liesOnRoad(mark: Mark): boolean {
  if (mark.kind === "line") return mark.look !== "gauge";
  return mark.kind === "area" || (mark.kind === "dot" && mark.look === "event");
}

/** Paints all but the labels, which need to know of each other. */
export function paintMarks(pen: Pen, marks: readonly Mark[]): void {
  for (const mark of marks) {
    if (mark.kind === "line") paintLine(pen, mark);
    else if (mark.kind === "area") paintArea(pen, mark);
    else if (mark.kind === "outline") paintOutline(pen, mark.box, mark.colour);
    else if (mark.kind === "ghost") paintBody(pen, mark.model, mark.pose, { ...mark, emphasis: "hovered" });
  }
  for (const mark of marks) {
    if (mark.kind === "dot" && isInView(pen.camera, mark.at, -20)) paintDot(pen, mark);
  }
}

function paintArea(pen: Pen, { points, colour, isFaint }: AreaMark): void {
  trace(pen, points);
  pen.context.closePath();
  fill(pen, colour, isFaint ? 0.12 : 0.26);
  stroke(pen, lighter(colour), isFaint ? 1 : 1.5, isFaint ? 0.55 : 1);
}

function paintLine(pen: Pen, { points, colour, look }: LineMark): void {
  trace(pen, points);
  if (look === "guide") return stroke(pen, lighter(colour), 1.25, 0.9, [4, 4]);
  if (look === "ribbon") {
    stroke(pen, colour, 10, 0.45);
    return paintArrows(pen, points);
  }
  if (look === "gauge") {
    addTick(pen, points[0], points[1]);
    addTick(pen, points.at(-1), points.at(-2));
  }
  stroke(pen, CASING, 4, 0.35);
  stroke(pen, look === "gauge" ? colour : lighter(colour), 2);
}

function addTick({ context, camera }: Pen, end: WorldPoint | undefined, next: WorldPoint | undefined): void {
  if (!end || !next) return;
  const pose = { ...end, heading: headingBetween(end, next) };
  const [left, right] = [7, -7].map((pixels) => toScreen(camera, offsetPose(pose, 0, pixels / camera.scale)));
  if (!left || !right) return;
  context.moveTo(left.x, left.y);
  context.lineTo(right.x, right.y);
}

function paintArrows(pen: Pen, points: readonly WorldPoint[]): void {
  const { camera } = pen;
  const [spacing, size] = [ARROW_SPACING / camera.scale, 3.2 / camera.scale];
  let ahead = spacing / 2;
  points.slice(1).forEach((to, index) => {
    const from = points[index] ?? to;
    const length = distance(from, to);
    for (; ahead < length; ahead += spacing) {
      const tip = { ...pointBetween(from, to, ahead / length), heading: headingBetween(from, to) };
      if (!isInView(camera, tip)) continue;
      trace(pen, [offsetPose(tip, -size, size), tip, offsetPose(tip, -size, -size)]);
      stroke(pen, "#ffffff", 1.5, 0.9);
    }
    ahead -= length;
  });
}

function paintDot(pen: Pen, { at, look, colour, isActive }: DotMark): void {
  const { context } = pen;
  const { x, y } = toScreen(pen.camera, at);
  const radius = DOT_RADIUS[look] + (isActive ? 1.5 : 0);
  const isSolid = isActive === true || look === "collision";
  context.save();
  context.translate(x, y);
  context.beginPath();
  if (look === "event") traceStar(context, 2, radius, radius);
  else if (look === "collision") traceStar(context, 8, radius, radius * 0.55);
  else if (look === "bound") context.roundRect(-radius, -radius, 2 * radius, 2 * radius, 1.5);
  else context.arc(0, 0, radius, 0, FULL_TURN);
  fill(pen, isSolid ? colour : "#ffffff", look === "add" && !isActive ? 0.75 : 1);
  if (look !== "add") stroke(pen, isSolid ? "#ffffff" : colour, look === "small" ? 1.5 : 2);
  if (look === "add" || look === "turn") paintSign(pen, look, isSolid ? "#ffffff" : colour);
  context.restore();
}

function traceStar(context: CanvasRenderingContext2D, spikes: number, outer: number, inner: number): void {
  for (let corner = 0; corner < 2 * spikes; corner++) {
    const [angle, reach] = [(corner * Math.PI) / spikes, corner % 2 === 0 ? outer : inner];
    context.lineTo(reach * Math.cos(angle), reach * Math.sin(angle));
  }
  context.closePath();
}

function paintSign({ context }: Pen, look: "add" | "turn", colour: string): void {
  context.strokeStyle = colour;
  context.lineWidth = 1.4;
  context.setLineDash([]);
  context.stroke(new Path2D(look === "add" ? "M-3 0H3M0-3V3" : "M3.3 1A3.4 3.4 0 1 1 2.8-2M3.2-4.2V-1.5H.6"));
}
