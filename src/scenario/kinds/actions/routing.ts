import { countOf, inWords } from "../../../support/wording";
import { nest, tag } from "../../../xml/tag";
import type {
  AcquirePositionAction,
  AssignRouteAction,
  FollowTrajectoryAction,
  TeleportAction,
} from "../../model/action";
import type { Trajectory } from "../../model/path";
import { readRoute, readTrajectory } from "../../read/path";
import { amount, attribute, position, rarely, size, under, type Variant } from "../field";
import { lanePoint, newRoute, newTrajectory, worldPoint } from "../pathTags";
import { readPosition, summarizePosition } from "../positions";
import type { ActionKind } from "./actionKind";

const GROUP = "Path";
const WITHIN = "PrivateAction/RoutingAction";

const TIMING = tag("Timing", { domainAbsoluteRelative: "relative", scale: 1, offset: 0 });
const TIME_REFERENCES: readonly Variant[] = [
  { element: "Timing", label: "The path's times", create: () => TIMING },
  { element: "None", label: "The entity's speed", create: () => tag("None") },
];

function summarizePath({ shape }: Trajectory): string {
  return shape.kind === "polyline"
    ? `path of ${countOf(shape.vertices.length, "point")}`
    : `${inWords(shape.kind)} path`;
}

export const followTrajectory: ActionKind<FollowTrajectoryAction> = {
  label: "Follow a trajectory",
  group: GROUP,
  element: "FollowTrajectoryAction",
  summarizes: "followTrajectory",
  within: WITHIN,
  openpass: true,
  read: (action) => {
    const timing = action.child("TimeReference", "Timing");
    const mode = action
      .child("TrajectoryFollowingMode")
      ?.optionalChoice("followingMode", ["position", "follow"]);
    return {
      node: action.node,
      kind: "followTrajectory",
      trajectory: readTrajectory(action),
      timing: timing && {
        domain: timing.choice("domainAbsoluteRelative", ["relative", "absolute"], "relative"),
        scale: timing.number("scale", 1),
        offset: timing.number("offset", 0),
      },
      mode: mode ?? "position",
      initialDistanceOffset: action.number("initialDistanceOffset", 0),
    };
  },
  summarize: ({ trajectory }) => summarizePath(trajectory),
  fields: (action) => {
    const path = { control: "trajectory", label: "Path" } as const;
    if (action.isOpenPass) return [path];
    const timing = rarely([
      attribute("domainAbsoluteRelative", "Times count from", {
        words: { relative: "The action's start", absolute: "The scenario's start" },
      }),
      size("scale", "Time scale", "number"),
      amount("offset", "Time offset", "time"),
    ]);
    return [
      path,
      { control: "variant", label: "Paced by", at: "TimeReference", variants: TIME_REFERENCES },
      ...under("TimeReference/Timing", action.child("TimeReference", "Timing") ? timing : []),
      attribute("followingMode", "Following", { at: "TrajectoryFollowingMode", rare: true }),
      size("initialDistanceOffset", "Start at", "distance", { rare: true, unset: "0" }),
    ];
  },
  create: (situation) => {
    const { target, version } = situation.dialect;
    const trajectory = newTrajectory(situation);
    return nest(
      "FollowTrajectoryAction",
      target === "openpass" || version === "1.0" ? trajectory : nest("TrajectoryRef", trajectory),
      nest("TimeReference", TIMING),
      tag("TrajectoryFollowingMode", { followingMode: "position" }),
    );
  },
};

export const acquirePosition: ActionKind<AcquirePositionAction> = {
  label: "Head for a position",
  group: GROUP,
  element: "AcquirePositionAction",
  summarizes: "acquirePosition",
  within: WITHIN,
  openpass: true,
  read: (action) => ({
    node: action.node,
    kind: "acquirePosition",
    position: readPosition(action.required("Position")),
  }),
  summarize: (action, format) => `head for ${summarizePosition(action.position, format)}`,
  fields: () => [position("Destination", "destination")],
  create: ({ ahead, dialect }) =>
    nest("AcquirePositionAction", (dialect.target === "openpass" ? worldPoint : lanePoint)(ahead(100))),
};

export const assignRoute: ActionKind<AssignRouteAction> = {
  label: "Take a route",
  group: GROUP,
  element: "AssignRouteAction",
  summarizes: "assignRoute",
  within: WITHIN,
  openpassInitOnly: true,
  read: (action) => ({ node: action.node, kind: "assignRoute", route: readRoute(action) }),
  summarize: ({ route }) => `route of ${countOf(route.waypoints.length, "waypoint")}`,
  fields: () => [{ control: "route", label: "Route" }],
  create: (situation) => nest("AssignRouteAction", newRoute(situation)),
};

export const teleport: ActionKind<TeleportAction> = {
  label: "Jump to a position",
  group: GROUP,
  element: "TeleportAction",
  summarizes: "teleport",
  within: "PrivateAction",
  openpassInitOnly: true,
  read: (action) => ({
    node: action.node,
    kind: "teleport",
    position: readPosition(action.required("Position")),
  }),
  summarize: (action, format) => `jump to ${summarizePosition(action.position, format)}`,
  fields: () => [position("Position", "start")],
  create: ({ ahead }) => nest("TeleportAction", lanePoint(ahead(0))),
};
