import { followTrajectoryAction, vertex } from "../../scenario/tags/actions";
import { worldPosition } from "../../scenario/tags/positions";
import { rounded } from "../../support/numbers";
import type { Tag } from "../../xml/tag";

/** Where an entity is, `time` seconds after its trajectory began. */
type Track = (time: number) => { readonly x: number; readonly y: number; readonly heading?: number };

/** A trajectory with a vertex at each of these times, by default facing the way that the track goes. */
export function followTrack(name: string, times: readonly number[], track: Track): Tag {
  const vertices = times.map((time) => {
    const [before, here, after] = [track(time - 0.01), track(time), track(time + 0.01)];
    const heading = here.heading ?? Math.atan2(after.y - before.y, after.x - before.x);
    return vertex(
      time,
      worldPosition({ x: rounded(here.x, 3), y: rounded(here.y, 3), heading: rounded(heading, 3) }),
    );
  });
  return followTrajectoryAction(name, vertices);
}

/** Times from `start` to `end`, both included. */
export function every(step: number, start: number, end: number): number[] {
  return Array.from({ length: Math.round((end - start) / step) + 1 }, (_, index) => start + index * step);
}
