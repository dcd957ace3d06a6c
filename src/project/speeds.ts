import { rounded } from "../support/numbers";

/** In m/s, with few enough digits to look right in a file. */
export function kmh(speed: number): number {
  return rounded(speed / 3.6, 3);
}
