import { normalizeAngle } from "../../../geometry/angle";
import { rounded } from "../../../support/numbers";

const QUARTER_TURN = Math.PI / 2;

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
