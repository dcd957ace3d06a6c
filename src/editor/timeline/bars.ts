import type { Action } from "../../scenario/model/action";
import type { Scenario } from "../../scenario/model/scenario";
import { eventsOf, type PlacedEvent, type StoryEvent } from "../../scenario/model/storyboard";
import type { ActionSpan, EventReport, Run } from "../../sim/run";

export interface Bar {
  readonly key: string;
  readonly event: StoryEvent;
  readonly action?: Action;
  readonly start: number;
  readonly end: number;
  /** `never`: the event did not fire, and the bar stands where it came closest. */
  readonly outcome: ActionSpan["outcome"] | "never";
  /** How many performances in a row the bar stands for. */
  readonly count: number;
  /** Why it never fired, was interrupted, or had no effect. */
  readonly reason?: string;
}

/** The bars of each entity, by its name. Those that belong to no entity are under "". */
export function barsByEntity(scenario: Scenario, run: Run): Map<string, Bar[]> {
  const bars = new Map<string, Bar[]>(run.tracks.map(({ entity }) => [entity, []]));
  eventsOf(scenario.storyboard).forEach((placed, index) => {
    const report = run.events[index];
    for (const [entity, bar] of report ? barsOfEvent(placed, report, index, run.step) : []) {
      const row = bars.has(entity) ? entity : "";
      if (!bars.get(row)?.push(bar)) bars.set(row, [bar]);
    }
  });
  return bars;
}

function barsOfEvent(
  { event, group }: PlacedEvent,
  report: EventReport,
  index: number,
  step: number,
): [string, Bar][] {
  const [firstTime] = report.times;
  if (report.spans.length === 0) {
    const start = firstTime ?? report.explanation?.time ?? 0;
    const outcome = firstTime === undefined ? "never" : "noEffect";
    const reason = firstTime === undefined ? report.explanation?.brief : undefined;
    const bar = {
      key: String(index),
      event,
      action: event.actions[0]?.action,
      start,
      end: start,
      outcome,
      count: 1,
      reason,
    } as const;
    return [[group.actors?.names[0] ?? "", bar]];
  }

  // An event may fire on every step. Performances that touch are drawn as one.
  const bars: [string, Bar][] = [];
  const latest = new Map<string, [string, Bar]>();
  for (const { entity = "", action: node, start, end, outcome, reason } of report.spans) {
    const series = `${node} ${entity}`;
    const previous = latest.get(series);
    if (previous && start <= previous[1].end + 1.5 * step) {
      previous[1] = { ...previous[1], end: Math.max(end, previous[1].end), count: previous[1].count + 1 };
      continue;
    }
    const action = event.actions.find((own) => own.action.node === node)?.action;
    const entry: [string, Bar] = [
      entity,
      { key: `${index} ${bars.length}`, event, action, start, end, outcome, reason, count: 1 },
    ];
    bars.push(entry);
    latest.set(series, entry);
  }
  return bars;
}

/** Gives each extent the first line on which it overlaps no other, or the last line where all are full. */
export function stack(
  extents: readonly { readonly left: number; readonly right: number }[],
  mostLines: number,
): number[] {
  const lineEnds: number[] = [];
  const lines = extents.map(() => 0);
  for (const [index, { left, right }] of [...extents.entries()].sort(([, a], [, b]) => a.left - b.left)) {
    const free = lineEnds.findIndex((end) => end <= left);
    const line = free >= 0 ? free : Math.min(lineEnds.length, mostLines - 1);
    lineEnds[line] = right;
    lines[index] = line;
  }
  return lines;
}
