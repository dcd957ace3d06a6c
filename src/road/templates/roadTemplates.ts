import { crossroads, tJunction } from "./intersections";
import { onRamp } from "./onRamp";
import { bend, countryRoad, motorway } from "./singleRoads";
import type { RoadTemplate } from "./template";

/** The roads to start from. They load the XML writer, so import this on demand. */
export const roadTemplates: readonly RoadTemplate[] = [
  motorway,
  bend,
  countryRoad,
  onRamp,
  tJunction,
  crossroads,
];
