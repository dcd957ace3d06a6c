import { turnBetween } from "../geometry/angle";
import { clamp, interpolate } from "../geometry/scalar";
import type { Pose } from "../geometry/vector";
import type { Run, Track } from "./run";

export interface EntityState extends Pose {
  readonly speed: number;
}

/** The index of the sample nearest to `time`. */
export function sampleAt(run: Run, time: number): number {
  return clamp(Math.round(time / run.step), 0, run.sampleCount - 1);
}

export function trackOf(run: Run, entity: string): Track | undefined {
  return run.tracks.find((track) => track.entity === entity);
}

/** Undefined where the entity is absent. */
export function stateAtSample(track: Track, sample: number): EntityState | undefined {
  const x = track.x[sample] ?? NaN;
  if (Number.isNaN(x)) return undefined;
  return { x, y: track.y[sample] ?? 0, heading: track.heading[sample] ?? 0, speed: track.speed[sample] ?? 0 };
}

/** Metres a second beyond which a move between two samples is a teleport, which is not smoothed. */
const TELEPORT_SPEED = 200;

/** The state between two samples, for smooth playback. Undefined where the entity is absent. */
export function stateAt(run: Run, track: Track, time: number): EntityState | undefined {
  const position = clamp(time / run.step, 0, run.sampleCount - 1);
  const sample = Math.floor(position + 1e-6);
  const [from, to] = [stateAtSample(track, sample), stateAtSample(track, sample + 1)];
  if (!from || !to || Math.abs(to.x - from.x) + Math.abs(to.y - from.y) > TELEPORT_SPEED * run.step)
    return from;
  const fraction = Math.max(0, position - sample);
  return {
    x: interpolate(from.x, to.x, fraction),
    y: interpolate(from.y, to.y, fraction),
    heading: from.heading + turnBetween(from.heading, to.heading) * fraction,
    speed: interpolate(from.speed, to.speed, fraction),
  };
}

/** What to hand to `postMessage`, so that a run moves between threads without being copied. */
export function transferablesOf({ tracks, events }: Run): ArrayBuffer[] {
  const arrays = [
    ...tracks.flatMap(({ x, y, heading, speed }) => [x, y, heading, speed]),
    ...events.flatMap(({ measures }) => measures.map(({ values }) => values)),
  ];
  return arrays.flatMap(({ buffer }) => (buffer instanceof ArrayBuffer ? [buffer] : []));
}
