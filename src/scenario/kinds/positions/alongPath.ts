import { nest, tag } from "../../../xml/tag";
import type { RoutePosition, TrajectoryPosition } from "../../model/position";
import type { ElementReader } from "../../read/elementReader";
import { readRoute, readTrajectory } from "../../read/path";
import { amount, attribute, entityRef, size, under, type Field, type Variant } from "../field";
import { newRoute, newTrajectory } from "../pathTags";
import { orientationFields, readOrientation, type PositionKind } from "./positionKind";

const GROUP = "Along a path";
const PATH_S = size("pathS", "Along the route", "distance");

const IN_LANE: Variant = {
  element: "FromLaneCoordinates",
  label: "Distance and lane",
  create: ({ ahead }) => tag("FromLaneCoordinates", { pathS: 0, laneId: ahead(0).lane }),
};

const PLACES: readonly (Variant & { readonly fields: readonly Field[] })[] = [
  {
    ...IN_LANE,
    fields: [
      PATH_S,
      attribute("laneId", "Lane"),
      amount("laneOffset", "Off centre", "distance", { unset: "0" }),
    ],
  },
  {
    element: "FromRoadCoordinates",
    label: "Distance and t",
    create: ({ ahead }) => tag("FromRoadCoordinates", { pathS: 0, t: ahead(0).t }),
    fields: [PATH_S, amount("t", "Across (t)", "distance")],
  },
  {
    element: "FromCurrentEntity",
    label: "Where an entity is",
    create: ({ other }) => tag("FromCurrentEntity", { entityRef: other }),
    fields: [entityRef("Entity")],
  },
];

function readPlace(inRoute: ElementReader): RoutePosition["place"] {
  const place = inRoute.required("FromLaneCoordinates", "FromRoadCoordinates", "FromCurrentEntity");
  if (place.name === "FromCurrentEntity") return { kind: "entity", entity: place.text("entityRef") };
  const pathS = place.number("pathS");
  return place.name === "FromRoadCoordinates"
    ? { kind: "road", pathS, t: place.number("t") }
    : { kind: "lane", pathS, lane: place.integer("laneId"), offset: place.number("laneOffset", 0) };
}

export const onRoute: PositionKind<RoutePosition> = {
  label: "On a route",
  group: GROUP,
  element: "RoutePosition",
  summarizes: "route",
  read: (position) => ({
    node: position.node,
    kind: "route",
    route: readRoute(position.required("RouteRef")),
    orientationIsLast: position.children().at(-1)?.name === "Orientation",
    place: readPlace(position.required("InRoutePosition")),
    orientation: readOrientation(position),
  }),
  summarize: ({ route, place }, format) =>
    `${place.kind === "entity" ? place.entity : format(place.pathS, "distance")} along ${route.name || "a route"}`,
  fields: (position) => [
    { control: "variant", label: "Placed by", at: "InRoutePosition", variants: PLACES },
    ...PLACES.filter(({ element }) => position.child("InRoutePosition", element)).flatMap((place) =>
      under(`InRoutePosition/${place.element}`, place.fields),
    ),
    ...orientationFields(position),
    { control: "route", label: "Route", at: "RouteRef" },
  ],
  create: (situation) =>
    nest(
      "RoutePosition",
      nest("RouteRef", newRoute(situation)),
      nest("InRoutePosition", IN_LANE.create(situation)),
    ),
};

export const onTrajectory: PositionKind<TrajectoryPosition> = {
  label: "On a trajectory",
  group: GROUP,
  element: "TrajectoryPosition",
  summarizes: "trajectory",
  since: "1.1",
  read: (position) => ({
    node: position.node,
    kind: "trajectory",
    trajectory: readTrajectory(position),
    s: position.number("s"),
    t: position.number("t", 0),
    orientation: readOrientation(position),
  }),
  summarize: ({ trajectory, s }, format) =>
    `${format(s, "distance")} along ${trajectory.name || "a trajectory"}`,
  fields: (position) => [
    size("s", "Along the path", "distance"),
    amount("t", "To the left", "distance", { unset: "0" }),
    ...orientationFields(position),
    { control: "trajectory", label: "Path" },
  ],
  create: (situation) => tag("TrajectoryPosition", { s: 0 }, nest("TrajectoryRef", newTrajectory(situation))),
};
