import type { Target } from "../target";
import { StandardSimulation } from "./simulation";

/** OpenSCENARIO 1.0–1.3, as esmini runs it with its controllers off. */
export const standardTarget: Target = {
  motions: ["scripted"],
  defaultStep: 0.05,
  hasFixedStep: false,
  repeatsCollisions: true,
  start: (context) => new StandardSimulation(context),
};
