import type { Scenario } from "../../scenario/model/scenario";
import { rounded } from "../../support/numbers";
import type { RunNote } from "../run";
import { LIMITS } from "./limits";

/** The last sample that a run may reach, and the note to leave if it does. Without a note, `until` asked for it. */
export interface Horizon {
  readonly lastSample: number;
  readonly note?: RunNote;
}

export function horizonOf(scenario: Scenario, step: number, endTime?: number, until?: number): Horizon {
  const { storyboard, entities } = scenario;
  const samplesIn = (seconds: number): number => Math.max(0, Math.floor(seconds / step + 1e-6));
  const most = Math.min(
    samplesIn(LIMITS.duration),
    LIMITS.samples,
    Math.floor(LIMITS.entitySamples / Math.max(1, entities.length)),
  );
  const limit = (lastSample: number, code: string, explain: (end: string) => string): Horizon => ({
    lastSample,
    note: {
      severity: "warning",
      code,
      node: storyboard.stopTrigger?.node ?? storyboard.node,
      message: explain(`${rounded(lastSample * step, 3)} s`),
    },
  });

  if (until !== undefined && samplesIn(until) <= most) return { lastSample: samplesIn(until) };
  if (until !== undefined || endTime !== undefined) {
    return limit(
      most,
      "run-too-long",
      (end) => `The preview ends at ${end}, the longest that it records for this scenario.`,
    );
  }
  if (storyboard.stopTrigger?.groups.some((group) => group.conditions.length > 0)) {
    return limit(
      Math.min(most, samplesIn(LIMITS.openEndedDuration)),
      "stop-never-fired",
      (end) => `The stop trigger had not fired after ${end}, so the preview ends there. Add an end time.`,
    );
  }
  return limit(
    Math.min(most, samplesIn(LIMITS.defaultDuration)),
    "no-end-time",
    (end) => `The scenario has no end time, so the preview ends at ${end}. Set an end time.`,
  );
}
