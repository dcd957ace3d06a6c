import type { Vector } from "../../../geometry/vector";
import type { LanePoint } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import { locate } from "../../../road/locate";
import { addChild } from "../../../scenario/edits/children";
import type { Route, Waypoint } from "../../../scenario/model/path";
import { waypoint as waypointTag } from "../../../scenario/tags/actions";
import { geometryOf } from "../../../sim/startPoses";
import { removeElement, removeElements } from "../../../xml/edit";
import { carried } from "../placing/destination";
import type { Draft } from "../placing/draft";
import { poseOf } from "../placing/movePosition";
import { NO_WAY, waypointPositions } from "../placing/routeStops";
import type { Handle, Overlay, Setting } from "./handle";
import { positionHandle } from "./positionHandle";

/** The route as the target resolves it, with a handle on each waypoint. */
export function routeHandles(setting: Setting, route: Route): Overlay {
  const { scene, actor, colour } = setting;
  const points = geometryOf(scene.scenario).route(scene, route, actor);
  const handles = route.waypoints.flatMap((waypoint, index): Handle | [] => {
    const handle = positionHandle(setting, waypoint.position, `waypoint ${index + 1}`);
    if (!handle) return [];
    const hint = "drag to move it · double-click to delete it";
    const own =
      scene.scenario.target === "openpass"
        ? relinking(setting, route, waypoint, handle)
        : deleting(route, waypoint);
    return { ...handle, hint, node: waypoint.node, ...own };
  });
  return [{ kind: "line", look: "ribbon", points, colour }, ...handles];
}

function deleting(route: Route, { node }: Waypoint): Pick<Handle, "remove"> {
  return {
    remove(draft) {
      if (route.waypoints.length > 2) draft.edit(node, (document) => removeElement(document, node));
      else draft.refusal = "A route needs two waypoints.";
    },
  };
}

/** openPASS wants every road of the way listed, so a waypoint that leaves its road takes the others along. */
function relinking(
  setting: Setting,
  route: Route,
  moved: Waypoint,
  handle: Handle,
): Pick<Handle, "revise" | "remove"> {
  const isEnd = (waypoint: Waypoint): boolean =>
    waypoint === route.waypoints[0] || waypoint === route.waypoints.at(-1);
  const stopsWith = (replacement: LanePoint | undefined): LanePoint[] =>
    route.waypoints.flatMap((waypoint) => {
      if (waypoint === moved) return replacement ?? [];
      const stop = stopOf(setting, waypoint);
      return stop && (isEnd(waypoint) || stop.lane.road.junctionId === undefined) ? stop : [];
    });
  return {
    revise(draft, aim) {
      const [before, after] = [stopOf(setting, moved), laneNear(setting, carried(handle.at, aim))];
      const staysOnRoad =
        after?.lane.road === before?.lane.road && after?.lane.direction === before?.lane.direction;
      if (staysOnRoad) handle.revise?.(draft, aim);
      else rewrite(draft, setting, route, stopsWith(after));
    },
    remove(draft) {
      const stops = stopsWith(undefined);
      if (stops.length > 1) rewrite(draft, setting, route, stops);
      else draft.refusal = "A route needs a start and an end.";
    },
  };
}

function rewrite(
  draft: Draft,
  { scene: { network } }: Setting,
  route: Route,
  stops: readonly LanePoint[],
): void {
  const positions = network && waypointPositions(network, "openpass", stops);
  const isComputed = ({ position }: Waypoint): boolean =>
    ["roadId", "s", "t"].some((name) => draft.isComputed(position.node, name));
  if (route.waypoints.some(isComputed)) {
    draft.refusal =
      "This route uses parameters, so its roads stay. Change it in the inspector, or draw a new one.";
  } else if (!positions) {
    draft.refusal = NO_WAY;
  } else {
    draft.edit(route.node, (document) => {
      const extended = positions.reduce(
        (edited, position) => addChild(edited, route.node, waypointTag(position)).document,
        document,
      );
      return removeElements(
        extended,
        route.waypoints.map(({ node }) => node),
      );
    });
  }
}

function stopOf(setting: Setting, { position }: Waypoint): LanePoint | undefined {
  const pose = poseOf({ ...setting, position });
  return pose && laneNear(setting, pose, "road" in position ? position.road : undefined);
}

function laneNear({ scene: { network } }: Setting, point: Vector, roadId?: string): LanePoint | undefined {
  return network && locate(network, point, { accepts: isDrivable, road: network.roads.get(roadId ?? "") });
}
