import { add, subtract } from "../../../geometry/vector";
import { stateAt, trackOf } from "../../../sim/sampling";
import { type EditorState, useEditor } from "../../store/store";
import { type DrawnEntity, drawnEntities, focusedNames } from "../entities/drawnEntities";
import { trackLines } from "../entities/trackLine";
import { isInView } from "./camera";
import { endOfAction } from "./endOfAction";
import { glideTo, setCamera } from "./moveCamera";

/** So close to the end of playback, the view is left as it is. */
const LAST_SECONDS = 3;
/** In pixels: a followed entity that is nearer to the edge is brought to the middle. */
const EDGE = 30;

/** The project in which the user switched Follow off, so that playing does not switch it on again. */
let declinedIn: number | undefined;

/** The entity that the action is about: the selected one, else Ego, else the first. */
export function leadOf(state: EditorState): DrawnEntity | undefined {
  const [drawn, focused] = [drawnEntities(state), focusedNames(state)];
  return (
    drawn.find(({ entity }) => focused.has(entity.name)) ??
    drawn.find(({ entity }) => entity.name.toLowerCase() === "ego") ??
    drawn[0]
  );
}

export function toggleFollowing(): void {
  const state = useEditor.getState();
  const lead = state.following === undefined ? leadOf(state) : undefined;
  declinedIn = lead ? undefined : state.generation;
  useEditor.setState({ following: lead?.entity.name });
  if (lead) glideTo({ ...state.camera, x: lead.pose.x, y: lead.pose.y });
}

/** Follows the lead if it is in view in this state, but not at `time`: by default, when the action ends. */
export function followIfNeeded(state: EditorState, time?: number): void {
  const { run, camera, following, generation } = state;
  if (!run || following !== undefined || declinedIn === generation) return;
  const lead = leadOf(state);
  const track = lead && trackOf(run, lead.entity.name);
  if (!track || !isInView(camera, lead.pose)) return;
  const later = stateAt(run, track, time ?? endOfAction(run)) ?? trackLines(track).at(-1)?.at(-1);
  if (later && !isInView(camera, later)) useEditor.setState({ following: lead.entity.name });
}

export function watchFollowing(): () => void {
  return useEditor.subscribe((state, before) => {
    if (state.time !== before.time && state.generation === before.generation) {
      const isNearlyOver = state.playing && (state.run?.duration ?? 0) - state.time < LAST_SECONDS;
      if (!isNearlyOver) followIfNeeded(before, state.time);
      keepUp(useEditor.getState(), before.time);
    }
    if (state.playing && !before.playing) followIfNeeded(useEditor.getState());
    const isGone = (): boolean =>
      !state.resolved.scenario.entities.some(({ name }) => name === state.following);
    if (state.following !== undefined && state.resolved !== before.resolved && isGone()) {
      useEditor.setState({ following: undefined });
    }
  });
}

/** Only time moves the camera. An edit does not, or a dragged car would carry the view away with it. */
function keepUp({ run, following, time, camera }: EditorState, earlier: number): void {
  const track = run && following !== undefined ? trackOf(run, following) : undefined;
  const now = run && track && stateAt(run, track, time);
  if (!now) return;
  const before = stateAt(run, track, earlier);
  const { x, y } = before && isInView(camera, before, EDGE) ? add(camera, subtract(now, before)) : now;
  setCamera({ ...camera, x, y });
}
