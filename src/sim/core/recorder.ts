import type { Scenario } from "../../scenario/model/scenario";
import { eventsOf, type PlacedEvent } from "../../scenario/model/storyboard";
import { formatCount } from "../../support/wording";
import type { RunNote } from "../run";
import { EventLog, roundTime, type LogBook } from "./eventLog";
import { LIMITS } from "./limits";

/** Collects what a target reports during a run: firings, actions, measures and notes. */
export class Recorder implements LogBook {
  readonly step: number;
  readonly probeCapacity: number;
  /** One for each of `eventsOf(storyboard)`, in that order. */
  readonly events: readonly EventLog[];
  readonly notes: RunNote[] = [];
  /** The index of the current sample, which the run loop sets. */
  sample = 0;
  private readonly noted = new Set<string>();
  private firings = 0;

  constructor(scenario: Scenario, step: number, explain: boolean) {
    const placed = eventsOf(scenario.storyboard);
    this.step = step;
    this.probeCapacity = explain ? Math.floor(LIMITS.measureSamples / (countConditions(placed) || 1)) : 0;
    this.events = placed.map((event) => new EventLog(event, this));
  }

  /** Only the first note with a given code and node is kept, so it may be reported on every step. */
  note(note: RunNote): void {
    const key = `${note.code} ${note.node}`;
    if (this.noted.has(key)) return;
    this.noted.add(key);
    if (this.notes.length >= LIMITS.notes && note.severity !== "error") return;
    this.notes.push(note.time === undefined ? note : { ...note, time: roundTime(note.time) });
  }

  admitFiring(log: EventLog): boolean {
    if (++this.firings <= LIMITS.firings || log.times.length === 0) return true;
    if (this.firings === LIMITS.firings + 1) {
      this.note({
        severity: "info",
        code: "firing-limit",
        node: log.placed.event.node,
        time: this.sample * this.step,
        message: `Events fired more than ${formatCount(LIMITS.firings)} times. Later firings take effect but are not listed.`,
      });
    }
    return false;
  }
}

function countConditions(events: readonly PlacedEvent[]): number {
  const groups = events.flatMap(({ event }) => event.startTrigger?.groups ?? []);
  return groups.reduce((count, group) => count + group.conditions.length, 0);
}
