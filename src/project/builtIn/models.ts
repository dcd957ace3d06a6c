// The measures of the vehicles and pedestrians that openPASS 0.8 names in its guide.

export interface Body {
  readonly size: readonly [length: number, width: number, height: number];
  /** How far the centre lies ahead of the reference point. */
  readonly centerX: number;
  readonly mass: number;
}

export interface Powertrain {
  readonly torque: number;
  readonly rpm: readonly [lowest: number, highest: number];
  readonly axleRatio: number;
  readonly gears: readonly number[];
  readonly steeringRatio: number;
  readonly dragCoefficient: number;
  readonly frontSurface: number;
}

export interface VehicleModel extends Body, Powertrain {
  readonly category: "car" | "truck" | "bus" | "bicycle";
  readonly maxSpeed: number;
  readonly wheels: readonly [wheelbase: number, diameter: number, track: number];
  readonly maxSteering: number;
}

const CAR = { category: "car", rpm: [900, 6000], steeringRatio: 10.7, dragCoefficient: 0.3 } as const;
const LIMOUSINE = { ...CAR, torque: 450, axleRatio: 3.077, frontSurface: 2.42, maxSpeed: 69.44 } as const;
const EIGHT_GEARS = [5, 3.2, 2.143, 1.72, 1.314, 1, 0.822, 0.64];
const HEAVY = {
  category: "truck",
  torque: 1400,
  rpm: [600, 2500],
  axleRatio: 4,
  gears: [6.316, 4.554, 3.269, 2.352, 1.692, 1.217, 0.876, 0.63],
  steeringRatio: 15,
  dragCoefficient: 0.8,
  frontSurface: 9,
} as const;

// prettier-ignore
export const VEHICLES = {
  car_bmw_i3: {
    ...CAR, size: [3.96, 2.04, 1.68], centerX: 1.25, mass: 1320, wheels: [2.52, 0.682, 1.8], maxSteering: 0.5282,
    maxSpeed: 41.67, torque: 250, axleRatio: 1, gears: [9.665], frontSurface: 2.38,
  },
  car_bmw_3: {
    ...CAR, size: [4.63, 1.96, 1.44], centerX: 1.285, mass: 1525, wheels: [2.81, 0.634, 1.8], maxSteering: 0.5012,
    maxSpeed: 69.44, torque: 270, axleRatio: 2.813, gears: EIGHT_GEARS, frontSurface: 2.2,
  },
  car_bmw_7_1: {
    ...LIMOUSINE, size: [5.26, 2.18, 1.51], centerX: 1.46, mass: 1845, wheels: [3.22, 0.682, 1.8], maxSteering: 0.5226,
    gears: EIGHT_GEARS,
  },
  car_bmw_7_2: {
    ...LIMOUSINE, size: [5.27, 2.16, 1.49], centerX: 1.485, mass: 1900, wheels: [3.25, 0.682, 1.8], maxSteering: 0.5279,
    gears: [4.714, 3.143, 2.106, 1.667, 1.285, 1, 0.839, 0.667],
  },
  car_mini_cooper: {
    ...CAR, size: [3.8, 1.89, 1.42], centerX: 1.35, mass: 1235, wheels: [2.48, 0.59, 1.8], maxSteering: 0.4766,
    maxSpeed: 58.33, torque: 220, axleRatio: 3.789, gears: [4.154, 2.45, 1.557, 1.09, 0.843, 0.675, 0.547], frontSurface: 2.07,
  },
  bus: {
    ...HEAVY, size: [13.23, 2.91, 3.84], centerX: 2.815, mass: 25_000, wheels: [6.64, 0.808, 1.8], maxSteering: 0.6972,
    maxSpeed: 33.33, category: "bus",
  },
  truck: {
    ...HEAVY, size: [8.83, 3.16, 3.48], centerX: 2.685, mass: 30_000, wheels: [4.36, 0.808, 1.8], maxSteering: 0.4352,
    maxSpeed: 25,
  },
  bicycle: {
    ...CAR, size: [1.89, 0.5, 1.865], centerX: 0.175, mass: 90, wheels: [1.04, 0.636, 0.1], maxSteering: 1.5708,
    maxSpeed: 10, torque: 540, axleRatio: 3, gears: [4.35, 2.496, 1.665, 1.23, 1, 0.851], frontSurface: 1.9, category: "bicycle",
  },
} as const satisfies Record<string, VehicleModel>;

export const PEDESTRIANS = {
  pedestrian_child: { size: [0.711, 0.298, 1.154], centerX: 0.0645, mass: 40 },
  pedestrian_adult: { size: [0.6, 0.5, 1.8], centerX: 0.1, mass: 70 },
} as const satisfies Record<string, Body>;

export type ModelName = keyof typeof VEHICLES | keyof typeof PEDESTRIANS;

export function isVehicleName(name: string): name is keyof typeof VEHICLES {
  return Object.hasOwn(VEHICLES, name);
}
