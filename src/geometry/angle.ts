export const FULL_TURN = 2 * Math.PI;

/** The same direction within (−π, π]. */
export function normalizeAngle(radians: number): number {
  return radians - FULL_TURN * Math.ceil(radians / FULL_TURN - 0.5);
}

/** The shortest turn from one heading to another, positive to the left. */
export function turnBetween(from: number, to: number): number {
  return normalizeAngle(to - from);
}

export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}
