import type { Route, Trajectory } from "./path";
import type { Part, Stochastics, Unreadable } from "./part";

export interface Orientation extends Part {
  /** Absent where the file leaves it to the version's default. */
  readonly type?: "absolute" | "relative";
  readonly heading?: number;
}

interface Oriented extends Part {
  readonly orientation?: Orientation;
}

interface Relative extends Oriented {
  readonly entity: string;
}

export interface WorldPosition extends Part {
  readonly kind: "world";
  readonly x: number;
  readonly y: number;
  readonly heading?: number;
}

export interface LanePosition extends Oriented {
  readonly kind: "lane";
  readonly road: string;
  readonly lane: number;
  readonly s: number;
  readonly offset: number;
  readonly stochastics?: { readonly s?: Stochastics; readonly offset?: Stochastics };
}

export interface RoadPosition extends Oriented {
  readonly kind: "road";
  readonly road: string;
  readonly s: number;
  readonly t: number;
}

/** `relativeWorld` measures along the world's axes, `relativeObject` along the entity's. */
export interface RelativePointPosition extends Relative {
  readonly kind: "relativeWorld" | "relativeObject";
  readonly dx: number;
  readonly dy: number;
}

export interface RelativeRoadPosition extends Relative {
  readonly kind: "relativeRoad";
  readonly ds: number;
  readonly dt: number;
}

export interface RelativeLanePosition extends Relative {
  readonly kind: "relativeLane";
  readonly dLane: number;
  readonly ds: number;
  /** `ds` was given as `dsLane`, so it counts in the lane's driving direction. */
  readonly alongLane: boolean;
  readonly offset: number;
}

export interface RoutePosition extends Oriented {
  readonly kind: "route";
  readonly route: Route;
  /** `<Orientation>` follows `<InRoutePosition>`, where esmini does not see it. */
  readonly orientationIsLast: boolean;
  readonly place:
    | { readonly kind: "lane"; readonly pathS: number; readonly lane: number; readonly offset: number }
    | { readonly kind: "road"; readonly pathS: number; readonly t: number }
    | { readonly kind: "entity"; readonly entity: string };
}

export interface TrajectoryPosition extends Oriented {
  readonly kind: "trajectory";
  readonly trajectory: Trajectory;
  readonly s: number;
  readonly t: number;
}

/** `node` is the element inside `<Position>`. */
export type Position =
  | WorldPosition
  | LanePosition
  | RoadPosition
  | RelativePointPosition
  | RelativeRoadPosition
  | RelativeLanePosition
  | RoutePosition
  | TrajectoryPosition
  | Unreadable;
