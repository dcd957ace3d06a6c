import type { Test } from "../../../scenario/model/condition";
import type { World } from "../world";
import { distanceMeter, headwayMeter, reachMeter, timeToCollisionMeter } from "./distances";
import { elementStateMeter, type FindElement } from "./elementState";
import type { EntityMeter, ValueMeter } from "./meter";
import { angleMeter, durationMeter, motionMeter, relativeSpeedMeter, travelledMeter } from "./motion";
import { clearanceMeter, collisionMeter } from "./neighbours";
import { signalMeter, timeMeter, unsupportedMeter, valueMeter } from "./values";

/** For a test that does not concern entities. */
export function valueMeterFor(test: Test, world: World, find: FindElement): ValueMeter {
  switch (test.kind) {
    case "time":
      return timeMeter(test, world);
    case "parameter":
    case "variable":
      return valueMeter(test, world);
    case "signal":
      return signalMeter(test, world);
    case "elementState":
      return elementStateMeter(test, world, find);
    default:
      return unsupportedMeter(test.kind === "other" || test.kind === "unreadable" ? test.element : test.kind);
  }
}

/** Undefined for a test that does not concern entities. */
export function entityMeterFor(test: Test, world: World): EntityMeter | undefined {
  switch (test.kind) {
    case "distance":
    case "relativeDistance":
      return distanceMeter(test, world);
    case "timeHeadway":
      return headwayMeter(test, world);
    case "timeToCollision":
      return timeToCollisionMeter(test, world);
    case "reachPosition":
      return reachMeter(test, world);
    case "speed":
    case "acceleration":
      return motionMeter(test);
    case "relativeSpeed":
      return relativeSpeedMeter(test, world);
    case "travelledDistance":
      return travelledMeter(test);
    case "standstill":
    case "offRoad":
    case "endOfRoad":
      return durationMeter(test, world);
    case "angle":
      return angleMeter(test, world);
    case "collision":
      return collisionMeter(test, world);
    case "clearance":
      return clearanceMeter(test, world);
    default:
      return undefined;
  }
}
