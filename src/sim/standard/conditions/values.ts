import type { SignalTest, TimeTest, ValueTest } from "../../../scenario/model/condition";
import { holds } from "../tolerance";
import type { World } from "../world";
import { flagGauge, thresholdGauge, type ValueMeter } from "./meter";

const NUMERIC_TYPES = new Set(["double", "int", "integer", "unsignedInt", "unsignedShort"]);

export function timeMeter(test: TimeTest, world: World): ValueMeter {
  return { gauge: thresholdGauge(test, "time", "time"), read: () => world.time };
}

export function valueMeter(test: ValueTest, world: World): ValueMeter {
  const { kind, name, rule } = test;
  const value = world.values[kind].get(name);
  if (value && NUMERIC_TYPES.has(value.type)) {
    return {
      gauge: thresholdGauge({ ...test, value: Number(test.value) }, `value of ${name}`, "number"),
      read: () => Number(value.text),
    };
  }
  const canonical = (text: string): string =>
    value?.type === "boolean" ? String(text === "true" || text === "1") : text;
  const wanted = canonical(test.value);
  return {
    gauge: flagGauge(`${name} ${rule === "equalTo" ? "was" : "differed from"} "${test.value}"`),
    blindWhen: `no ${kind} ${name} is declared for the whole scenario`,
    read() {
      if (!value) return NaN;
      const text = canonical(value.text);
      return Number(holds(Number(text > wanted) - Number(text < wanted), rule, 0));
    },
  };
}

export function signalMeter({ signal, state }: SignalTest, world: World): ValueMeter {
  // Until an action sets it, every lamp of a signal is off.
  const isInitial = state.split(";").every((lamp) => lamp === "off");
  return {
    gauge: flagGauge(`signal ${signal} showed "${state}"`),
    read: () => Number(world.signals.has(signal) ? world.signals.get(signal) === state : isInitial),
  };
}

export function unsupportedMeter(element: string): ValueMeter {
  return {
    gauge: flagGauge(`${element} held`),
    blindWhen: `the preview cannot evaluate ${element}`,
    read: () => NaN,
  };
}
