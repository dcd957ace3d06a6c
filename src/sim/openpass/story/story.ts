import type { Action } from "../../../scenario/model/action";
import type { PlacedEvent } from "../../../scenario/model/storyboard";
import type { EventLog } from "../../core/eventLog";
import type { Agent } from "../agents/agent";
import type { Mover, World } from "../world";
import { checkOf, type Check } from "./conditions";

const NOBODY: readonly Agent[] = [];

/** openPASS has no state machine: each event fires on every step that its conditions hold, until its count is used up. */
class Detector {
  readonly log: EventLog;
  /** This event, and those with the same full path, whose actions it triggers too. */
  readonly namesakes: readonly EventLog[];
  private readonly checks: readonly Check[];
  private readonly named: readonly Agent[];
  private firings = 0;

  constructor(log: EventLog, namesakes: readonly EventLog[], world: World) {
    const { group, event } = log.placed;
    const conditions = isRead(log.placed) ? (event.startTrigger?.groups[0]?.conditions ?? []) : [];
    const count = group.maximumExecutionCount;
    log.allowedFirings = count === -1 ? Infinity : Math.max(0, count);
    this.log = log;
    this.namesakes = namesakes;
    this.checks = conditions.map((condition) => checkOf(condition, log, world));
    this.named = [...new Set(group.actors?.names)].flatMap((name) => world.agentNamed(name) ?? []);
  }

  /** The actors, if the event fires on this step. */
  poll(): readonly Agent[] | undefined {
    const { log, checks } = this;
    let holds = checks.length > 0 && this.firings < log.allowedFirings;
    let triggering: readonly Agent[] | undefined;
    for (const check of checks) {
      if (!holds && !log.isWatched) break;
      const verdict = check.evaluate(holds);
      if (typeof verdict !== "boolean")
        triggering = triggering?.filter((agent) => verdict.includes(agent)) ?? verdict;
      holds &&= verdict !== false && triggering?.length !== 0;
    }
    if (!holds) return undefined;
    this.firings++;
    const selected = log.placed.group.actors?.selectTriggeringEntities ? (triggering ?? NOBODY) : NOBODY;
    return [...new Set([...this.named.filter(({ present }) => present), ...selected])];
  }
}

export class Story {
  private readonly detectors: readonly Detector[];
  private readonly world: World;
  private readonly mover: Mover;

  constructor(logs: readonly EventLog[], world: World, mover: Mover) {
    const byPath = new Map<string, EventLog[]>();
    this.detectors = logs.map((log) => {
      const path = pathOf(log.placed);
      const namesakes = byPath.get(path) ?? [];
      byPath.set(path, namesakes);
      if (isRead(log.placed)) namesakes.push(log);
      return new Detector(log, namesakes, world);
    });
    this.world = world;
    this.mover = mover;
  }

  /** Actions change nothing until the movers advance, so every event sees the same state. */
  step(): void {
    for (const detector of this.detectors) {
      const actors = detector.poll();
      if (!actors) continue;
      detector.log.fired(this.world.time);
      for (const log of detector.namesakes) {
        const action = log.placed.event.actions[0]?.action;
        if (action) this.perform(log, action, actors);
      }
    }
  }

  private perform(log: EventLog, action: Action, actors: readonly Agent[]): void {
    const { time } = this.world;
    const subjects = this.mover.subjectsOf(action, actors);
    if (subjects.length === 0)
      log.startSpan(action.node, undefined, time).end(time, "noEffect", "No actor was there to perform it.");
    for (const agent of subjects) {
      const span = log.startSpan(action.node, agent.name, time);
      if (action.kind === "customCommand")
        span.end(time, "noEffect", "openPASS only relays the command to components that listen.");
      else this.mover.perform({ action, agent, span });
    }
  }
}

/** openPASS reads only the first maneuver of a group, and none from a catalog. */
export function isRead({ group, maneuver }: PlacedEvent): boolean {
  return maneuver === group.maneuvers.find(({ reference }) => !reference);
}

function pathOf({ story, act, group, maneuver, event }: PlacedEvent): string {
  return [story, act, group, maneuver, event].map(({ name }) => name).join("/");
}
