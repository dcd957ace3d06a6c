import { expose, transfer } from "comlink";
import type { RoadNetwork } from "../../road/network";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import type { Scenario } from "../../scenario/model/scenario";
import type { Run, RunOptions } from "../../sim/run";
import { transferablesOf } from "../../sim/sampling";
import { simulate } from "../../sim/simulate";
import { InputError } from "../../xml/inputError";
import { applyPatch, type Patch } from "./patch";

let network: RoadNetwork | undefined;
let scenario: Scenario;

const service = {
  ping: (): true => true,
  setRoad(road: { path: string; bytes: Uint8Array } | undefined): void {
    network = undefined;
    try {
      network = road && readRoadNetwork(road.bytes, road.path);
    } catch (error) {
      // The road view reports an unreadable road. The preview goes on without one.
      if (!(error instanceof InputError)) throw error;
    }
  },
  /** `change` leads from the scenario of the last run to this one's. */
  run(change: Patch, options: RunOptions): Run {
    scenario = applyPatch(scenario, change);
    const run = simulate(scenario, network, options);
    return transfer(run, [...new Set(transferablesOf(run))]);
  },
};

export type PreviewService = typeof service;
expose(service);
