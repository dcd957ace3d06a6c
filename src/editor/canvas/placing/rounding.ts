import { normalizeAngle } from "../../../geometry/angle";

const QUARTER_TURN = Math.PI / 2;

export function rounded(value: number, decimals: number): number {
  // Adding 0 turns −0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

/** `next` as a person would write it, or `old` where the difference is too small to have been meant. */
export function settled(old: number, next: number, decimals: number, slack = 0): number {
  return Math.abs(next - old) <= Math.max(slack, 0.5 * 10 ** -decimals) ? old : rounded(next, decimals);
}

/** Within (−π, π], and exact where it is a right angle. */
export function roundedHeading(heading: number): number {
  const quarters = Math.round(heading / QUARTER_TURN);
  const isRightAngle = Math.abs(heading - quarters * QUARTER_TURN) < 2e-3;
  return isRightAngle
    ? normalizeAngle((((quarters % 4) + 4) % 4) * QUARTER_TURN)
    : rounded(normalizeAngle(heading), 4);
}
