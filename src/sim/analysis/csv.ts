import { csvCell, csvRow } from "../../project/csv";
import { roundTime } from "../core/eventLog";
import type { Run } from "../run";

/** The trace's header, then the rows of one sample after another, so that a long run can be streamed. */
export function* traceChunks({ tracks, sampleCount, step }: Run): Generator<string> {
  yield csvRow(["time", "entity", "x", "y", "heading", "speed"]);
  const names = tracks.map(({ entity }) => csvCell(entity));
  for (let sample = 0; sample < sampleCount; sample++) {
    const time = roundTime(sample * step);
    const cell = (values: Float64Array): number => Math.round((values[sample] ?? NaN) * 1e4) / 1e4;
    let rows = "";
    for (const [index, { x, y, heading, speed }] of tracks.entries()) {
      if (!Number.isNaN(x[sample]))
        rows += `${time},${names[index]},${cell(x)},${cell(y)},${cell(heading)},${cell(speed)}\n`;
    }
    yield rows;
  }
}

/** Each sample's reference points. An absent entity has no row. */
export function traceCsv(run: Run): string {
  return [...traceChunks(run)].join("");
}

interface Happening {
  readonly time: number;
  readonly kind: "event" | "collision";
  readonly name: string;
}

/** Every start of an event and every first contact, in order of time. */
export function happeningsOf({ events, collisions }: Run): Happening[] {
  return [
    ...collisions.map(({ time, entities }): Happening => ({
      time,
      kind: "collision",
      name: entities.join("+"),
    })),
    ...events.flatMap(({ name, times }) => times.map((time): Happening => ({ time, kind: "event", name }))),
  ].sort((a, b) => a.time - b.time);
}

export function eventsCsv(run: Run): string {
  const rows = happeningsOf(run).map(({ time, kind, name }) => csvRow([time, kind, name]));
  return csvRow(["time", "kind", "name"]) + rows.join("");
}
