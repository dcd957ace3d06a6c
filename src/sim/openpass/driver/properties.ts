import type { EntityModel } from "../../../scenario/model/entity";

/** A mid-size car's, standing in for what a catalog lacks. */
const STAND_INS = {
  Mass: 1500,
  NumberOfGears: 1,
  GearRatio: 2,
  AxleRatio: 3,
  MinimumEngineSpeed: 900,
  MaximumEngineSpeed: 6000,
  MaximumEngineTorque: 300,
  AirDragCoefficient: 0.3,
  FrontSurface: 2.2,
  FrictionCoefficient: 1,
  SteeringRatio: 15,
};

/** `gear` picks one of the numbered gear ratios. */
export function propertyOf(model: EntityModel, name: keyof typeof STAND_INS, gear?: number): number {
  const value = Number.parseFloat(model.properties[`${name}${gear ?? ""}`] ?? "");
  return Number.isFinite(value) && (value > 0 || name !== "Mass") ? value : STAND_INS[name];
}
