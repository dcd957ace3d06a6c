import type { DriverValues } from "../../../scenario/profiles/driver";

/** The intelligent driver model, with the absolute speed difference that openPASS uses. `gap` is infinite on a free road. */
export function accelerationWish(
  habits: DriverValues,
  speed: number,
  gap: number,
  leaderSpeed: number,
): number {
  const { velocityWish, delta, timeGap, minDistance, maxAcceleration, maxDeceleration } = habits;
  const ratio = speed / velocityWish;
  // `**` is slow, and nearly every driver has this exponent.
  let share = 1 - (delta === 4 ? ratio * ratio * ratio * ratio : ratio ** delta);
  if (gap !== Infinity) {
    const closing =
      (speed * Math.abs(speed - leaderSpeed)) / (2 * Math.sqrt(maxAcceleration * maxDeceleration));
    const crowding = (minDistance + speed * timeGap + closing) / gap;
    share -= crowding * crowding;
  }
  const wish = maxAcceleration * share;
  // Written so that a wish that is not a number means full braking.
  return wish > -maxDeceleration ? Math.min(wish, maxAcceleration) : -maxDeceleration;
}
