import { normalizeAngle } from "../../../geometry/angle";
import { rounded } from "../../../support/numbers";
import { nest, tag, type Tag } from "../../../xml/tag";
import { child, descendants } from "../../../xml/tree";
import type { Route } from "../../model/path";
import type { Position } from "../../model/position";
import { eventsOf, type InitAction } from "../../model/storyboard";
import { condition } from "../../tags/conditions";
import { act, maneuver, maneuverGroup, story } from "../../tags/storyboard";
import { deleteEntityAction, poseTag } from "../tags";
import { attributesOf, removeWhenEmpty, runsAgainstS, type Translation } from "../translation";

/** Of the last step's length: near enough to be met on that step only. */
const DEPARTURE_REACH = 0.45;

export function translateInit(translation: Translation): void {
  const { document, scenario, preview, patch, report } = translation;
  const { init } = scenario.storyboard;
  for (const initial of init.actions) translateAction(initial, translation);
  for (const block of init.blocks) {
    removeWhenEmpty(translation, block, "PrivateAction");
    if (preview.sampleOf(block.entity, 0)) continue;
    report.changed(block.node, `${block.entity} is not spawned, so it now has no Init actions.`);
    patch.remove(block.node);
  }
  for (const { id } of descendants(child(document.root, "Storyboard"), "Stochastics")) {
    report.lost(id, "Stochastics have no standard form, so their means are used.");
    patch.remove(id);
  }
  addDepartures(translation);
}

function translateAction({ node, entity, action }: InitAction, translation: Translation): void {
  const { patch, report } = translation;
  if (action.kind === "teleport") {
    keepHeading(action.position, translation);
  } else if (action.kind === "speed" && action.dynamics.shape !== "step") {
    report.changed(node, "Init speeds are now steps, since openPASS applies them at once.");
    patch.set(action.dynamics.node, { dynamicsShape: "step" });
  } else if (action.kind === "assignRoute") {
    if (action.route.waypoints.length > 1) faceAlong(action.route, translation);
    else patch.remove(node);
    report.changed(
      node,
      "Waypoints now face the way that their route runs. A route over one road was removed.",
    );
  } else if (!["speed", "visibility", "environment"].includes(action.kind)) {
    report.lost(
      node,
      `An Init action${entity ? ` of ${entity}` : ""} was removed, since openPASS does not perform it.`,
    );
    patch.remove(node);
  }
}

function keepHeading(position: Position, translation: Translation): void {
  const { patch, report } = translation;
  if (position.kind === "world") patch.set(position.node, { h: attributesOf(translation, position).h ?? 0 });
  if (position.kind !== "lane" || position.orientation?.type === "absolute") return;
  const { orientation } = position;
  if (orientation) patch.set(orientation.node, { type: "relative" });
  if (!runsAgainstS(translation, position)) return;
  const h = rounded(normalizeAngle((orientation?.heading ?? 0) + Math.PI), 6);
  if (orientation) patch.set(orientation.node, { h });
  else patch.append(position.node, tag("Orientation", { type: "relative", h }));
  report.changed(
    position.node,
    "Headings in oncoming lanes now count from the traffic's direction, not from +s.",
  );
}

/** In openPASS, a waypoint's t only says which way its road is driven. */
function faceAlong({ waypoints }: Route, { patch }: Translation): void {
  for (const { position } of waypoints) {
    if (position.kind !== "road") continue;
    if (position.orientation) patch.remove(position.orientation.node);
    if (position.t === 0) patch.set(position.node, { t: -1 });
    patch.append(
      position.node,
      tag("Orientation", { type: "relative", h: position.t > 0 ? rounded(Math.PI, 6) : 0 }),
    );
  }
}

/** openPASS removes an entity whose front leaves the road. In the standard it would stand at the end. */
function addDepartures({ scenario, preview, patch, report }: Translation): void {
  const deleted = new Set(
    eventsOf(scenario.storyboard).flatMap(({ event: { node, actions } }) => {
      const action = actions[0]?.action;
      return action?.kind === "deleteEntity" && preview.firingsOf(node).length > 0 ? action.entity : [];
    }),
  );
  const groups = scenario.entities.flatMap(({ node, name }) => {
    if (deleted.has(name) || preview.sampleOf(name, preview.duration)) return [];
    const last = preview.samplesOf(name, 0, preview.duration, preview.step).at(-1);
    if (!last) return [];
    report.changed(node, `An event now removes ${name} where it leaves the road, as openPASS does.`);
    const tolerance = rounded(Math.abs(last.speed) * preview.step * DEPARTURE_REACH, 3);
    return departureGroup(
      name,
      tag("ReachPositionCondition", { tolerance }, nest("Position", poseTag(last))),
    );
  });
  if (groups.length > 0)
    patch.append(scenario.storyboard.node, story("Departures", [act("Departures", groups)]));
}

function departureGroup(name: string, reached: Tag): Tag {
  const title = `${name} leaves`;
  const tests = [reached, tag("EndOfRoadCondition", { duration: 0 })];
  const alternatives = tests.map((test) =>
    nest("ConditionGroup", condition(title, test, { triggering: [name] })),
  );
  const leaving = tag(
    "Event",
    { name: title, priority: "parallel" },
    tag("Action", { name: title }, deleteEntityAction(name)),
    nest("StartTrigger", alternatives),
  );
  return maneuverGroup(title, [], [maneuver(title, [leaving])]);
}
