import type { Scenario } from "../../scenario/model/scenario";
import type { Minimum } from "../../sim/analysis/minima";
import { summarize } from "../../sim/analysis/summary";
import { formatQuantity, formatTime } from "../../sim/explain/wording";
import type { EventReport, Quantity, Run } from "../../sim/run";
import { countOf } from "../../support/wording";

type Row = readonly [label: string, ...lines: string[]];

const ENDINGS: Record<Run["endedBy"], string> = {
  stopTrigger: "ended by its stop trigger",
  until: "ended by --until",
  limit: "cut short",
};
const MOTIONS: Record<Run["motion"], string> = { scripted: "as written", driver: "as openPASS drives" };
/** Longer lists are cut, unless each event is to be explained. The CSV files hold everything. */
const MOST_ROWS = 20;
const WIDEST_LABEL = 32;

export function describeRun(file: string, scenario: Scenario, run: Run): string {
  const { distance, timeToCollision, headway } = summarize(run);
  const entities = countOf(scenario.entities.length, "entity", "entities");
  const isExplained = run.events.some(({ explanation }) => explanation);
  const drawn = (run.drawn ?? []).map(({ name, value }): Row => [
    name,
    typeof value === "number" ? formatQuantity(value, "number", 3) : value,
  ]);
  const collisions = run.collisions.map(({ entities: pair, time }): Row => [
    pair.join(" and "),
    `at ${formatTime(time)}`,
  ]);
  return [
    `${file}: ${entities}, ${formatTime(run.duration)} ${MOTIONS[run.motion]}, ${ENDINGS[run.endedBy]}`,
    ...(drawn.length > 0 ? [section("Drawn", drawn)] : []),
    section("Events", run.events.map(eventRow), isExplained ? Infinity : MOST_ROWS),
    section("Collisions", collisions),
    section("Minimum", [
      minimumRow("distance", distance, "distance", "and"),
      minimumRow("time to collision", timeToCollision, "time", "to"),
      minimumRow("headway", headway, "time", "behind"),
    ]),
    ...(!isExplained && run.events.some(({ times }) => times.length === 0)
      ? ["Add --explain to see why an event never fired."]
      : []),
  ].join("\n\n");
}

function eventRow({ name, times, spans, explanation }: EventReport): Row {
  const [first] = times;
  const repeats = times.length > 1 ? `, ${countOf(times.length, "time")} in all` : "";
  const fired = first === undefined ? "never fired" : `at ${formatTime(first)}${repeats}`;
  const idle = spans.every(({ outcome }) => outcome === "noEffect") ? spans[0]?.reason : undefined;
  return [
    name,
    explanation?.sentence ?? fired,
    ...(explanation?.suggestion ? [`To make it fire: ${explanation.suggestion.label}.`] : []),
    ...(idle ? [`No effect: ${idle}`] : []),
  ];
}

function minimumRow(label: string, minimum: Minimum | undefined, quantity: Quantity, link: string): Row {
  if (!minimum) return [label, "none"];
  const { value, time, entities } = minimum;
  return [label, `${formatQuantity(value, quantity)} at ${formatTime(time)} (${entities.join(` ${link} `)})`];
}

function section(title: string, rows: readonly Row[], most = MOST_ROWS): string {
  if (rows.length === 0) return `${title}: none`;
  const shown = rows.slice(0, most);
  const width = Math.min(WIDEST_LABEL, Math.max(...shown.map(([label]) => label.length)));
  const lines = shown.flatMap(([label, ...texts]) =>
    texts.map((text, index) => `  ${(index === 0 ? label : "").padEnd(width)}  ${text}`),
  );
  return [
    title,
    ...lines,
    ...(rows.length > shown.length ? [`  … and ${rows.length - shown.length} more`] : []),
  ].join("\n");
}
