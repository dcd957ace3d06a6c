import type { Condition, TimeTest } from "../../../scenario/model/condition";
import type { EventLog } from "../../core/eventLog";
import type { Gauge, Probe } from "../../core/probe";
import { shortfallOf } from "../../explain/approach";
import type { Agent } from "../agents/agent";
import type { World } from "../world";
import { compare, gaugeOf, meterOf, type Meter } from "./meters";

/** True or false for a condition on time; else the agents that satisfy it. */
export type Verdict = boolean | readonly Agent[];

export interface Check {
  /** `isReached` is false where openPASS would not evaluate it, and only its plot wants a value. */
  evaluate(isReached: boolean): Verdict;
}

export function checkOf(written: Condition, log: EventLog, world: World): Check {
  const condition: Condition = { ...written, delay: 0, edge: "none" };
  const { test } = condition;
  if (test.kind === "time")
    return timeCheck(test, log.watch(condition, gaugeOf(test, "time", "time")), world);
  const meter = meterOf(test, world.network, log.isWatched);
  if (meter) return new EntityCheck(condition, meter, log, world);

  const probe = log.watch(condition, { label: "it holds", quantity: "flag", rule: "equalTo", threshold: 1 });
  if (probe) probe.blindness = "openPASS has no such condition";
  return {
    evaluate() {
      probe?.record(NaN, false);
      return false;
    },
  };
}

function timeCheck({ rule, value }: TimeTest, probe: Probe | undefined, world: World): Check {
  const threshold = Math.trunc(value * 1000);
  return {
    evaluate() {
      const holds = compare(world.milliseconds, rule, threshold);
      probe?.record(world.time, holds);
      return holds;
    },
  };
}

class EntityCheck implements Check {
  private readonly condition: Condition;
  private readonly meter: Meter;
  private readonly world: World;
  private readonly eventName: string;
  private readonly probe: Probe | undefined;
  private readonly candidates: readonly Agent[];
  private readonly reference: Agent | undefined;

  constructor(condition: Condition, meter: Meter, log: EventLog, world: World) {
    const names = condition.triggering?.names ?? [];
    this.condition = condition;
    this.meter = meter;
    this.world = world;
    this.eventName = log.placed.event.name;
    this.probe = log.watch(condition, meter.gauge);
    this.candidates =
      names.length === 0 ? world.agents : [...new Set(names)].flatMap((name) => world.agentNamed(name) ?? []);
    this.reference = meter.reference === undefined ? undefined : world.agentNamed(meter.reference);
  }

  evaluate(isReached: boolean): Verdict {
    const { meter, reference, probe } = this;
    if (meter.reference !== undefined && !reference?.present)
      return this.withoutReference(meter.reference, isReached);
    const { gauge } = meter;
    let satisfying: Agent[] | undefined;
    let best = NaN;
    for (const agent of this.candidates) {
      if (!agent.present) continue;
      const value = meter.measure(agent, reference ?? agent);
      if (compare(value, gauge.rule, gauge.threshold)) (satisfying ??= []).push(agent);
      if (probe) best = nearer(gauge, best, value);
    }
    if (probe && !Number.isFinite(best)) this.blame(probe);
    probe?.record(best, satisfying !== undefined);
    return satisfying ?? false;
  }

  private withoutReference(name: string, isReached: boolean): Verdict {
    const absence = this.world.absenceOf(name);
    if (this.probe) this.probe.blindness = absence;
    this.probe?.record(NaN, false);
    if (isReached) {
      const message = `openPASS crashes at ${this.world.time} s: the event "${this.eventName}" still measures against ${name}, but ${absence}. End the run earlier, or put a time condition before this one.`;
      this.world.note("error", "reference-missing", this.condition.test.node, message);
    }
    return false;
  }

  private blame(probe: Probe): void {
    const isAnyPresent = this.candidates.some(({ present }) => present);
    probe.blindness = isAnyPresent
      ? this.meter.blindness
      : (this.candidates[0]?.absence ?? "its triggering entity does not exist");
  }
}

function nearer(gauge: Gauge, best: number, value: number): number {
  return Number.isNaN(best) || shortfallOf(gauge, value) < shortfallOf(gauge, best) ? value : best;
}
