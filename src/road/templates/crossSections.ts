import type { LanePlan, Mark, SectionPlan } from "./elements";
import type { RoadSettings } from "./template";

export const HARD_SHOULDER = { type: "stop", width: 2.5, mark: "none" } as const satisfies LanePlan;
export const EDGE_STRIP = { type: "border", width: 0.75, mark: "none" } as const satisfies LanePlan;

export function drivingLanes(
  { lanes, laneWidth }: RoadSettings,
  outerMark: Mark,
  innerMark: Mark = "broken",
): LanePlan[] {
  return Array.from({ length: lanes }, (_, index) => ({
    type: "driving",
    width: laneWidth,
    mark: index === lanes - 1 ? outerMark : innerMark,
  }));
}

/** One direction of a motorway, with these lanes to the right of its reference line. */
export function carriageway(right: readonly LanePlan[], s = 0): SectionPlan {
  return { s, left: [EDGE_STRIP], centerMark: "solid", right };
}

export function twoWay(settings: RoadSettings, outerMark: Mark, outside: LanePlan): SectionPlan {
  const side = [...drivingLanes(settings, outerMark), outside];
  return { s: 0, left: side, centerMark: settings.lanes > 1 ? "solid solid" : "broken", right: side };
}
