import { LABEL_FONT } from "./paintLabels";
import { fill, type Pen, stroke } from "./pen";

/** In pixels. */
const LONGEST_BAR = 110;
const MARGIN = 10;
const HEIGHT = 24;

/** The longest round length, in metres, that fits the bar. */
function scaleBarLength(scale: number): number {
  const longest = LONGEST_BAR / scale;
  const decade = 10 ** Math.floor(Math.log10(longest));
  return decade * ([5, 2].find((digit) => digit * decade <= longest) ?? 1);
}

/** Painted rather than laid over the view, so that a saved picture has it too. */
export function paintScaleBar(pen: Pen): void {
  const { context, camera, dark } = pen;
  const metres = scaleBarLength(camera.scale);
  const text = metres >= 1000 ? `${metres / 1000} km` : `${metres} m`;
  const [length, top, left] = [metres * camera.scale, camera.height - MARGIN - HEIGHT, MARGIN + 8.5];
  const ink = dark ? "#9ea8ba" : "#5a657a";
  context.font = LABEL_FONT;
  context.textBaseline = "middle";
  context.beginPath();
  context.roundRect(MARGIN, top, length + context.measureText(text).width + 24, HEIGHT, 6);
  fill(pen, dark ? "#20252f" : "#ffffff", 0.92);
  context.beginPath();
  context.moveTo(left, top + 8);
  context.lineTo(left, top + 15.5);
  context.lineTo(left + length, top + 15.5);
  context.lineTo(left + length, top + 8);
  stroke(pen, ink, 1);
  context.fillStyle = ink;
  context.fillText(text, left + length + 7, top + HEIGHT / 2 + 0.5);
}
