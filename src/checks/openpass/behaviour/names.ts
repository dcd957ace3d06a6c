import { freeName } from "../../../scenario/edits/names";
import type { PlacedEvent } from "../../../scenario/model/storyboard";
import { groupBy } from "../../../support/groupBy";
import { setFix } from "../../fixes";
import { locateName } from "../../mentions";
import { contentsOf } from "../../parts";
import { error, type Problem, warning } from "../../problem";
import type { Subject } from "../../target";
import { canFire } from "./events";

export function repeatedEventNames(events: readonly PlacedEvent[]): Problem[] {
  const taken = new Set(events.map(({ event }) => event.name));
  const paths = groupBy(events, ({ story, act, group, maneuver, event }) =>
    [story.name, act.name, group.name, maneuver.name, event.name].join("/"),
  );
  return [...paths.values()].flatMap(([, ...twins]) =>
    twins.map(({ event }) => {
      const name = freeName(taken, event.name);
      taken.add(name);
      const message = `An earlier event has the same name, so in openPASS each of the two sets off the other's action as well. Rename this one.`;
      return warning(event.node, "event-duplicate", message, {
        attribute: "name",
        fixes: [setFix(`Rename to ${name}`, event.node, { name })],
      });
    }),
  );
}

/**
 * openPASS looks these names up only when it needs them. An event's first condition is needed in the
 * first step; whether the rest is ever needed shows in the run.
 */
export function unknownReferences(
  { project, resolved, run }: Subject,
  events: readonly PlacedEvent[],
): Problem[] {
  const known = new Set(resolved.scenario.entities.map(({ name }) => name));
  const reached = new Set(
    run?.notes.filter(({ code }) => code === "reference-missing").map(({ node }) => node),
  );
  return events.flatMap((placed) => {
    const tests = placed.event.startTrigger?.groups[0]?.conditions.map(({ test }) => test) ?? [];
    const actions = placed.event.actions.slice(0, 1).map(({ action }) => action);
    return [...tests, ...actions.filter(({ kind }) => kind !== "deleteEntity")].flatMap((part) =>
      contentsOf(part).entities.flatMap((mention) => {
        if (known.has(mention.name)) return [];
        const { node, ...details } = locateName(project, mention, known);
        const crashes = reached.has(part.node) || (part === tests[0] && canFire(placed));
        const message = `There is no entity "${mention.name}", so openPASS crashes ${crashes ? "here" : "if it ever gets here"}. Name one that exists.`;
        return (crashes ? error : warning)(node, "entity-unknown", message, details);
      }),
    );
  });
}
