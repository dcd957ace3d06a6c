import { inWords } from "../../../support/wording";
import { tag } from "../../../xml/tag";
import { attribute } from "../field";
import type { ActionKind } from "./actionKind";
import { animation, light } from "./appearance";
import { activateController, controllerAction } from "./controller";
import { environment } from "./environment";
import { inertKind } from "./inertKind";

export const INERT_KINDS: readonly ActionKind[] = [
  environment,
  controllerAction,
  activateController,
  light,
  animation,
  inertKind("signalController", {
    label: "Set a signal phase",
    element: "TrafficSignalControllerAction",
    within: "GlobalAction/InfrastructureAction/TrafficSignalAction",
    gist: (action) =>
      `${action.text("trafficSignalControllerRef", "signals")} to phase ${action.text("phase")}`,
    fields: () => [attribute("trafficSignalControllerRef", "Controller"), attribute("phase", "Phase")],
    create: () =>
      tag("TrafficSignalControllerAction", { trafficSignalControllerRef: "Junction", phase: "go" }),
  }),
  inertKind("traffic", {
    label: "Background traffic",
    element: "TrafficAction",
    within: "GlobalAction",
    since: "1.1",
    gist: (action) => inWords((action.firstChild() ?? action).name.replace(/Action$/, "")),
    fields: () => [{ control: "generic", label: "Settings" }],
    create: () => tag("TrafficAction", { trafficName: "Traffic" }, tag("TrafficStopAction")),
  }),
  inertKind("other", {
    label: "Take a random route",
    element: "RandomRouteAction",
    within: "PrivateAction/RoutingAction",
    since: "1.3",
    gist: () => "random route",
    fields: () => [],
    create: () => tag("RandomRouteAction"),
  }),
  inertKind("other", {
    label: "Set a monitor",
    element: "SetMonitorAction",
    within: "GlobalAction",
    since: "1.3",
    gist: (action) => `monitor ${action.text("monitorRef")} to ${action.text("value")}`,
    fields: () => [attribute("monitorRef", "Monitor"), attribute("value", "To")],
    create: () => tag("SetMonitorAction", { monitorRef: "Monitor", value: true }),
  }),
];
