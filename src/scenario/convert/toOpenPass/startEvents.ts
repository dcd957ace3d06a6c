import { findElement } from "../../../xml/find";
import { tag } from "../../../xml/tag";
import { children, type XmlDocument } from "../../../xml/tree";
import type { Action } from "../../model/action";
import type { Scenario } from "../../model/scenario";
import { fromTheStart, trigger } from "../../tags/conditions";
import { act, maneuverGroup, story } from "../../tags/storyboard";
import type { Report } from "../report";
import { appended, elementOf, Patch, withElements } from "../rewrite";

const LASTING_KINDS = new Set<Action["kind"]>([
  "speedProfile",
  "longitudinalDistance",
  "lateralDistance",
  "laneChange",
  "laneOffset",
  "synchronize",
  "acquirePosition",
  "followTrajectory",
]);

/** openPASS's Init only places entities, so what takes time moves into events at time 0. */
export function withStartEvents(
  document: XmlDocument,
  { storyboard }: Scenario,
  report: Report,
): XmlDocument {
  const patch = new Patch();
  const groups = storyboard.init.actions.flatMap(({ node, entity, action }, index) => {
    const element = findElement(document, node);
    const isRamp = action.kind === "speed" && action.dynamics.shape !== "step" && action.dynamics.value > 0;
    if (!element || entity === undefined || !(isRamp || LASTING_KINDS.has(action.kind))) return [];
    report.changed(node, "Init actions that take time are now events at time 0.");
    patch.remove(node);
    const name = `${entity} start ${index + 1}`;
    const performing = appended(tag("Action", { name }), element);
    const event = appended(
      tag("Event", { name, priority: "parallel" }),
      performing,
      trigger("StartTrigger", [fromTheStart()]),
    );
    return appended(maneuverGroup(name, [entity], []), appended(tag("Maneuver", { name }), event));
  });
  if (groups.length === 0) return document;
  const opening = elementOf(act("Start", []));
  const start = appended(story("Start", []), withElements(opening, [...groups, ...children(opening)]));
  patch.on(storyboard.init.node, (init) => [init, start]);
  return patch.applyTo(document);
}
