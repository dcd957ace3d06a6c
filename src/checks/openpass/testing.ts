import { byEgo, type Change, command, faultless, withInitAction } from "../testing";

// Helpers for tests: pieces of an openPASS scenario.

export const BASE = faultless({ target: "openpass", version: "1.0" });
export const PROFILES = "ProfilesCatalog.xml";
export const VEHICLES = "VehicleModelsCatalog.xosc";
export const CONFIG = "simulationConfig.xml";

export const LANE_CHANGE =
  /<PrivateAction>\s*<LateralAction>[^]*?<\/PrivateAction>/.exec(BASE["Scenario.xosc"] ?? "")?.[0] ?? "";
export const SPEED_CHANGE =
  /<PrivateAction>\s*<LongitudinalAction>[^]*?<\/PrivateAction>/.exec(BASE["Scenario.xosc"] ?? "")?.[0] ?? "";
export const moreEvents = (xml: string): Change => ["</Event>", `$&${xml}`];
export const NOTHING = command("NoOperation");
export const TIME = 'Condition value="2"';
export const STRAIGHT = trajectory('x="62" h="0"', 'x="82" h="0"');
export const CATALOG: Change[] = [
  ['path=""', 'path="Paths.xosc"'],
  [/^/, `<OpenSCENARIO><Catalog>${STRAIGHT}</Catalog></OpenSCENARIO>`, "Paths.xosc"],
];
export const entry = (name: string): string =>
  follow(`<CatalogReference catalogName="Paths" entryName="${name}"/>`);

export function position(xml: string): string {
  return `<Position>${xml}</Position>`;
}

export function routing(xml: string): string {
  return `<PrivateAction><RoutingAction>${xml}</RoutingAction></PrivateAction>`;
}

export function reach(xml: string, tolerance = 5): string {
  return byEgo(`<ReachPositionCondition tolerance="${tolerance}">${position(xml)}</ReachPositionCondition>`);
}

export function headway(entity: string, alongRoute = true): string {
  return byEgo(
    `<TimeHeadwayCondition entityRef="${entity}" value="9" rule="lessThan" freespace="true" alongRoute="${alongRoute}"/>`,
  );
}

export function route(...roads: readonly number[]): Change {
  const waypoints = roads.map(
    (id) =>
      `<Waypoint routeStrategy="shortest">${position(`<RoadPosition roadId="${id}" s="0" t="-1"/>`)}</Waypoint>`,
  );
  return withInitAction(
    routing(
      `<AssignRouteAction><Route name="Way" closed="false">${waypoints.join("")}</Route></AssignRouteAction>`,
    ),
  );
}

/** A vertex a second, in lane -2. Each point gives the other attributes. */
export function trajectory(...points: readonly string[]): string {
  const vertices = points.map(
    (point, time) => `<Vertex time="${time}">${position(`<WorldPosition y="-5.25" ${point}/>`)}</Vertex>`,
  );
  return `<Trajectory name="Path" closed="false"><Shape><Polyline>${vertices.join("")}</Polyline></Shape></Trajectory>`;
}

export function follow(xml: string): string {
  return `<FollowTrajectoryAction>${xml}</FollowTrajectoryAction>`;
}

export function visibility(attributes: string, entity?: string): Change {
  return withInitAction(`<PrivateAction><VisibilityAction ${attributes}/></PrivateAction>`, entity);
}
