import { distance } from "../../geometry/vector";
import { roundTime } from "../core/eventLog";
import type { Run, Track } from "../run";
import { stateAtSample } from "../sampling";

/** Where one entity's motion in a converted scenario first leaves the original's. */
export interface Difference {
  readonly entity: string;
  readonly time: number;
  /** The largest distance between the two; infinite where it is present in only one of them. */
  readonly metres: number;
}

/** Compares on the coarser run's steps, up to `until` or the end of the shorter run. */
export function differencesBetween(
  original: Run,
  converted: Run,
  tolerance: number,
  until = Infinity,
): Difference[] {
  const step = Math.max(original.step, converted.step);
  const count = Math.floor(Math.min(original.duration, converted.duration, until) / step + 1e-6) + 1;
  const tracks = new Map(converted.tracks.map((track) => [track.entity, track]));
  const apartAt = (before: Track, after: Track | undefined, time: number): number => {
    const was = stateAtSample(before, Math.round(time / original.step));
    const is = after && stateAtSample(after, Math.round(time / converted.step));
    return was && is ? distance(was, is) : was || is ? Infinity : 0;
  };
  return original.tracks.flatMap((track) => {
    const gaps = Array.from({ length: count }, (_, index) =>
      apartAt(track, tracks.get(track.entity), index * step),
    );
    const first = gaps.findIndex((gap) => gap > tolerance);
    const metres = gaps.reduce((largest, gap) => Math.max(largest, gap), 0);
    return first < 0 ? [] : { entity: track.entity, time: roundTime(first * step), metres };
  });
}
