import { rounded } from "../../support/numbers";
import type { Driver, TrajectoryFollower } from "../model/entity";

export type DriverValues = Omit<Driver, "node" | "name" | "type">;
export type FollowerSettings = Omit<TrajectoryFollower, "node">;

interface Body {
  readonly properties: Readonly<Record<string, string | number>>;
}

export const CAR_FOLLOWING_DRIVER = "AlgorithmAgentFollowingDriverModel";

/** What openPASS assumes for a value that a driver profile leaves out. */
export const DEFAULT_DRIVER: DriverValues = {
  velocityWish: 33.33,
  delta: 4,
  timeGap: 1.5,
  minDistance: 2,
  maxAcceleration: 1.4,
  maxDeceleration: 2,
};

export const DRIVER_KEYS: readonly (readonly [keyof DriverValues, string])[] = [
  ["velocityWish", "VelocityWish"],
  ["delta", "Delta"],
  ["timeGap", "TGapWish"],
  ["minDistance", "MinDistance"],
  ["maxAcceleration", "MaxAcceleration"],
  ["maxDeceleration", "MaxDeceleration"],
];

export const FOLLOWER_KEYS: readonly (readonly [keyof FollowerSettings, string])[] = [
  ["enforceTrajectory", "EnforceTrajectory"],
  ["automaticDeactivation", "AutomaticDeactivation"],
];

/** Performs one lane change or trajectory, and then lets the driver go on. */
export const HAND_BACK: FollowerSettings = { enforceTrajectory: true, automaticDeactivation: true };
/** Stops on the trajectory's last vertex. */
export const HALT: FollowerSettings = { enforceTrajectory: true, automaticDeactivation: false };

const ROLLING_RESISTANCE = 0.122625;
export const HALF_AIR_DENSITY = 0.615;

/** The share of the driver's acceleration that is left at a speed, since it does not make up for drag. */
function reserveAt(speed: number, { properties }: Body, { maxAcceleration }: DriverValues): number {
  const { AirDragCoefficient, FrontSurface, Mass } = properties;
  const dragPerSpeedSquared =
    (HALF_AIR_DENSITY * Number(AirDragCoefficient) * Number(FrontSurface)) / Number(Mass);
  return 1 - (ROLLING_RESISTANCE + (dragPerSpeedSquared || 0) * speed ** 2) / maxAcceleration;
}

/** False for a driver that could only coast, whatever its wish: openPASS's examples have such drivers. */
export function canAccelerate(model: Body, driver: DriverValues): boolean {
  return driver.delta > 0 && driver.maxAcceleration > 0 && reserveAt(0, model, driver) > 0;
}

/** The `VelocityWish` with which the driver keeps `speed` on a free road. It is a little higher. */
export function wishThatHolds(speed: number, model: Body, driver: DriverValues = DEFAULT_DRIVER): number {
  if (!canAccelerate(model, driver)) return Math.abs(speed);
  // Beyond the speed at which drag takes all, the highest useful wish comes closest.
  const reserve = Math.max(0.01, reserveAt(speed, model, driver));
  const wish = Math.abs(speed) / reserve ** (1 / driver.delta);
  return Number.isFinite(wish) ? rounded(wish, 3) : Math.abs(speed);
}

/** The speed at which the driver settles on a free road. */
export function settledSpeed(driver: DriverValues, model: Body): number {
  let [slower, faster] = [0, driver.velocityWish];
  for (let halving = 0; halving < 30; halving++) {
    const speed = (slower + faster) / 2;
    if ((speed / driver.velocityWish) ** driver.delta < reserveAt(speed, model, driver)) slower = speed;
    else faster = speed;
  }
  return slower;
}
