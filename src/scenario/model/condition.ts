import type { Part, Unreadable } from "./part";
import type { Position } from "./position";

export type Rule = "lessThan" | "lessOrEqual" | "equalTo" | "notEqualTo" | "greaterOrEqual" | "greaterThan";
export type Edge = "none" | "rising" | "falling" | "risingOrFalling";
export type Direction = "longitudinal" | "lateral" | "vertical";
export type ElementType = "story" | "act" | "maneuverGroup" | "maneuver" | "event" | "action";
export type ElementState = "standbyState" | "runningState" | "completeState";
export type Transition = "startTransition" | "endTransition" | "stopTransition" | "skipTransition";

export interface Threshold extends Part {
  readonly rule: Rule;
  readonly value: number;
}

/** How a distance is taken. */
export interface Metric {
  readonly freespace: boolean;
  readonly alongRoute: boolean;
  readonly coordinateSystem: "entity" | "lane" | "road" | "trajectory" | "world";
  readonly type: "euclidean" | "longitudinal" | "lateral";
}

export interface TimeTest extends Threshold {
  readonly kind: "time";
}

export interface ValueTest extends Part {
  readonly kind: "parameter" | "variable";
  readonly name: string;
  readonly rule: Rule;
  readonly value: string;
}

export interface ElementStateTest extends Part {
  readonly kind: "elementState";
  readonly elementType: ElementType;
  readonly element: string;
  readonly state: ElementState | Transition;
}

export interface SignalTest extends Part {
  readonly kind: "signal";
  readonly signal: string;
  readonly state: string;
}

export interface HeadwayTest extends Threshold {
  readonly kind: "timeHeadway";
  readonly entity: string;
  readonly metric: Metric;
}

export interface TimeToCollisionTest extends Threshold {
  readonly kind: "timeToCollision";
  readonly target: { readonly entity: string } | { readonly position: Position };
  readonly metric: Metric;
}

export interface DistanceTest extends Threshold {
  readonly kind: "distance";
  readonly position: Position;
  readonly metric: Metric;
}

export interface RelativeDistanceTest extends Threshold {
  readonly kind: "relativeDistance";
  readonly entity: string;
  readonly metric: Metric;
}

export interface ReachPositionTest extends Part {
  readonly kind: "reachPosition";
  readonly position: Position;
  readonly tolerance: number;
}

export interface ClearanceTest extends Part {
  readonly kind: "clearance";
  readonly forward: number;
  readonly backward: number;
  readonly freespace: boolean;
  readonly oppositeLanes: boolean;
  readonly laneRanges: readonly { readonly from?: number; readonly to?: number }[];
  readonly entities: readonly string[];
}

export interface TravelledDistanceTest extends Part {
  readonly kind: "travelledDistance";
  readonly value: number;
}

export interface MotionTest extends Threshold {
  readonly kind: "speed" | "acceleration";
  readonly direction?: Direction;
}

export interface RelativeSpeedTest extends Threshold {
  readonly kind: "relativeSpeed";
  readonly entity: string;
  readonly direction?: Direction;
}

export interface DurationTest extends Part {
  readonly kind: "standstill" | "endOfRoad" | "offRoad";
  readonly duration: number;
}

export interface CollisionTest extends Part {
  readonly kind: "collision";
  readonly target: { readonly entity: string } | { readonly objectType: string };
}

export interface AngleTest extends Part {
  readonly kind: "angle";
  readonly angleType: "heading" | "pitch" | "roll";
  readonly angle: number;
  readonly tolerance: number;
  readonly coordinateSystem?: Metric["coordinateSystem"];
  /** Set for a `RelativeAngleCondition`. */
  readonly entity?: string;
}

/** Valid, kept and shown, but never true in the preview. */
export interface InertTest extends Part {
  readonly kind: "other";
  readonly element: string;
}

/** What a condition measures. `node` is the element that names the kind, such as `<TimeHeadwayCondition>`. */
export type Test =
  | TimeTest
  | ValueTest
  | ElementStateTest
  | SignalTest
  | HeadwayTest
  | TimeToCollisionTest
  | DistanceTest
  | RelativeDistanceTest
  | ReachPositionTest
  | ClearanceTest
  | TravelledDistanceTest
  | MotionTest
  | RelativeSpeedTest
  | DurationTest
  | CollisionTest
  | AngleTest
  | InertTest
  | Unreadable;

export interface TriggeringEntities extends Part {
  readonly rule: "any" | "all";
  readonly names: readonly string[];
}

export interface Condition extends Part {
  readonly name: string;
  readonly delay: number;
  readonly edge: Edge;
  /** Present exactly for a `ByEntityCondition`. */
  readonly triggering?: TriggeringEntities;
  readonly test: Test;
}

export interface ConditionGroup extends Part {
  readonly conditions: readonly Condition[];
}

/** Any group may fire it; all conditions of that group must hold. */
export interface Trigger extends Part {
  readonly groups: readonly ConditionGroup[];
}
