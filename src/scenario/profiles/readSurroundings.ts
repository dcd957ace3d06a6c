import { child, children, type XmlDocument } from "../../xml/tree";
import type { Surroundings } from "../model/scenario";
import { leadingNumber } from "../parameters/literals";
import { SCENARIO_SPAWNER, spawnersOf, textAt } from "./profileCatalog";

export const DEFAULT_SURROUNDINGS: Surroundings = {
  visibilityDistance: 300,
  friction: 1,
  hasBackgroundTraffic: false,
};

/** Where openPASS draws among several values, the first that it can draw is taken. */
export function readSurroundings(config: XmlDocument): Surroundings {
  const firstOf = (name: string): number | undefined => {
    const entries = children(child(config.root, "Environment", `${name}s`), name);
    const first = entries.find(({ attributes }) => Number(attributes.Probability) !== 0);
    return leadingNumber(first?.attributes.Value ?? "");
  };
  return {
    visibilityDistance: firstOf("VisibilityDistance") ?? DEFAULT_SURROUNDINGS.visibilityDistance,
    friction: firstOf("Friction") ?? DEFAULT_SURROUNDINGS.friction,
    hasBackgroundTraffic: spawnersOf(config).some(
      (spawner) => textAt(spawner, "Library") !== SCENARIO_SPAWNER,
    ),
  };
}
