import { nextRoads } from "../../../road/links";
import type { Direction, Road, RoadNetwork } from "../../../road/network";
import { addChild } from "../../../scenario/edits/children";
import type { Route } from "../../../scenario/model/path";
import type { Position } from "../../../scenario/model/position";
import { waypoint } from "../../../scenario/tags/actions";
import { roadPosition } from "../../../scenario/tags/positions";
import type { NodeId } from "../../../xml/tree";
import { editFix, removeFix } from "../../fixes";
import { error, type Fix, type Problem, warning } from "../../problem";

interface Leg {
  readonly road: Road;
  readonly direction: Direction;
}

type Stop = Leg & { readonly node: NodeId };

const MOST_ROADS_BETWEEN = 50;

/** A waypoint gives openPASS a road and a direction, and each must follow directly on the one before. */
export function routeProblems(route: Route, start: Position | undefined, network: RoadNetwork): Problem[] {
  const stops: Stop[] = [];
  for (const { node, position } of route.waypoints) {
    if (position.kind !== "road") return [];
    const road = network.roads.get(position.road);
    if (!road) {
      const message = `The map has no road "${position.road}", so openPASS stops. Put the waypoint on a road.`;
      return [error(position.node, "road-unknown", message, { attribute: "roadId" })];
    }
    stops.push({ node, road, direction: position.t <= 0 ? 1 : -1 });
  }
  return [
    ...startProblems(stops, start),
    ...stops.flatMap((stop, index) => gapProblems(route, stops[index - 1], stop, network)),
  ];
}

function startProblems(stops: readonly Stop[], start: Position | undefined): Problem[] {
  const [first] = stops;
  if (!first || start?.kind !== "lane" || stops.some(({ road }) => road.id === start.road)) return [];
  const message = `The entity starts on road ${start.road}, which is not part of its route, so openPASS draws a random one instead. Begin the route on that road.`;
  return [warning(first.node, "route-ignored", message)];
}

function gapProblems(route: Route, from: Stop | undefined, to: Stop, network: RoadNetwork): Problem[] {
  const between = from && legsBetween(network, from, to);
  if (!from || between?.length === 0) return [];
  if (from.road === to.road && from.direction === to.direction) {
    const message = `This waypoint repeats road ${to.road.id}, so openPASS stops: it wants each road once. Remove it.`;
    return [error(to.node, "route-broken", message, { fixes: [removeFix("Remove the waypoint", to.node)] })];
  }
  const advice = between
    ? "List the roads in between, those in junctions too."
    : "Check the roads and their directions (the sign of t).";
  const message = `Road ${to.road.id} does not follow directly on road ${from.road.id}, so openPASS stops. ${advice}`;
  return [error(to.node, "route-broken", message, { fixes: [between && fillFix(route, from, between)] })];
}

function fillFix(route: Route, from: Stop, legs: readonly Leg[]): Fix {
  return editFix("Fill in the roads", (xml) =>
    legs.reduceRight((edited, { road, direction }) => {
      const position = roadPosition({ road: road.id, s: 0, t: -direction });
      return addChild(edited, route.node, waypoint(position), from.node).document;
    }, xml),
  );
}

/** The fewest roads that join two others, found breadth first. */
function legsBetween(network: RoadNetwork, from: Leg, to: Leg): readonly Leg[] | undefined {
  const keyOf = ({ road, direction }: Leg): string => `${direction} ${road.id}`;
  const paths = new Map<string, readonly Leg[]>([[keyOf(from), []]]);
  for (const path of paths.values()) {
    const { road, direction } = path.at(-1) ?? from;
    for (const next of path.length < MOST_ROADS_BETWEEN ? nextRoads(network, road, direction) : []) {
      if (keyOf(next) === keyOf(to)) return path;
      if (!paths.has(keyOf(next))) paths.set(keyOf(next), [...path, next]);
    }
  }
  return undefined;
}
