import type { EventAction } from "../../../scenario/model/storyboard";
import type { EventLog } from "../../core/eventLog";
import { isGlobal } from "../actions/domains";
import type { Actor } from "../actor";
import { StoryboardElement } from "./element";
import type { Task, Tasks } from "./tasks";

/** Runs until each of its actors has finished the action. */
export class ActionElement extends StoryboardElement {
  private own: Task[] = [];

  constructor(
    private readonly model: EventAction,
    event: StoryboardElement,
    private readonly log: EventLog,
    private readonly tasks: Tasks,
  ) {
    super("action", model.name, event);
  }

  startFor(actors: readonly Actor[]): void {
    const { action } = this.model;
    const { log, tasks } = this;
    const owners = isGlobal(action) ? [undefined] : actors;
    for (const actor of owners) if (actor) tasks.endRivals(action, actor, log.placed.event.name);
    this.start();
    this.own = owners.map((actor) => tasks.start(action, actor, log, () => this.endIfIdle()));
    if (owners.length === 0) tasks.reportUnperformed(action, log);
    this.endIfIdle();
  }

  override advance(): void {
    if (this.state !== "runningState") return;
    for (const task of this.own) task.advance();
    // esmini reports the end of a global action as a stop.
    if (isGlobal(this.model.action) && this.isIdle()) super.stop();
    else this.endIfIdle();
  }

  override stop(): void {
    this.interrupt("The stop trigger of its act ended it.");
    super.stop();
  }

  interrupt(reason: string): void {
    for (const task of this.own) task.finish("interrupted", reason);
  }

  private isIdle(): boolean {
    return !this.own.some((task) => task.isRunning);
  }

  private endIfIdle(): void {
    if (this.isIdle()) this.end();
  }
}
