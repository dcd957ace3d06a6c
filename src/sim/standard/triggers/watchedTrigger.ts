import type { Trigger } from "../../../scenario/model/condition";
import type { EventLog } from "../../core/eventLog";
import type { Actor } from "../actor";
import type { FindElement } from "../conditions/elementState";
import type { World } from "../world";
import { sensorFor } from "./sensor";
import { WatchedCondition } from "./watchedCondition";

export class WatchedTrigger {
  readonly groups: readonly (readonly WatchedCondition[])[];
  /** The entities that made it fire, the last time that it did. */
  firedBy: readonly Actor[] = [];

  constructor(
    trigger: Trigger,
    private readonly world: World,
    find: FindElement,
    readonly log?: EventLog,
  ) {
    this.groups = trigger.groups.map(({ conditions }, index) =>
      conditions.map((condition) => {
        const sensor = sensorFor(condition, world, find);
        return new WatchedCondition(condition, sensor, log?.watch(condition, sensor.gauge, index));
      }),
    );
  }

  fires(): boolean {
    let firing: WatchedCondition[] | undefined;
    for (const group of this.groups) if (this.holds(group)) firing = [...(firing ?? []), ...group];
    if (!firing) return false;
    this.firedBy = firing.flatMap(({ satisfiedBy }) => satisfiedBy);
    for (const condition of this.groups.flat()) condition.forgetEdge();
    return true;
  }

  clearHistory(): void {
    for (const condition of this.groups.flat()) condition.clearHistory();
  }

  /** After a false condition, only those with a delay are still evaluated. */
  private holds(group: readonly WatchedCondition[]): boolean {
    const { time } = this.world;
    let allHold = group.length > 0;
    for (const watched of group) {
      if (allHold || watched.condition.delay > 0) allHold = watched.evaluate(time) && allHold;
      else watched.observe(time);
    }
    return allHold;
  }
}
