import type { Quantity } from "../../../scenario/kinds/quantity";
import { capitalised, inWords } from "../../../support/wording";

/** The schema's values in the user's words, where splitting the name is not enough. */
const VALUE_WORDS = new Map(
  Object.entries({
    true: "Yes",
    false: "No",
    sinusoidal: "Smooth (sine)",
    cubic: "Smooth (cubic)",
    linear: "Even",
    step: "At once",
    follow: "Smoothly",
    position: "Exactly",
    euclidianDistance: "Straight line",
    cartesianDistance: "Straight line",
    longitudinal: "Lengthwise",
    lateral: "Sideways",
    trailingReferencedEntity: "Behind",
    leadingReferencedEntity: "Ahead",
    leftToReferencedEntity: "Left",
    rightToReferencedEntity: "Right",
    override: "Ends other events",
    overwrite: "Ends other events",
    skip: "Waits for other events",
    parallel: "Runs beside others",
    double: "Number",
    int: "Whole number",
    integer: "Whole number",
    unsignedInt: "Whole number ≥ 0",
    unsignedShort: "Small whole number ≥ 0",
    string: "Text",
    bool: "Yes or no",
    boolean: "Yes or no",
    dateTime: "Date and time",
  }),
);

/** "maxSteering" as "Max steering". */
export function titleOf(xmlName: string): string {
  return capitalised(inWords(xmlName));
}

export function wordsFor(value: string, own: Readonly<Record<string, string>> = {}): string {
  const known = Object.hasOwn(own, value) ? own[value] : VALUE_WORDS.get(value);
  return known === undefined ? titleOf(value).replace(/^-/, "−") : capitalised(known);
}

const QUANTITIES: readonly (readonly [RegExp, Quantity])[] = [
  [/(Acceleration|Deceleration)Rate$/, "jerk"],
  [/(acceleration|deceleration|Acc)$/i, "acceleration"],
  [/(speed|velocity)$/i, "speed"],
  [/^(h|p|r|hOffset|azimuth\w*|direction|elevation|angle\w*|maxSteering)$/, "angle"],
  [/^(time\w*|delay)$|(Time|[dD]uration)$/, "time"],
  [/^curvature(Prime|Dot)$/, "curvatureChange"],
  [/^curvature/, "curvature"],
  [/^mass$/, "mass"],
  [/^temperature$/, "temperature"],
  [/Pressure$/, "pressure"],
  [/^illuminance$/, "illuminance"],
  [/^precipitationIntensity$/, "rainfall"],
  [
    /^(d?[xyzst]|pathS|position[XZ]|visualRange)$|(length|width|height|diameter|radius|distance|Axis)$/i,
    "distance",
  ],
];

/** What a number measures, going by its name in the schema. */
export function quantityCalled(name: string): Quantity | undefined {
  return QUANTITIES.find(([pattern]) => pattern.test(name))?.[1];
}
