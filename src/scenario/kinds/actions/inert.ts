import { inWords } from "../../../support/wording";
import { nest, tag, type Tag } from "../../../xml/tag";
import type { InertAction, LightStateAction } from "../../model/action";
import type { Dialect } from "../../model/part";
import { openEntry, readReference } from "../../read/catalogs";
import type { ElementReader } from "../../read/elementReader";
import type { ActionKind } from "./actionKind";

// The preview does not act on these. They are kept, and edited in the form that the schema gives.

const GROUP = "Not previewed";
const GENERIC = [{ control: "generic", label: "Settings" }] as const;

type Description = Pick<ActionKind, "label" | "element" | "within" | "since" | "openpassInitOnly" | "create">;

function inert(
  kind: InertAction["kind"],
  summary: string,
  description: Description,
): ActionKind<InertAction> {
  return {
    group: GROUP,
    read: (action) => {
      checkReference(action);
      return { node: action.node, kind, element: action.name };
    },
    summarize: () => summary,
    fields: () => GENERIC,
    ...description,
  };
}

function checkReference(action: ElementReader): void {
  const reference =
    action.child("CatalogReference") ?? action.child("AssignControllerAction", "CatalogReference");
  if (reference && !action.isOpenPass)
    openEntry(action, readReference(reference), ["Environment", "Controller"]);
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
        [!isEarly && version === "1.3" ? "illuminance" : "intensity"]: 100000,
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

const ACTIVATE = tag("ActivateControllerAction", { lateral: true, longitudinal: true });

const light: ActionKind<LightStateAction> = {
  label: "Switch a light",
  group: GROUP,
  element: "LightStateAction",
  summarizes: "lightState",
  within: "PrivateAction/AppearanceAction",
  since: "1.3",
  read: (action) => {
    const [type, state] = [action.required("LightType").firstChild(), action.required("LightState")];
    return {
      node: action.node,
      kind: "lightState",
      light: type?.optionalText("vehicleLightType") ?? type?.optionalText("userDefinedLightType") ?? "light",
      mode: state.optionalText("mode") ?? state.text("state", "on"),
      transitionTime: action.number("transitionTime", 0),
    };
  },
  summarize: (action) => `${inWords(action.light)} ${action.mode}`,
  fields: () => GENERIC,
  create: () =>
    nest(
      "LightStateAction",
      nest("LightType", tag("VehicleLight", { vehicleLightType: "indicatorLeft" })),
      tag("LightState", { mode: "on" }),
    ),
};

export const INERT_KINDS: readonly ActionKind[] = [
  inert("environment", "weather and daylight", {
    label: "Set the environment",
    element: "EnvironmentAction",
    within: "GlobalAction",
    openpassInitOnly: true,
    create: ({ dialect }) => nest("EnvironmentAction", newEnvironment(dialect)),
  }),
  inert("controller", "controller", {
    label: "Use a controller",
    element: "ControllerAction",
    within: "PrivateAction",
    since: "1.1",
    create: () => nest("ControllerAction", ACTIVATE),
  }),
  inert("controller", "activate controller", {
    label: "Activate the controller",
    element: "ActivateControllerAction",
    within: "PrivateAction",
    create: () => ACTIVATE,
  }),
  light,
  inert("animation", "animation", {
    label: "Play an animation",
    element: "AnimationAction",
    within: "PrivateAction/AppearanceAction",
    since: "1.3",
    create: () => nest("AnimationAction/AnimationType", tag("PedestrianAnimation", { motion: "walking" })),
  }),
  inert("signalController", "signal phase", {
    label: "Set a signal phase",
    element: "TrafficSignalControllerAction",
    within: "GlobalAction/InfrastructureAction/TrafficSignalAction",
    create: () =>
      tag("TrafficSignalControllerAction", { trafficSignalControllerRef: "Junction", phase: "go" }),
  }),
  inert("traffic", "background traffic", {
    label: "Background traffic",
    element: "TrafficAction",
    within: "GlobalAction",
    since: "1.1",
    create: () => tag("TrafficAction", { trafficName: "Traffic" }, tag("TrafficStopAction")),
  }),
  inert("other", "random route", {
    label: "Take a random route",
    element: "RandomRouteAction",
    within: "PrivateAction/RoutingAction",
    since: "1.3",
    create: () => tag("RandomRouteAction"),
  }),
  inert("other", "set a monitor", {
    label: "Set a monitor",
    element: "SetMonitorAction",
    within: "GlobalAction",
    since: "1.3",
    create: () => tag("SetMonitorAction", { monitorRef: "Monitor", value: true }),
  }),
];
