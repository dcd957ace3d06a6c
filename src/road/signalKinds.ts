import type { Signal } from "./furniture";

export type SignalKind =
  | "trafficLight"
  | "pedestrianLight"
  | "speedLimit"
  | "stop"
  | "yield"
  | "priority"
  | "noEntry"
  | "warning"
  | "stopLine"
  | "waitLine"
  | "crosswalk"
  | "other";

/** By OpenDRIVE's own numbers, the German ones that most maps borrow, and the US ones. */
const KIND_BY_TYPE = new Map<string, SignalKind>([
  ["1000001", "trafficLight"],
  ["1000002", "pedestrianLight"],
  ["1000007", "pedestrianLight"],
  ["1000013", "pedestrianLight"],
  ["1000003", "crosswalk"],
  ["293", "crosswalk"],
  ["294", "stopLine"],
  ["341", "waitLine"],
  ["274", "speedLimit"],
  ["R2-1", "speedLimit"],
  ["206", "stop"],
  ["R1-1", "stop"],
  ["205", "yield"],
  ["R1-2", "yield"],
  ["306", "priority"],
  ["267", "noEntry"],
  ["R5-1", "noEntry"],
]);

export function signalKind(signal: Signal): SignalKind {
  const known = KIND_BY_TYPE.get(signal.type);
  if (known) return known;
  if (signal.dynamic) return "trafficLight";
  if (isSwedishLimit(signal) || signal.unit === "km/h" || signal.unit === "mph") return "speedLimit";
  return /^(1\d\d|a|W\d.*)$/.test(signal.type) ? "warning" : "other";
}

/** The number on a speed limit's sign. */
export function postedSpeed(signal: Signal): number | undefined {
  if (signal.value === undefined || signal.value <= 0) return undefined;
  if (isSwedishLimit(signal)) return signal.value * 10;
  return Math.round(signal.unit === "m/s" ? signal.value * 3.6 : signal.value);
}

/** Sweden's sign C31 counts in tens. */
function isSwedishLimit({ country, type, subtype }: Signal): boolean {
  return country.toLowerCase() === "se" && type.toLowerCase() === "c" && subtype === "31";
}
