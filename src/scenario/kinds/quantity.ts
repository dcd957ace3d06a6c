import { rounded } from "../../support/numbers";

export type Quantity =
  | "time"
  | "distance"
  | "speed"
  | "lateralSpeed"
  | "acceleration"
  | "jerk"
  | "angle"
  | "curvature"
  | "curvatureChange"
  | "mass"
  | "temperature"
  | "pressure"
  | "illuminance"
  | "rainfall"
  | "number";

/** Writes an SI value with the unit that the user prefers: "100 km/h". */
export type Format = (value: number, quantity: Quantity) => string;

/** With a true minus sign: "−2". */
export function plain(value: number): string {
  return String(rounded(value, 3)).replace("-", "−");
}

/** "+1" or "−1". */
export function signed(value: number, text: (size: number) => string = plain): string {
  return (value < 0 ? "−" : "+") + text(Math.abs(value));
}
