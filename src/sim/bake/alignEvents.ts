import { editScenario, type Project } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import type { RoadNetwork } from "../../road/network";
import type { Report } from "../../scenario/convert/report";
import { Patch } from "../../scenario/convert/rewrite";
import { fromTime } from "../../scenario/convert/tags";
import { eventsOf, type StoryEvent } from "../../scenario/model/storyboard";
import { nest } from "../../xml/tag";
import type { Run } from "../run";
import { simulate } from "../simulate";

/** Each round takes a run. What still differs after these is baked. */
const MOST_ROUNDS = 20;

interface Slip {
  readonly event: StoryEvent;
  /** Infinite for never. */
  readonly wanted: number;
  readonly actual: number;
}

/**
 * openPASS and the standard measure headways, zones and collisions differently. Where that moves an event,
 * its trigger gets the original's time beside its own conditions. Earlier events are set right first, since
 * later ones may only be following them.
 */
export function alignEvents(
  project: Project,
  network: RoadNetwork | undefined,
  original: Run,
  report: Report,
): Project {
  const wantedTimes = new Map(original.events.map(({ event, times }) => [event, times[0] ?? Infinity]));
  let aligned = project;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { scenario } = resolveProject(aligned);
    const run = simulate(scenario, network, { step: original.step, until: original.duration });
    const slips = eventsOf(scenario.storyboard).flatMap(({ event }, index): Slip[] => {
      const [wanted, actual] = [wantedTimes.get(event.node), run.events[index]?.times[0] ?? Infinity];
      const showsInRun = wanted !== undefined && Math.min(wanted, actual) < original.duration;
      return showsInRun && wanted !== actual && event.startTrigger ? [{ event, wanted, actual }] : [];
    });
    if (slips.length === 0) break;
    const earliest = Math.min(...slips.map(startOf));
    const patch = new Patch();
    for (const slip of slips) if (startOf(slip) === earliest) correct(slip, original, patch, report);
    aligned = editScenario(aligned, (document) => patch.applyTo(document));
  }
  return aligned;
}

function startOf({ wanted, actual }: Slip): number {
  return Math.min(wanted, actual);
}

function correct({ event, wanted, actual }: Slip, original: Run, patch: Patch, report: Report): void {
  const { node, name, startTrigger } = event;
  const time = fromTime(Math.min(wanted, original.duration + original.step), "As in openPASS");
  if (actual < wanted) for (const group of startTrigger?.groups ?? []) patch.append(group.node, time);
  else if (startTrigger) patch.append(startTrigger.node, nest("ConditionGroup", time));
  const when = (seconds: number): string => (seconds === Infinity ? "never" : `at ${seconds} s`);
  report.lost(
    node,
    `By the standard's measures, "${name}" would fire ${when(actual)}, but openPASS fires it ${when(wanted)}. A time condition now sees to that.`,
  );
}
