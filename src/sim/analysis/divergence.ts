import { distance } from "../../geometry/vector";
import { roundTime } from "../core/eventLog";
import type { Run } from "../run";
import { stateAt, stateAtSample } from "../sampling";

/** Where an entity is in the first run when the two part. */
interface Divergence {
  readonly time: number;
  readonly entity: string;
  readonly x: number;
  readonly y: number;
}

/** The first moment at which an entity is more than `tolerance` metres from its other self, or is in one run only. */
export function divergence(first: Run, second: Run, tolerance = 0.5): Divergence | undefined {
  const others = new Map(second.tracks.map((track) => [track.entity, track]));
  let earliest: Divergence | undefined;
  for (const track of first.tracks) {
    const other = others.get(track.entity);
    for (let sample = 0; other && sample < first.sampleCount; sample++) {
      const time = roundTime(sample * first.step);
      if (time > second.duration || time >= (earliest?.time ?? Infinity)) break;
      const [here, there] = [stateAtSample(track, sample), stateAt(second, other, time)];
      const place = here ?? there;
      if (place && (!here || !there || distance(here, there) > tolerance)) {
        earliest = { time, entity: track.entity, x: place.x, y: place.y };
      }
    }
  }
  return earliest;
}
