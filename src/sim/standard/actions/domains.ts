import type { Action } from "../../../scenario/model/action";
import { timingOf } from "./followTrajectory";

const LONGITUDINAL = 1;
const LATERAL = 2;

const DOMAINS: Partial<Record<Action["kind"], number>> = {
  speed: LONGITUDINAL,
  speedProfile: LONGITUDINAL,
  longitudinalDistance: LONGITUDINAL,
  synchronize: LONGITUDINAL,
  // Both of these are esmini's choice.
  acquirePosition: LONGITUDINAL,
  lateralDistance: LONGITUDINAL,
  laneChange: LATERAL,
  laneOffset: LATERAL,
  teleport: LONGITUDINAL | LATERAL,
};

const GLOBAL_KINDS = new Set<Action["kind"]>([
  "addEntity",
  "deleteEntity",
  "parameter",
  "variable",
  "signalState",
  "signalController",
  "environment",
  "traffic",
  "customCommand",
]);

/** A global action happens once, whoever the actors are. */
export function isGlobal({ kind }: Action): boolean {
  return GLOBAL_KINDS.has(kind);
}

/** Whether it decides where its actor goes, or how fast. */
export function movesActor(action: Action): boolean {
  return domainsOf(action) !== 0 || action.kind === "assignRoute";
}

/** Whether one entity cannot perform both at once. */
export function conflicts(a: Action, b: Action): boolean {
  if (a.kind === "lightState" && b.kind === "lightState") return a.light === b.light;
  return (domainsOf(a) & domainsOf(b)) !== 0;
}

function domainsOf(action: Action): number {
  if (action.kind === "followTrajectory") return timingOf(action) ? LONGITUDINAL | LATERAL : LATERAL;
  return DOMAINS[action.kind] ?? 0;
}
