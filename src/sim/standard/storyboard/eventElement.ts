import { roundTime, type EventLog } from "../../core/eventLog";
import type { Actor } from "../actor";
import type { World } from "../world";
import { ActionElement } from "./actionElement";
import { StoryboardElement } from "./element";
import type { Tasks } from "./tasks";

export class EventElement extends StoryboardElement {
  /** The first time that its priority kept it from starting, and the event that was running. */
  skipped: { readonly time: number; readonly by: string } | undefined;
  private readonly actions: readonly ActionElement[];
  private readonly namedActors: readonly Actor[];

  constructor(
    readonly log: EventLog,
    private readonly maneuver: StoryboardElement,
    private readonly act: StoryboardElement,
    private readonly world: World,
    tasks: Tasks,
  ) {
    const { event, group } = log.placed;
    super("event", event.name, maneuver);
    this.allowedStarts = allowedStarts(event.maximumExecutionCount);
    log.allowedFirings = this.allowedStarts + allowedStarts(group.maximumExecutionCount) - 1;
    this.actions = event.actions.map((action) => new ActionElement(action, this, log, tasks));
    this.namedActors = world.actorsNamed(group.actors?.names ?? []);
  }

  protected override start(): void {
    const { priority } = this.log.placed.event;
    const rivals = this.maneuver.children.filter(({ state }) => state === "runningState");
    if (priority === "skip" && rivals[0]) {
      this.skipped ??= { time: roundTime(this.world.time), by: rivals[0].name };
      return;
    }
    for (const rival of priority === "override" ? rivals : []) {
      if (rival instanceof EventElement) rival.giveWayTo(this);
    }
    super.start();
  }

  protected override begin(): void {
    this.log.fired(this.world.time);
    const actors = this.actors();
    for (const action of this.actions) action.startFor(actors);
    if (this.actions.length === 0) this.end();
  }

  private giveWayTo({ name }: EventElement): void {
    for (const action of this.actions) action.interrupt(`The event ${name} overrode it.`);
    this.end();
  }

  /** The triggering entities are the act's, as the standard has it, or the event's own where the act has none. */
  private actors(): readonly Actor[] {
    if (!this.log.placed.group.actors?.selectTriggeringEntities) return this.namedActors;
    const ofAct = this.act.startTrigger?.firedBy ?? [];
    const triggering = ofAct.length > 0 ? ofAct : (this.startTrigger?.firedBy ?? []);
    return [...new Set([...this.namedActors, ...triggering])];
  }
}

/** Anything starts at least once; −1 is without limit. */
export function allowedStarts(maximumExecutionCount: number): number {
  return maximumExecutionCount === -1 ? Infinity : Math.max(1, maximumExecutionCount);
}
