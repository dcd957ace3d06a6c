import type { NodeId } from "../../xml/tree";
import type { Part, Weighted } from "./part";

/** The centre is measured from the reference point: a vehicle's rear axle. */
export interface BoundingBox {
  readonly centerX: number;
  readonly centerY: number;
  readonly length: number;
  readonly width: number;
  readonly height: number;
}

export interface Axle {
  readonly positionX: number;
  readonly maxSteering: number;
  readonly wheelDiameter: number;
  readonly trackWidth: number;
}

export interface Performance {
  readonly maxSpeed: number;
  readonly maxAcceleration: number;
  readonly maxDeceleration: number;
  readonly maxAccelerationRate?: number;
  readonly maxDecelerationRate?: number;
}

/** A vehicle's means to tow and to be towed. Both points lie on its axis, ahead of the reference point. */
export interface Towing {
  readonly hitchX?: number;
  readonly couplerX?: number;
  /** What it tows from the start. Without an entity, the trailer is defined inside the vehicle. */
  readonly trailer?: Part & { readonly entity?: string };
}

export interface EntityModel {
  /** Absent for the stand-in that shows an entity whose model is missing. */
  readonly node?: NodeId;
  readonly name: string;
  readonly type: "vehicle" | "pedestrian" | "object";
  /** As the file says it: `car`, `truck`, `bicycle`, `pedestrian`, `obstacle` and so on. */
  readonly category: string;
  readonly box: BoundingBox;
  readonly performance?: Performance;
  readonly axles?: { readonly front: Axle; readonly rear: Axle };
  readonly towing?: Towing;
  readonly properties: Readonly<Record<string, string>>;
}

/** The values of openPASS's car-following driver. */
export interface Driver extends Part {
  readonly name: string;
  readonly type: string;
  readonly velocityWish: number;
  readonly delta: number;
  readonly timeGap: number;
  readonly minDistance: number;
  readonly maxAcceleration: number;
  readonly maxDeceleration: number;
}

export interface TrajectoryFollower extends Part {
  readonly enforceTrajectory: boolean;
  readonly automaticDeactivation: boolean;
}

/** An openPASS vehicle profile, or what a static profile's system amounts to. */
export interface Equipment extends Part {
  readonly name: string;
  /** With the entity's parameter assignments applied. */
  readonly model: EntityModel;
  readonly follower?: TrajectoryFollower;
  /** False for a static system without `Dynamics_Collision`. */
  readonly reactsToCollisions: boolean;
  /** Components and sensors that the preview does not model. */
  readonly otherComponents: readonly string[];
}

/** The openPASS profile from which an entity's vehicle and driver are drawn. */
export interface AgentProfile extends Part {
  readonly name: string;
  readonly type: "dynamic" | "static";
  /** Empty for a static profile. */
  readonly drivers: readonly Weighted<Driver>[];
  readonly vehicles: readonly Weighted<Equipment>[];
}

export interface CatalogReference extends Part {
  readonly catalog: string;
  readonly entry: string;
  readonly assignments: readonly (Part & { readonly name: string; readonly value: string })[];
}

/** `node` is the `<ScenarioObject>`. */
export interface Entity extends Part {
  readonly name: string;
  /** With a profile, this is the model of its first vehicle. */
  readonly model: EntityModel;
  readonly reference?: CatalogReference;
  /** Runs use its first driver and vehicle; a seeded draw narrows it to one of each. */
  readonly profile?: AgentProfile;
  readonly controllers: readonly (Part & { readonly name: string })[];
}

export interface EntitySelection extends Part {
  readonly name: string;
  readonly members: readonly string[];
  readonly objectTypes: readonly string[];
}
