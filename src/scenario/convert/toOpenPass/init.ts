import { normalizeAngle } from "../../../geometry/angle";
import { rounded } from "../../../support/numbers";
import { nest, tag, type Tag } from "../../../xml/tag";
import { child } from "../../../xml/tree";
import type { SpeedAction } from "../../model/action";
import type { Route } from "../../model/path";
import type { Position } from "../../model/position";
import type { InitAction } from "../../model/storyboard";
import { assignRouteAction, speedAction, teleportAction } from "../../tags/actions";

import { roadPosition } from "../../tags/positions";

import type { Sample } from "../preview";
import { poseTag } from "../tags";
import { runsAgainstS, type Translation } from "../translation";
import { isInert, reportInert } from "./actions";

export function translateInit(translation: Translation): void {
  const { document, scenario, preview, patch, report } = translation;
  const { actions, blocks } = scenario.storyboard.init;
  for (const initial of actions) translateAction(initial, translation);

  const list = child(document.root, "Storyboard", "Init", "Actions");
  for (const { node, name } of scenario.entities) {
    const start = preview.sampleOf(name, 0);
    const own = actions.filter(({ entity }) => entity === name).map(({ action }) => action.kind);
    const lacking = start
      ? [
          !own.includes("teleport") && teleportAction(poseTag(start)),
          !own.includes("speed") && speedAction(rounded(start.speed, 6)),
        ]
      : [nest("PrivateAction", tag("VisibilityAction", { graphics: false, traffic: false, sensors: false }))];
    if (!start) report.lost(node, `${name} is absent at the start, and openPASS cannot add an entity later.`);
    const added = lacking.filter((action) => action !== false);
    const block = blocks.find(({ entity }) => entity === name);
    if (block) patch.append(block.node, ...added);
    else if (list) patch.append(list.id, tag("Private", { entityRef: name }, added));
  }
}

function translateAction({ node, entity, action }: InitAction, translation: Translation): void {
  const { preview, patch } = translation;
  const start = entity === undefined ? undefined : preview.sampleOf(entity, 0);
  if (start && action.kind === "teleport") translateStart(action.position, start, translation);
  else if (start && action.kind === "speed") translateStartSpeed(node, action, start, translation);
  else if (action.kind === "assignRoute") patch.replace(node, ...routeByRoads(action.route, translation));
  else if (isInert(action) || entity === undefined) {
    if (action.kind !== "addEntity") reportInert(action, translation);
    patch.remove(node);
  }
}

function translateStart(position: Position, start: Sample, translation: Translation): void {
  const { patch, report } = translation;
  if (position.kind === "world" && position.heading !== undefined) return;
  const { orientation } = position.kind === "lane" ? position : {};
  if (position.kind !== "lane" || (orientation?.heading !== undefined && orientation.type !== "relative")) {
    report.changed(position.node, "Start positions of a kind that openPASS lacks are now world positions.");
    return patch.replace(position.node, poseTag(start));
  }
  const isOncoming = runsAgainstS(translation, position);
  if (!isOncoming && (!orientation || orientation.heading !== undefined)) return;
  if (isOncoming)
    report.changed(
      position.node,
      "Headings in oncoming lanes now count from +s, not from the traffic's direction.",
    );
  const h = rounded(normalizeAngle((orientation?.heading ?? 0) + (isOncoming ? Math.PI : 0)), 6);
  if (orientation) patch.set(orientation.node, { type: "relative", h });
  else patch.append(position.node, tag("Orientation", { type: "relative", h }));
}

function translateStartSpeed(
  wrapper: InitAction["node"],
  action: SpeedAction,
  start: Sample,
  { patch, report }: Translation,
): void {
  if (!action.target.relative && Math.abs(action.target.value - start.speed) < 1e-6) {
    return patch.set(action.dynamics.node, { dynamicsShape: "step", dynamicsDimension: "rate", value: 0 });
  }
  report.changed(action.node, "Start speeds that depend on something else are now their values at time 0.");
  patch.replace(wrapper, speedAction(rounded(start.speed, 6)));
}

/** openPASS wants every road of a route, with the sign of t for its direction. */
function routeByRoads(route: Route, { preview, report }: Translation): Tag[] {
  const waypoints = preview
    .roadsOf(route)
    .map(({ road, direction }) => roadPosition({ road: road.id, s: 0, t: -direction }));
  if (waypoints.length === 0)
    report.lost(route.node, `No lanes lead along the route "${route.name}", so it was removed.`);
  else report.changed(route.node, "Routes now list each of their roads.");
  return waypoints.length === 0 ? [] : [assignRouteAction(route.name, waypoints)];
}
