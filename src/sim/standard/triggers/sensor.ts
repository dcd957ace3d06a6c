import type { Condition, TriggeringEntities } from "../../../scenario/model/condition";
import type { Gauge } from "../../core/probe";
import { leaning } from "../../explain/approach";
import type { Actor } from "../actor";
import type { FindElement } from "../conditions/elementState";
import type { EntityMeter, ValueMeter } from "../conditions/meter";
import { entityMeterFor, valueMeterFor } from "../conditions/meterFor";
import { EPSILON, holds } from "../tolerance";
import type { World } from "../world";

export interface Reading {
  /** Of several entities, the value of the one that decides. */
  readonly value: number;
  readonly isTrue: boolean;
  readonly satisfiedBy: readonly Actor[];
  /** Why the value is NaN, as a clause. */
  readonly blindness?: string | undefined;
}

/** A condition's meter with its rule applied, before edge and delay. */
export interface Sensor {
  readonly gauge: Gauge;
  read(): Reading;
  consume?: (() => void) | undefined;
}

const NOBODY: readonly Actor[] = [];

export function sensorFor({ test, triggering }: Condition, world: World, find: FindElement): Sensor {
  const meter = triggering && entityMeterFor(test, world);
  return meter ? entitySensor(meter, triggering, world) : valueSensor(valueMeterFor(test, world, find));
}

function valueSensor(meter: ValueMeter): Sensor {
  const { gauge, blindWhen, consume } = meter;
  return {
    gauge,
    consume,
    read() {
      const value = meter.read();
      const isTrue = holds(value, gauge.rule, gauge.threshold);
      return { value, isTrue, satisfiedBy: NOBODY, blindness: blindWhen };
    },
  };
}

function entitySensor(meter: EntityMeter, { names, rule }: TriggeringEntities, world: World): Sensor {
  const { gauge, reference, isExact } = meter;
  const subjects = world.actorsNamed(names);
  const other = reference === undefined ? undefined : world.actor(reference);
  const blind = (blindness: string): Reading => ({
    value: NaN,
    isTrue: false,
    satisfiedBy: NOBODY,
    blindness,
  });
  return {
    gauge,
    read() {
      if (reference !== undefined && !other?.present) return blind(`${reference} was absent`);
      const satisfiedBy: Actor[] = [];
      let present = 0;
      let value = NaN;
      for (const subject of subjects) {
        if (!subject.present) continue;
        const own = meter.read(subject);
        if (holds(own, gauge.rule, gauge.threshold, isExact ? 0 : EPSILON)) satisfiedBy.push(subject);
        if (++present === 1 || shortfall(own, gauge) < shortfall(value, gauge) === (rule === "any"))
          value = own;
      }
      if (present === 0) return blind("no triggering entity was present");
      const isTrue = satisfiedBy.length >= (rule === "all" ? present : 1);
      return { value, isTrue, satisfiedBy, blindness: meter.blindWhen };
    },
  };
}

/** Smaller is nearer to satisfying the rule. */
function shortfall(value: number, { rule, threshold }: Gauge): number {
  if (Number.isNaN(value)) return Infinity;
  const distance = Math.abs(value - threshold);
  return rule === "equalTo"
    ? distance
    : rule === "notEqualTo"
      ? -distance
      : (threshold - value) * leaning(rule);
}
