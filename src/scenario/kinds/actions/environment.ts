import { inWords } from "../../../support/wording";
import { nest, tag, type Tag } from "../../../xml/tag";
import type { Dialect } from "../../model/part";
import { withLocalParameters } from "../../read/declarations";
import type { ElementReader } from "../../read/elementReader";
import { amount, attribute, type Fields, size, under } from "../field";
import { plain } from "../quantity";
import { ALL_SETTINGS, inertKind, sourceFields } from "./inertKind";

/** In metres. Beyond it, meteorologists no longer speak of fog. */
const FOG_RANGE = 1000;
/** In lux. */
const DAYLIGHT = 100_000;
const OKTAS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight"];
const CLOUD_WORDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(OKTAS.map((word, eighths) => [`${word}Oktas`, `${eighths}/8 clouds`])),
  zeroOktas: "clear sky",
  eightOktas: "overcast",
  nineOktas: "sky hidden",
  free: "clear sky",
  skyOff: "no sky",
};
const unset = "as before";

export const environment = inertKind("environment", {
  label: "Set the environment",
  element: "EnvironmentAction",
  within: "GlobalAction",
  openpassInitOnly: true,
  gist: (action) => {
    const own = action.child("Environment");
    const traits = own ? traitsOf(withLocalParameters(own)) : [];
    const name = own?.text("name", "") ?? action.child("CatalogReference")?.text("entryName", "");
    return traits.join(", ") || `environment ${name ?? ""}`.trim();
  },
  fields: (action) => [
    ...sourceFields(action, "Environment", {
      element: "Environment",
      create: ({ dialect }) => newEnvironment(dialect),
    }),
    ...(action.child("Environment") ? under("Environment", environmentFields(action)) : []),
  ],
  create: ({ dialect }) => nest("EnvironmentAction", newEnvironment(dialect)),
});

/** What a driver would notice: "clock 02:00", "rain", "fog 50 m". */
function traitsOf(own: ElementReader): string[] {
  const weather = own.child("Weather");
  const clouds = weather?.optionalText("fractionalCloudCover") ?? weather?.optionalText("cloudState");
  const falling = weather?.child("Precipitation")?.optionalText("precipitationType");
  const range = weather?.child("Fog")?.optionalNumber("visualRange");
  const friction = own.child("RoadCondition")?.optionalNumber("frictionScaleFactor") ?? 1;
  const sky = clouds && (Object.hasOwn(CLOUD_WORDS, clouds) ? CLOUD_WORDS[clouds] : inWords(clouds));
  const clock = /T(\d\d:\d\d)/.exec(own.child("TimeOfDay")?.text("dateTime", "") ?? "")?.[1];
  const traits = [
    clock && `clock ${clock}`,
    falling && falling !== "dry" ? falling : (sky ?? falling),
    range !== undefined && range < FOG_RANGE && `fog ${plain(range)} m`,
    friction !== 1 && `friction × ${plain(friction)}`,
  ].filter((trait) => typeof trait === "string");
  return traits.length === 0 && range !== undefined ? ["no fog"] : traits;
}

function environmentFields(action: ElementReader): Fields {
  const has = (name: string): boolean => action.child("Environment", "Weather", name) !== undefined;
  const { version } = action.context.dialect;
  const [rain, wind, sun] = ["Weather/Precipitation", "Weather/Wind", "Weather/Sun"];
  return [
    attribute("dateTime", "Date and time", { at: "TimeOfDay", unset, brings: { animation: false } }),
    attribute("cloudState", "Sky", { at: "Weather", unset, words: CLOUD_WORDS }),
    attribute("fractionalCloudCover", "Clouds", { at: "Weather", unset, words: CLOUD_WORDS }),
    attribute("precipitationType", "Precipitation", { at: rain, unset, brings: {} }),
    has("Precipitation") && size("intensity", "Its strength", "number", { at: rain, hint: "From 0 to 1." }),
    has("Precipitation") && size("precipitationIntensity", "Its strength", "rainfall", { at: rain, unset }),
    size("visualRange", "Visible up to", "distance", { at: "Weather/Fog", unset, brings: {} }),
    size("frictionScaleFactor", "Friction factor", "number", { at: "RoadCondition", unset, brings: {} }),
    amount("elevation", "Sun's height", "angle", {
      at: sun,
      unset,
      brings: { azimuth: Math.PI, intensity: version < "1.2" ? DAYLIGHT : undefined },
    }),
    has("Sun") && amount("azimuth", "Sun's bearing", "angle", { at: sun }),
    version >= "1.2" && size("speed", "Wind", "lateralSpeed", { at: wind, unset, brings: { direction: 0 } }),
    has("Wind") && amount("direction", "Wind towards", "angle", { at: wind }),
    ALL_SETTINGS,
  ];
}

function newEnvironment({ target, version }: Dialect): Tag {
  const isEarly = target === "openpass" || version === "1.0";
  const sky = isEarly || version === "1.1" ? { cloudState: "free" } : { fractionalCloudCover: "zeroOktas" };
  return tag(
    "Environment",
    { name: "Clear day" },
    tag("TimeOfDay", { animation: false, dateTime: "2024-06-21T12:00:00" }),
    tag(
      "Weather",
      sky,
      tag("Sun", {
        azimuth: Math.PI,
        elevation: Math.PI / 3,
        [!isEarly && version === "1.3" ? "illuminance" : "intensity"]: DAYLIGHT,
      }),
      tag("Fog", { visualRange: 10000 }),
      tag("Precipitation", {
        precipitationType: "dry",
        [isEarly ? "intensity" : "precipitationIntensity"]: 0,
      }),
    ),
    tag("RoadCondition", { frictionScaleFactor: 1 }),
  );
}
