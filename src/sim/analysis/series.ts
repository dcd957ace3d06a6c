import { locate } from "../../road/locate";
import type { Road, RoadNetwork } from "../../road/network";
import type { Quantity, Run, Track } from "../run";
import { stateAtSample, trackOf } from "../sampling";
import { encounterOf, Party, type Encounter } from "./encounter";

export type SeriesKind = "speed" | "acceleration" | "offset" | "gap" | "headway" | "timeToCollision";

export const SERIES: Record<SeriesKind, { readonly label: string; readonly quantity: Quantity }> = {
  speed: { label: "Speed", quantity: "speed" },
  acceleration: { label: "Acceleration", quantity: "acceleration" },
  offset: { label: "Lateral offset", quantity: "distance" },
  gap: { label: "Gap", quantity: "distance" },
  headway: { label: "Headway", quantity: "time" },
  timeToCollision: { label: "Time to collision", quantity: "time" },
};

/** One value for each sample; NaN where the entity is absent or the measure does not apply. */
export function seriesOf(run: Run, entity: string, kind: SeriesKind, network?: RoadNetwork): Float32Array {
  const track = trackOf(run, entity);
  const valueAt = track ? readerOf(run, track, kind, network) : () => NaN;
  return Float32Array.from({ length: run.sampleCount }, (_, sample) => valueAt(sample));
}

function readerOf(
  run: Run,
  track: Track,
  kind: SeriesKind,
  network?: RoadNetwork,
): (sample: number) => number {
  const speedAt = (sample: number): number => track.speed[sample] ?? NaN;
  switch (kind) {
    case "speed":
      return speedAt;
    case "acceleration":
      return (sample) => (speedAt(Math.max(1, sample)) - speedAt(Math.max(1, sample) - 1)) / run.step;
    case "offset":
      return offsetReader(track, network);
    default:
      return encounterReader(run, track, kind);
  }
}

/** From the middle of the lane that the entity is in, positive to its left. */
function offsetReader(track: Track, network: RoadNetwork | undefined): (sample: number) => number {
  let road: Road | undefined;
  return (sample) => {
    const state = stateAtSample(track, sample);
    const location = state && network && locate(network, state, { heading: state.heading, road });
    if (!location) return NaN;
    road = location.road;
    return Math.cos(state.heading - location.roadHeading) < 0 ? -location.offset : location.offset;
  };
}

/** To whichever entity ahead is the most critical. */
function encounterReader(run: Run, track: Track, measure: keyof Encounter): (sample: number) => number {
  const follower = new Party(track);
  const others = run.tracks.filter((other) => other !== track).map((other) => new Party(other));
  return (sample) => {
    if (!follower.moveTo(sample)) return NaN;
    let lowest = Infinity;
    for (const other of others)
      if (other.moveTo(sample)) lowest = Math.min(lowest, encounterOf(follower, other)[measure]);
    return lowest === Infinity ? NaN : lowest;
  };
}
