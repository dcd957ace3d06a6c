import { toRadians } from "../../../geometry/angle";
import { add, dot, offsetPose, type Pose, scale, unitVector, type Vector } from "../../../geometry/vector";
import { lanePose, laneWidth } from "../../../road/lanes";
import { locate } from "../../../road/locate";
import { seek } from "../../preview/playback";
import { select, selectedEntities } from "../../store/selection";
import { type EditorState, useEditor } from "../../store/store";
import { type Handle, isHandle } from "../handles/handle";
import { selectionOverlay } from "../handles/overlay";
import { applyDraft } from "../placing/applyDraft";
import type { Aim } from "../placing/destination";
import { entityMover, startOf } from "../placing/moveEntities";
import { turnPosition } from "../placing/turnPosition";
import { panBy } from "../view/moveCamera";
import { removeHandle } from "./removeHandle";

const ARROWS: Readonly<Record<string, Vector>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const TURN_DEGREES = 15;
const PAN_PIXELS = 60;

/** Arrows move what is selected, or else the view. Shift takes larger steps, and Alt fine, free ones. */
export function onSelectKey(event: KeyboardEvent): boolean {
  const state = useEditor.getState();
  const arrow = ARROWS[event.key];
  const handle = selectedHandle(state);
  if (arrow) nudge(state, handle, arrow, event);
  else if (event.key.toLowerCase() === "t")
    return turnSelected(state, event.shiftKey ? -TURN_DEGREES : TURN_DEGREES);
  else if (handle?.remove && ["Delete", "Backspace"].includes(event.key)) removeHandle(handle);
  else if (event.key === "Escape" && state.selection.length > 0) select();
  else return false;
  return true;
}

function selectedHandle(state: EditorState): Handle | undefined {
  return selectionOverlay(state)
    .filter(isHandle)
    .findLast(({ node, revise }) => revise && node !== undefined && node === state.selection.at(-1));
}

function nudge(state: EditorState, handle: Handle | undefined, arrow: Vector, event: KeyboardEvent): void {
  const entities = selectedEntities(state);
  const start = entities[0] && startOf(state, entities[0]);
  if (handle?.revise) {
    const aim = stepFrom(state, { ...handle.at, heading: 0 }, arrow, event);
    applyDraft(`move ${handle.name}`, (draft) => handle.revise?.(draft, aim), "nudge");
  } else if (start) {
    seek(0);
    const aim = stepFrom(state, start.pose, arrow, event);
    applyDraft(`move ${start.entity.name}`, (draft) => entityMover(state, entities)(draft, aim), "nudge");
  } else {
    panBy(-arrow.x * PAN_PIXELS, arrow.y * PAN_PIXELS);
  }
}

/** An arrow that points along the lane moves along it; one that points across it moves to the next lane. */
function stepFrom(
  { network }: EditorState,
  grip: Pose,
  arrow: Vector,
  { shiftKey, altKey }: KeyboardEvent,
): Aim {
  const length = (altKey ? 0.1 : 1) * (shiftKey ? 10 : 1);
  const location = network && !altKey ? locate(network, grip, { heading: grip.heading }) : undefined;
  if (!location) return { grip, point: add(grip, scale(arrow, length)), isFree: altKey, slack: 0 };
  const { lane, s, offset } = location;
  const { heading } = lanePose(lane, s);
  const [along, across] = [dot(arrow, unitVector(heading)), dot(arrow, unitVector(heading + Math.PI / 2))];
  const point =
    Math.abs(along) >= Math.abs(across)
      ? offsetPose(lanePose(lane, s, offset), Math.sign(along) * length, 0)
      : lanePose(lane, s, Math.sign(across) * laneWidth(lane, s));
  return { grip, point, isFree: false, slack: 0.1 };
}

function turnSelected(state: EditorState, degrees: number): boolean {
  const starts = selectedEntities(state).flatMap((entity) => startOf(state, entity) ?? []);
  if (starts.length === 0) return false;
  seek(0);
  const label = `turn ${starts.map(({ entity }) => entity.name).join(", ")}`;
  applyDraft(
    label,
    (draft) => starts.forEach((start) => turnPosition(draft, start, start.pose.heading + toRadians(degrees))),
    "turn",
  );
  return true;
}
