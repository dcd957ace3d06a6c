import type { PlacedEvent } from "../../../scenario/model/storyboard";
import type { Problem } from "../../problem";
import type { Subject } from "../../target";
import { componentProblems } from "../setup/components";
import { actionEffectProblems } from "./actionEffects";
import { agentProblems } from "./agents";
import { eventsRead } from "./events";
import { repeatedEventNames, unknownReferences } from "./names";
import { trajectoryProblems, zoneProblems } from "./paths";
import { isSpawned, startProblems, startsOf } from "./start";

/** What goes wrong once openPASS has accepted the files, as far as it shows without running them. */
export function behaviourProblems(subject: Subject): Problem[] {
  const { network, resolved } = subject;
  const { scenario } = resolved;
  const [events, starts] = [eventsRead(scenario), startsOf(scenario)];
  const spawned = starts.filter(isSpawned).map(({ entity }) => entity);
  const scripted = new Set(events.flatMap(trajectoryActors));
  return [
    ...agentProblems(subject, spawned),
    ...componentProblems(subject, spawned),
    ...starts.flatMap((start) => startProblems(start, network, scripted.has(start.entity.name))),
    ...repeatedEventNames(events),
    ...unknownReferences(subject, events),
    ...actionEffectProblems(scenario, events),
    ...events.flatMap(trajectoryProblems),
    ...(network ? events.flatMap((event) => zoneProblems(event, network)) : []),
  ];
}

function trajectoryActors({ group, event }: PlacedEvent): readonly string[] {
  return event.actions[0]?.action.kind === "followTrajectory" ? (group.actors?.names ?? []) : [];
}
