import { expose, transfer } from "comlink";
import type { RoadNetwork } from "../../road/network";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import type { Scenario } from "../../scenario/model/scenario";
import type { Run, RunOptions } from "../../sim/run";
import { simulate } from "../../sim/simulate";

let network: RoadNetwork | undefined;

const simulator = {
  setRoad(road: { path: string; bytes: Uint8Array } | undefined): void {
    network = undefined;
    network = road && readRoadNetwork(road.bytes, road.path);
  },
  run(scenario: Scenario, options: RunOptions): Run {
    const run = simulate(scenario, network, options);
    const arrays = run.tracks.flatMap(({ x, y, heading, speed }) => [x, y, heading, speed]);
    return transfer(run, [...new Set(arrays.map(({ buffer }) => buffer))]);
  },
};

export type Simulator = typeof simulator;
expose(simulator);
