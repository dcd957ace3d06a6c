import type { DynamicConstraints } from "../../scenario/model/action";
import type { EntityModel, Performance } from "../../scenario/model/entity";

export type Limits = Required<Performance>;

export const UNLIMITED: Limits = {
  maxSpeed: Infinity,
  maxAcceleration: Infinity,
  maxDeceleration: Infinity,
  maxAccelerationRate: Infinity,
  maxDecelerationRate: Infinity,
};

const DEFAULTS: Record<EntityModel["type"], Limits> = {
  vehicle: { ...UNLIMITED, maxSpeed: 100, maxAcceleration: 10, maxDeceleration: 10 },
  pedestrian: UNLIMITED,
  object: { ...UNLIMITED, maxSpeed: 0, maxAcceleration: 0, maxDeceleration: 0 },
};

export function limitsOf({ type, performance }: EntityModel): Limits {
  return eachLimit((name) => Math.abs(performance?.[name] ?? DEFAULTS[type][name]));
}

/** An action's constraints, within what the entity can do. An action without any is not limited at all. */
export function constrained(entity: Limits, constraints: DynamicConstraints | undefined): Limits {
  if (!constraints) return UNLIMITED;
  return eachLimit((name) => Math.min(Math.abs(constraints[name] ?? Infinity), entity[name]));
}

function eachLimit(limit: (name: keyof Limits) => number): Limits {
  return {
    maxSpeed: limit("maxSpeed"),
    maxAcceleration: limit("maxAcceleration"),
    maxDeceleration: limit("maxDeceleration"),
    maxAccelerationRate: limit("maxAccelerationRate"),
    maxDecelerationRate: limit("maxDecelerationRate"),
  };
}
