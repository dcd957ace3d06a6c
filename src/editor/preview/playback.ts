import { clamp } from "../../geometry/scalar";
import type { Run } from "../../sim/run";
import { useEditor } from "../store/store";

/** A tab that was hidden must not skip ahead when it comes back. */
const LONGEST_FRAME_SECONDS = 0.25;
const SAME_MOMENT = 1e-3;

export function seek(time: number): void {
  useEditor.setState(({ run }) => ({ time: clamp(time, 0, run?.duration ?? 0), playing: false }));
}

export function togglePlaying(): void {
  useEditor.setState(({ playing, time, run }) => ({
    playing: !playing,
    time: !playing && run && time >= run.duration ? 0 : time,
  }));
}

export function stepBy(steps: number): void {
  const { run, time } = useEditor.getState();
  if (run) seek((Math.round(time / run.step) + steps) * run.step);
}

/** Goes to the next or previous event or collision, else to that end of the run. */
export function jump(direction: -1 | 1): void {
  const { run, time } = useEditor.getState();
  if (!run) return;
  const moments = momentsOf(run);
  seek(
    direction > 0
      ? (moments.find((moment) => moment > time + SAME_MOMENT) ?? run.duration)
      : (moments.findLast((moment) => moment < time - SAME_MOMENT) ?? 0),
  );
}

function momentsOf({ events, collisions }: Run): number[] {
  return [...events.flatMap(({ times }) => times), ...collisions.map(({ time }) => time)].sort(
    (a, b) => a - b,
  );
}

/** Moves the playhead while playing, and keeps it inside the run. */
export function watchPlayback(): void {
  // The example of a first visit plays by itself, and then goes back to where editing starts.
  let isGreeting = useEditor.getState().playing;
  let frame = 0;

  const advanceFrom = (last: number): void => {
    frame = requestAnimationFrame((now) => {
      const { run, time, playbackRate, looping } = useEditor.getState();
      advanceFrom(now);
      if (!run) return;
      const next = time + clamp((now - last) / 1000, 0, LONGEST_FRAME_SECONDS) * playbackRate;
      if (next < run.duration) useEditor.setState({ time: next });
      else if (looping) useEditor.setState({ time: 0 });
      else seek(isGreeting ? 0 : run.duration);
    });
  };
  const follow = (playing: boolean): void => {
    cancelAnimationFrame(frame);
    if (playing) advanceFrom(performance.now());
    else isGreeting = false;
  };

  useEditor.subscribe((state) => state.playing, follow, { fireImmediately: true });
  useEditor.subscribe(
    (state) => state.generation,
    () => seek(0),
  );
  useEditor.subscribe(
    (state) => state.past,
    () => isGreeting && seek(0),
  );
  useEditor.subscribe(
    (state) => state.run,
    (run) => run && useEditor.setState(({ time }) => ({ time: Math.min(time, run.duration) })),
  );
}
