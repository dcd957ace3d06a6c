import { rounded } from "../../support/numbers";
import type { Format, Quantity } from "./quantity";

export type SpeedUnit = "km/h" | "m/s" | "mph";

/** How a quantity is shown. Files hold SI values and radians. */
export interface Unit {
  readonly symbol: string;
  /** An SI value times this is the value shown. */
  readonly factor: number;
  /** One press of an arrow key, in this unit. */
  readonly step: number;
  /** In a summary. */
  readonly decimals: number;
}

const SPEED_UNITS: Readonly<Record<SpeedUnit, Unit>> = {
  "km/h": { symbol: "km/h", factor: 3.6, step: 1, decimals: 1 },
  "m/s": { symbol: "m/s", factor: 1, step: 0.5, decimals: 2 },
  mph: { symbol: "mph", factor: 3600 / 1609.344, step: 1, decimals: 1 },
};

const UNITS: Readonly<Record<Exclude<Quantity, "speed">, Unit>> = {
  time: { symbol: "s", factor: 1, step: 0.1, decimals: 2 },
  lateralSpeed: { symbol: "m/s", factor: 1, step: 0.1, decimals: 2 },
  distance: { symbol: "m", factor: 1, step: 1, decimals: 1 },
  acceleration: { symbol: "m/s²", factor: 1, step: 0.1, decimals: 2 },
  jerk: { symbol: "m/s³", factor: 1, step: 0.5, decimals: 1 },
  angle: { symbol: "°", factor: 180 / Math.PI, step: 1, decimals: 1 },
  curvature: { symbol: "1/m", factor: 1, step: 0.001, decimals: 4 },
  curvatureChange: { symbol: "1/m²", factor: 1, step: 0.0001, decimals: 6 },
  mass: { symbol: "kg", factor: 1, step: 10, decimals: 0 },
  temperature: { symbol: "K", factor: 1, step: 1, decimals: 1 },
  pressure: { symbol: "Pa", factor: 1, step: 100, decimals: 0 },
  illuminance: { symbol: "lx", factor: 1, step: 1000, decimals: 0 },
  rainfall: { symbol: "mm/h", factor: 1, step: 0.5, decimals: 1 },
  number: { symbol: "", factor: 1, step: 0.1, decimals: 3 },
};

export function unitOf(quantity: Quantity, speedUnit: SpeedUnit): Unit {
  return quantity === "speed" ? SPEED_UNITS[speedUnit] : UNITS[quantity];
}

function format(speedUnit: SpeedUnit): Format {
  return (value, quantity) => {
    const { symbol, factor, decimals } = unitOf(quantity, speedUnit);
    const amount = String(rounded(value * factor, decimals)).replace("-", "−");
    return symbol === "°" || symbol === "" ? amount + symbol : `${amount} ${symbol}`;
  };
}

/** One function for each unit, so that it can key a cache. */
export const FORMATS: Readonly<Record<SpeedUnit, Format>> = {
  "km/h": format("km/h"),
  "m/s": format("m/s"),
  mph: format("mph"),
};
