import { clamp } from "../../../geometry/scalar";
import type { EntityModel } from "../../../scenario/model/entity";
import { memoize } from "../../../support/memoize";

/** The `<Properties>` of a catalog entry, as numbers. */
interface VehicleProperties {
  readonly mass: number;
  /** From engine to wheel, one for each gear, the highest first. */
  readonly ratios: readonly number[];
  readonly minimumEngineSpeed: number;
  readonly maximumEngineSpeed: number;
  readonly maximumEngineTorque: number;
  readonly airDragCoefficient: number;
  readonly frontSurface: number;
  readonly frictionCoefficient: number;
  readonly steeringRatio: number;
}

const MOST_GEARS = 32;

/** A mid-size car's values stand in for those that a catalog lacks. */
export const propertiesOf = memoize(({ properties }: EntityModel): VehicleProperties => {
  const read = (name: string, standIn: number, above = -Infinity): number => {
    const value = Number.parseFloat(properties[name] ?? "");
    return Number.isFinite(value) && value > above ? value : standIn;
  };
  const length = clamp(read("NumberOfGears", 1), 1, MOST_GEARS);
  const ratios = Array.from(
    { length },
    (_, index) => read("AxleRatio", 3) * read(`GearRatio${index + 1}`, 2),
  );
  return {
    mass: read("Mass", 1500, 0),
    ratios: ratios.sort((a, b) => b - a),
    minimumEngineSpeed: read("MinimumEngineSpeed", 900),
    maximumEngineSpeed: read("MaximumEngineSpeed", 6000),
    maximumEngineTorque: read("MaximumEngineTorque", 300),
    airDragCoefficient: read("AirDragCoefficient", 0.3),
    frontSurface: read("FrontSurface", 2.2),
    frictionCoefficient: read("FrictionCoefficient", 1),
    steeringRatio: read("SteeringRatio", 15),
  };
});
