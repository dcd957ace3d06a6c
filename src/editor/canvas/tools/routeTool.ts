import { distance, type Pose } from "../../../geometry/vector";
import type { Project } from "../../../project/project";
import { type LanePoint, lanePose } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import { locate, locateAll } from "../../../road/locate";
import type { RoadNetwork } from "../../../road/network";
import { routePoints, shortestRoute, type Route } from "../../../road/route";
import { setInitAction } from "../../../scenario/edits/entities";
import type { Action } from "../../../scenario/model/action";
import { assignRouteAction } from "../../../scenario/tags/actions";
import { sceneAt } from "../../../sim/scene";
import type { Tag } from "../../../xml/tag";
import { edit, inScenario } from "../../store/edit";
import { type EditorState, useEditor } from "../../store/store";
import { colourOf } from "../entities/drawnEntities";
import { startsOf } from "../entities/starts";
import type { Pointer, Tool, ToolKind } from "../input/tool";
import { NO_WAY, waypointPositions } from "../placing/routeStops";
import { pickTool } from "./pickTool";
import {
  type DrawingSubject,
  drawingSubject,
  firingTime,
  hoverSubject,
  pickSubject,
  replaceAction,
} from "./subject";

interface Extension {
  readonly stops: readonly LanePoint[];
  readonly way: Route;
}

export const routeTool: ToolKind = {
  create,
  hint(state) {
    const name = drawingSubject(state)?.entity.name;
    if (!state.network) return "A route needs a road";
    return name
      ? `Click the lanes that ${name} should pass · Enter finishes`
      : "Click the vehicle that gets the route";
  },
};

/** Each click writes the route so far, so the preview follows it and Undo takes back one stop. */
function create(): Tool {
  const stopsAt = new WeakMap<Project, { readonly entity: string; readonly stops: readonly LanePoint[] }>();
  const extend = (state: EditorState, subject: DrawingSubject, pointer: Pointer): Extension | undefined => {
    const { network, project } = state;
    const known = stopsAt.get(project);
    const stops = known?.entity === subject.entity.name ? known.stops : firstStop(state, subject);
    return network && extension(network, stops, pointer);
  };
  return {
    hover(pointer) {
      const state = useEditor.getState();
      const subject = drawingSubject(state);
      if (!subject) return hoverSubject(pointer);
      const way = extend(state, subject, pointer)?.way;
      const [points, colour] = [way ? routePoints(way) : [], colourOf(state, subject.entity.name)];
      const at = points.at(-1);
      useEditor.setState({
        sketch: at
          ? [
              { kind: "line", look: "solid", points, colour },
              { kind: "dot", look: "point", at, colour },
            ]
          : [],
        canvasHint: way ? undefined : { text: NO_WAY, isWarning: true },
      });
      return way ? "crosshair" : "not-allowed";
    },
    click(pointer) {
      const state = useEditor.getState();
      const subject = drawingSubject(state);
      if (!subject) return pickSubject(pointer);
      const { stops, way } = extend(state, subject, pointer) ?? {};
      const positions =
        state.network && stops && waypointPositions(state.network, state.resolved.scenario.target, stops);
      // The second click of a double click adds nothing.
      if (!positions || !way || way.length < 1) return;
      writeRoute(subject, positions);
      stopsAt.set(useEditor.getState().project, { entity: subject.entity.name, stops });
      useEditor.setState({ sketch: [] });
    },
    doubleClick: () => pickTool("select"),
    key({ key }) {
      if (key === "Enter") pickTool("select");
      return key === "Enter";
    },
  };
}

/** Of the lanes under the pointer, the one that is soonest reached. */
function extension(
  network: RoadNetwork,
  stops: readonly LanePoint[],
  { world }: Pointer,
): Extension | undefined {
  const last = stops.at(-1);
  const under = locateAll(network, world, { accepts: isDrivable });
  const goals = under.length > 0 ? under : [locate(network, world, { accepts: isDrivable }) ?? []].flat();
  const ways = goals.flatMap((goal) => {
    const way = last && shortestRoute(network, last, goal);
    return way ? { stops: [...stops, goal], way, miss: distance(lanePose(goal.lane, goal.s), world) } : [];
  });
  return ways.sort((a, b) => a.way.length + a.miss - (b.way.length + b.miss))[0];
}

function firstStop(state: EditorState, subject: DrawingSubject): LanePoint[] {
  const { network, run, resolved } = state;
  const time = routeActionOf(subject) ? firingTime(state, subject.event) : undefined;
  const atEvent = time === undefined ? undefined : sceneAt(resolved.scenario, network, run, time).entities;
  const pose: Pose | undefined = (atEvent ?? startsOf(state)).get(subject.entity.name);
  const stop = network && pose && locate(network, pose, { heading: pose.heading, accepts: isDrivable });
  return stop ? [stop] : [];
}

function routeActionOf({ event }: DrawingSubject): Action | undefined {
  return event?.actions.find(({ action }) => action.kind === "assignRoute")?.action;
}

/** Into the selected event where that assigns a route, and else into the entity's start. */
function writeRoute(subject: DrawingSubject, positions: readonly Tag[]): void {
  const { name, node: entityNode } = subject.entity;
  const route = assignRouteAction(`${name} route`, positions);
  const existing = routeActionOf(subject)?.node;
  const label = `draw the route of ${name}`;
  if (!existing) {
    return edit(
      label,
      inScenario((document) => ({
        ...setInitAction(document, name, "AssignRouteAction", route),
        node: entityNode,
      })),
    );
  }
  edit(label, (project) => ({ project: replaceAction(project, existing, route), node: subject.event?.node }));
}
