import { nest, type Tag, tag } from "../../xml/tag";
import type { Dynamics, DynamicsShape } from "../model/action";
import type { Version } from "../model/part";
import type { Value } from "./value";

// Each action is given with its wrappers, ready to go inside `<Action>` or `<Private>`.

interface Transition {
  readonly shape: DynamicsShape;
  readonly dimension: Dynamics["dimension"];
  readonly value: Value;
}

/** The one form of an immediate change that both targets accept. */
const AT_ONCE: Transition = { shape: "step", dimension: "rate", value: 0 };

function dynamics(name: string, { shape, dimension, value }: Transition): Tag {
  return tag(name, { dynamicsShape: shape, value, dynamicsDimension: dimension });
}

export function teleportAction(position: Tag): Tag {
  return nest("PrivateAction/TeleportAction/Position", position);
}

export function speedAction(speed: Value, transition: Transition = AT_ONCE): Tag {
  return nest(
    "PrivateAction/LongitudinalAction/SpeedAction",
    dynamics("SpeedActionDynamics", transition),
    nest("SpeedActionTarget", tag("AbsoluteTargetSpeed", { value: speed })),
  );
}

/** `lane` is a lane id, or with `relativeTo` a number of lanes from that entity's. */
export function laneChangeAction({
  lane,
  relativeTo,
  seconds,
}: {
  lane: Value;
  relativeTo?: string;
  seconds: Value;
}): Tag {
  const target = tag(relativeTo ? "RelativeTargetLane" : "AbsoluteTargetLane", {
    entityRef: relativeTo,
    value: lane,
  });
  return nest(
    "PrivateAction/LateralAction/LaneChangeAction",
    dynamics("LaneChangeActionDynamics", { shape: "sinusoidal", dimension: "time", value: seconds }),
    nest("LaneChangeTarget", target),
  );
}

export function waypoint(position: Tag): Tag {
  return tag("Waypoint", { routeStrategy: "shortest" }, nest("Position", position));
}

export function assignRouteAction(name: string, positions: readonly Tag[]): Tag {
  return nest(
    "PrivateAction/RoutingAction/AssignRouteAction",
    tag("Route", { name, closed: false }, positions.map(waypoint)),
  );
}

export function vertex(time: Value, position: Tag): Tag {
  return tag("Vertex", { time }, nest("Position", position));
}

/** The vertices' times count from the start of the action. */
export function followTrajectoryAction(
  name: string,
  vertices: readonly Tag[],
  version: Version = "1.0",
): Tag {
  const trajectory = tag("Trajectory", { name, closed: false }, nest("Shape/Polyline", vertices));
  return nest(
    "PrivateAction/RoutingAction/FollowTrajectoryAction",
    version === "1.0" ? trajectory : nest("TrajectoryRef", trajectory),
    nest("TimeReference", tag("Timing", { domainAbsoluteRelative: "relative", scale: 1, offset: 0 })),
    tag("TrajectoryFollowingMode", { followingMode: "position" }),
  );
}
