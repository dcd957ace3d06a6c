import { distance, type Vector } from "../../../geometry/vector";
import type { Run, Track } from "../../../sim/run";
import { sampleAt, stateAt, stateAtSample } from "../../../sim/sampling";
import type { EditorState } from "../../store/store";
import { fill, lighter, paintOutline, type Pen, stroke, trace } from "../paint/pen";
import { isInView, toScreen } from "../view/camera";
import { colourOf, focusedNames } from "./drawnEntities";
import { boxAt } from "./paintBody";
import { trackLines } from "./trackLine";

/** With more entities than this, whole paths would hide the road: only the selected ones keep theirs. */
const CROWD = 24;
/** In pixels. */
const DOT_SPACING = 6;
const PREVIOUS_COLOUR = "#d5dbe6";

/** The paths ahead, with the run from before a drag and the other motion faintly beside them. */
export function paintPaths(pen: Pen, state: EditorState): void {
  const { run, previousRun, otherRun, time, dragging, showPaths } = state;
  const focused = focusedNames(state);
  const withPath = ({ tracks }: Run): readonly Track[] =>
    !showPaths ? [] : tracks.length > CROWD ? tracks.filter(({ entity }) => focused.has(entity)) : tracks;

  if (previousRun && dragging) {
    for (const track of withPath(previousRun)) {
      traceAhead(pen, previousRun, track, time, () => stroke(pen, PREVIOUS_COLOUR, 1, 0.4));
      if (focused.has(track.entity)) paintGhost(pen, previousRun, track, time, PREVIOUS_COLOUR, 0.5);
    }
  }
  if (otherRun) {
    for (const track of withPath(otherRun)) {
      paintDotsAhead(pen, track, sampleAt(otherRun, time), lighter(colourOf(state, track.entity)));
    }
    for (const track of otherRun.tracks)
      paintGhost(pen, otherRun, track, time, colourOf(state, track.entity), 1);
  }
  if (!run) return;
  for (const track of withPath(run)) {
    const colour = lighter(colourOf(state, track.entity));
    const [width, opacity] = focused.has(track.entity) ? [2.5, 1] : [1.5, focused.size > 0 ? 0.5 : 0.8];
    traceAhead(pen, run, track, time, () => stroke(pen, colour, width, opacity));
  }
}

function traceAhead(pen: Pen, run: Run, track: Track, time: number, draw: () => void): void {
  const now = time / run.step;
  for (const line of trackLines(track)) {
    const ahead = line.filter(({ sample }) => sample > now);
    const here = ahead.length < line.length ? stateAt(run, track, time) : undefined;
    if (ahead.length === 0) continue;
    trace(pen, here ? [here, ...ahead] : ahead);
    draw();
  }
}

/** A dashed line would be cut into dashes along all of its length, in view or not. */
function paintDotsAhead(pen: Pen, track: Track, first: number, colour: string): void {
  const { context, camera } = pen;
  let last: Vector | undefined;
  context.beginPath();
  for (let sample = first; sample < track.x.length; sample++) {
    const point = stateAtSample(track, sample);
    if (!point || !isInView(camera, point) || (last && distance(last, point) * camera.scale < DOT_SPACING))
      continue;
    const { x, y } = toScreen(camera, point);
    context.rect(x - 1, y - 1, 2, 2);
    last = point;
  }
  fill(pen, colour);
}

function paintGhost(pen: Pen, run: Run, track: Track, time: number, colour: string, opacity: number): void {
  const pose = stateAt(run, track, time);
  if (pose && isInView(pen.camera, pose, -track.box.length * pen.camera.scale)) {
    paintOutline(pen, boxAt(pose, track.box), colour, opacity);
  }
}
