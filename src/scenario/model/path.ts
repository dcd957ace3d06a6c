import type { Part } from "./part";
import type { Position } from "./position";

export interface Waypoint extends Part {
  readonly position: Position;
}

export interface Route extends Part {
  readonly name: string;
  readonly closed: boolean;
  readonly waypoints: readonly Waypoint[];
}

export interface Vertex extends Part {
  readonly position: Position;
  readonly time?: number;
}

export interface Polyline extends Part {
  readonly kind: "polyline";
  readonly vertices: readonly Vertex[];
}

export interface Clothoid extends Part {
  readonly kind: "clothoid";
  readonly start: Position;
  readonly curvature: number;
  readonly curvaturePrime: number;
  readonly length: number;
  readonly startTime?: number;
  readonly stopTime?: number;
}

export interface ClothoidSegment extends Part {
  readonly start?: Position;
  readonly curvatureStart: number;
  readonly curvatureEnd: number;
  readonly length: number;
  readonly headingOffset: number;
  readonly startTime?: number;
}

export interface ClothoidSpline extends Part {
  readonly kind: "clothoidSpline";
  readonly segments: readonly ClothoidSegment[];
  readonly endTime?: number;
}

export interface ControlPoint extends Vertex {
  readonly weight: number;
}

export interface Nurbs extends Part {
  readonly kind: "nurbs";
  readonly order: number;
  readonly controlPoints: readonly ControlPoint[];
  readonly knots: readonly number[];
}

export type Shape = Polyline | Clothoid | ClothoidSpline | Nurbs;

export interface Trajectory extends Part {
  readonly name: string;
  readonly closed: boolean;
  readonly shape: Shape;
}
