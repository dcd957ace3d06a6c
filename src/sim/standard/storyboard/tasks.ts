import type { Action } from "../../../scenario/model/action";
import type { EventLog, OpenSpan } from "../../core/eventLog";
import type { ActionSpan } from "../../run";
import type { Activity } from "../actions/activity";
import { conflicts } from "../actions/domains";
import { startAction } from "../actions/startAction";
import type { Actor } from "../actor";
import type { World } from "../world";

/** One action, as one actor performs it. */
export class Task {
  isRunning = true;
  private hasAdvanced = false;

  constructor(
    readonly action: Action,
    private readonly activity: Activity,
    private readonly span: OpenSpan | undefined,
    private readonly world: World,
    /** Called when another action has ended this one. */
    readonly onDisplaced?: () => void,
  ) {
    if (activity.idleBecause !== undefined) span?.end(world.time, "noEffect", activity.idleBecause);
    if (activity.isDropped) this.isRunning = false;
  }

  advance(): void {
    if (!this.isRunning) return;
    if (this.activity.step()) {
      // What is over within its first step shows as an instant.
      this.span?.end(this.world.time + (this.hasAdvanced ? this.world.step : 0));
      this.finish("completed");
    }
    this.hasAdvanced = true;
  }

  finish(outcome: ActionSpan["outcome"], reason?: string): void {
    if (!this.isRunning) return;
    this.isRunning = false;
    this.span?.end(this.world.time, outcome, reason);
    this.activity.release?.();
  }
}

/** Knows what each actor is doing, from Init or from any event. */
export class Tasks {
  private readonly byActor = new Map<Actor, Task[]>();

  constructor(private readonly world: World) {}

  start(action: Action, actor: Actor | undefined, log?: EventLog, onDisplaced?: () => void): Task {
    const { world } = this;
    const span = log?.startSpan(action.node, actor?.name, world.time);
    const task = new Task(action, startAction(action, actor, world), span, world, onDisplaced);
    if (actor) this.byActor.set(actor, [...this.runningOn(actor), task]);
    return task;
  }

  /** Ends what `actor` is doing in the domains that `action` is about to take over. */
  endRivals(action: Action, actor: Actor, event: string): void {
    for (const task of this.runningOn(actor)) {
      if (!conflicts(action, task.action)) continue;
      const isSurprising = action.kind === "acquirePosition" || action.kind === "lateralDistance";
      if (isSurprising && action.kind !== task.action.kind)
        this.world.remarks?.depart("acquire-ends-speed", action);
      task.finish("interrupted", `An action of the event ${event} took over ${actor.name}.`);
      task.onDisplaced?.();
    }
  }

  reportUnperformed(action: Action, log: EventLog): void {
    const { time } = this.world;
    log.startSpan(action.node, undefined, time).end(time, "noEffect", "Its maneuver group has no actor.");
  }

  private runningOn(actor: Actor): Task[] {
    return this.byActor.get(actor)?.filter((task) => task.isRunning) ?? [];
  }
}
