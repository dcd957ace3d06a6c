import type { Part, Stochastics, Unreadable } from "./part";
import type { Route, Trajectory } from "./path";
import type { Position } from "./position";

export type DynamicsShape = "linear" | "cubic" | "sinusoidal" | "step";
export type FollowingMode = "position" | "follow";

export interface Dynamics extends Part {
  readonly shape: DynamicsShape;
  readonly dimension: "time" | "distance" | "rate";
  readonly value: number;
}

export interface DynamicConstraints extends Part {
  readonly maxSpeed?: number;
  readonly maxAcceleration?: number;
  readonly maxDeceleration?: number;
  readonly maxAccelerationRate?: number;
  readonly maxDecelerationRate?: number;
}

/** A lane or an offset: absolute, or counted from `entity`'s. */
export interface LateralTarget extends Part {
  readonly value: number;
  readonly entity?: string;
}

export interface SpeedTarget extends Part {
  readonly value: number;
  readonly relative?: {
    readonly entity: string;
    readonly as: "delta" | "factor";
    readonly continuous: boolean;
  };
}

export interface SpeedAction extends Part {
  readonly kind: "speed";
  readonly dynamics: Dynamics;
  readonly target: SpeedTarget;
  readonly stochastics?: { readonly velocity?: Stochastics; readonly rate?: Stochastics };
}

export interface SpeedProfileAction extends Part {
  readonly kind: "speedProfile";
  readonly entity?: string;
  readonly mode: FollowingMode;
  readonly constraints?: DynamicConstraints;
  readonly entries: readonly (Part & { readonly speed: number; readonly time?: number })[];
}

interface DistanceKeeping extends Part {
  readonly entity: string;
  readonly freespace: boolean;
  readonly continuous: boolean;
  readonly coordinateSystem: "entity" | "lane" | "road" | "trajectory" | "world";
  readonly constraints?: DynamicConstraints;
}

export interface LongitudinalDistanceAction extends DistanceKeeping {
  readonly kind: "longitudinalDistance";
  readonly distance?: number;
  readonly timeGap?: number;
  readonly displacement?: "any" | "trailingReferencedEntity" | "leadingReferencedEntity";
}

export interface LateralDistanceAction extends DistanceKeeping {
  readonly kind: "lateralDistance";
  readonly distance: number;
  readonly displacement?: "any" | "leftToReferencedEntity" | "rightToReferencedEntity";
}

export interface LaneChangeAction extends Part {
  readonly kind: "laneChange";
  readonly dynamics: Dynamics;
  readonly target: LateralTarget;
  readonly targetOffset: number;
}

export interface LaneOffsetAction extends Part {
  readonly kind: "laneOffset";
  readonly shape: DynamicsShape;
  readonly maxLateralAcceleration?: number;
  readonly continuous: boolean;
  readonly target: LateralTarget;
}

export interface FinalSpeed extends Part {
  readonly value: number;
  readonly relativeToMaster?: "delta" | "factor";
  readonly steadyState?: { readonly dimension: "distance" | "time"; readonly value: number };
}

export interface SynchronizeAction extends Part {
  readonly kind: "synchronize";
  readonly master: string;
  readonly masterPosition: Position;
  readonly position: Position;
  readonly masterTolerance?: number;
  readonly tolerance?: number;
  readonly finalSpeed?: FinalSpeed;
}

export interface TeleportAction extends Part {
  readonly kind: "teleport";
  readonly position: Position;
}

export interface AssignRouteAction extends Part {
  readonly kind: "assignRoute";
  readonly route: Route;
}

export interface AcquirePositionAction extends Part {
  readonly kind: "acquirePosition";
  readonly position: Position;
}

export interface FollowTrajectoryAction extends Part {
  readonly kind: "followTrajectory";
  readonly trajectory: Trajectory;
  readonly timing?: {
    readonly domain: "absolute" | "relative";
    readonly scale: number;
    readonly offset: number;
  };
  readonly mode: FollowingMode;
  readonly initialDistanceOffset: number;
}

export interface VisibilityAction extends Part {
  readonly kind: "visibility";
  readonly graphics: boolean;
  readonly traffic: boolean;
  readonly sensors: boolean;
}

export interface AddEntityAction extends Part {
  readonly kind: "addEntity";
  readonly entity: string;
  readonly position: Position;
}

export interface DeleteEntityAction extends Part {
  readonly kind: "deleteEntity";
  readonly entity: string;
}

export interface ChangeValueAction extends Part {
  readonly kind: "parameter" | "variable";
  readonly name: string;
  readonly operation: "set" | "add" | "multiply";
  readonly value: string;
}

export interface SignalStateAction extends Part {
  readonly kind: "signalState";
  readonly signal: string;
  readonly state: string;
}

export interface CustomCommandAction extends Part {
  readonly kind: "customCommand";
  readonly type: string;
  readonly command: string;
}

export interface LightStateAction extends Part {
  readonly kind: "lightState";
  readonly light: string;
  readonly mode: string;
  readonly transitionTime: number;
}

export interface TrailerAction extends Part {
  readonly kind: "trailer";
  /** The entity to couple. Without one, the actor's trailer is uncoupled. */
  readonly trailer?: string;
}

/** Valid, kept and shown, but without effect on the preview's motion. */
export interface InertAction extends Part {
  readonly kind: "controller" | "environment" | "animation" | "traffic" | "signalController" | "other";
  readonly element: string;
  /** What it does, in a few words. */
  readonly gist: string;
}

/** `node` is the element that names the kind, such as `<LaneChangeAction>` or `<EntityAction>`. */
export type Action =
  | SpeedAction
  | SpeedProfileAction
  | LongitudinalDistanceAction
  | LateralDistanceAction
  | LaneChangeAction
  | LaneOffsetAction
  | SynchronizeAction
  | TeleportAction
  | AssignRouteAction
  | AcquirePositionAction
  | FollowTrajectoryAction
  | VisibilityAction
  | AddEntityAction
  | DeleteEntityAction
  | ChangeValueAction
  | SignalStateAction
  | CustomCommandAction
  | LightStateAction
  | TrailerAction
  | InertAction
  | Unreadable;
