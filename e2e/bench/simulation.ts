import { loadScenario } from "../../src/cli/support/load";
import { simulate } from "../../src/sim/simulate";
import { type Bench, medianMilliseconds, sharedFile } from "./harness";

const BUDGETS = [
  { cars: 20, budget: 20 },
  { cars: 200, budget: 200 },
];
/** Ten times the cars may cost this many times as much for each car. */
const LINEARITY_BUDGET = 1.5;

export const bench: Bench = function* () {
  for (const motion of ["scripted", "driver"] as const) {
    const timesPerCar: number[] = [];
    for (const { cars, budget } of BUDGETS) {
      const file = sharedFile(`bench/openpass-${cars}-cars/Scenario.xosc`);
      if (!file) return;
      const { resolved, network } = loadScenario(file);
      const time = (explain: boolean): number =>
        medianMilliseconds(() => simulate(resolved.scenario, network, { motion, explain }), 15, 5);
      const value = time(false);
      timesPerCar.push(value / cars);
      yield { name: `openPASS, ${cars} cars for 60 s, ${motion}`, value, unit: "ms", budget };
      yield { name: "  the same, explained", value: time(true), unit: "ms", budget };
    }
    const [few = NaN, many = NaN] = timesPerCar;
    yield {
      name: `Cost for each car at 200 against 20, ${motion}`,
      value: many / few,
      unit: "×",
      budget: LINEARITY_BUDGET,
    };
  }
};
