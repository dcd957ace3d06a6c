import type { Run } from "../../../sim/run";

/** In seconds: what is still of interest after the last event. */
const AFTERMATH = 1.5;

/** When the last event or collision is over. Where there is none, the whole run is the action. */
export function endOfAction({ events, collisions, duration }: Run): number {
  const moments = [
    ...events.flatMap(({ spans }) => spans.slice(0, 1).map(({ end }) => end)),
    ...collisions.map(({ time }) => time),
  ];
  const last = moments.reduce((latest, time) => Math.max(latest, time), 0);
  return last > 0 ? Math.min(duration, last + AFTERMATH) : duration;
}
