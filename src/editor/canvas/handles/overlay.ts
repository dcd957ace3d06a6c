import { distance } from "../../../geometry/vector";
import type { Action } from "../../../scenario/model/action";
import type { Condition, Trigger } from "../../../scenario/model/condition";
import type { Entity } from "../../../scenario/model/entity";
import { eventsOf, type PlacedEvent } from "../../../scenario/model/storyboard";
import type { ActionSpan } from "../../../sim/run";
import { type Scene, sceneAt } from "../../../sim/scene";
import { selectedEntities, selectedSubject } from "../../store/selection";
import type { EditorState } from "../../store/store";
import { derived } from "../derived";
import { colourOf } from "../entities/drawnEntities";
import { startOf, startScene } from "../placing/moveEntities";
import type { WorldPoint } from "../view/camera";
import { conditionHandles, restingZone } from "./conditionHandles";
import { type Handle, isHandle, type Overlay, type Setting } from "./handle";
import { laneChangeHandle } from "./laneChangeHandle";
import { routeHandles } from "./routeHandles";
import { collisionMarkers, eventMarkers } from "./runMarkers";
import { stochasticsHandles } from "./stochasticsHandles";
import { targetHandles } from "./targetHandles";
import { trajectoryHandles } from "./trajectoryHandles";
import { turnHandle } from "./turnHandle";

/** In pixels. */
const PICK_REACH = 9;
const MOST_EVENTS = 12;
const MOST_ZONES = 30;

const subjectOf = derived(({ resolved, selection }) => [resolved, selection], selectedSubject);

const allEvents = derived(
  ({ resolved }) => [resolved],
  ({ resolved }) => eventsOf(resolved.scenario.storyboard),
);

/** Those of the selected event, act or stop trigger; or just the one that the selection lies in. */
const selectedConditions = derived(
  ({ resolved, selection }) => [resolved, selection],
  (state): Condition[] => {
    const [subject, { storyboard }] = [subjectOf(state), state.resolved.scenario];
    const path = new Set(subject?.path.map(({ id }) => id));
    const acts = storyboard.stories.flatMap((story) => story.acts);
    const others = [storyboard.stopTrigger, ...acts.flatMap((act) => [act.startTrigger, act.stopTrigger])];
    const own =
      subject?.event?.event.startTrigger ??
      acts.find(({ node }) => node === subject?.path.at(-1)?.id)?.startTrigger;
    const conditions = conditionsOf(own ?? others.find((trigger) => trigger && path.has(trigger.node)));
    const picked = conditions.filter(({ node }) => path.has(node));
    return picked.length > 0 ? picked : conditions;
  },
);

const zones = derived(
  ({ selection, speedUnit, resolved, network }) => [selection, speedUnit, resolved, network],
  restingZones,
);

const markers = derived(
  ({ run, selection, speedUnit, colours }) => [run, selection, speedUnit, colours],
  (state): Overlay => [...eventMarkers(state), ...collisionMarkers(state)],
);

export function overlayOf(state: EditorState): Overlay {
  return [...zones(state), ...markers(state), ...selectionOverlay(state)];
}

export function selectionOverlay(state: EditorState): Overlay {
  return [...actionOverlay(state), ...conditionOverlay(state)];
}

export function handleAt(state: EditorState, point: WorldPoint): Handle | undefined {
  // One that can be dragged wins over a marker beneath it.
  const reachOf = (handle: Handle): number =>
    distance(handle.at, point) * state.camera.scale - (handle.revise ? 2 : 0);
  return overlayOf(state)
    .filter(isHandle)
    .filter((handle) => reachOf(handle) <= PICK_REACH)
    .sort((a, b) => reachOf(a) - reachOf(b))[0];
}

const actionOverlay = derived(
  ({ resolved, network, run, selection, camera, speedUnit, time }) => [
    resolved,
    network,
    run,
    selection,
    camera,
    speedUnit,
    time === 0,
  ],
  (state): Overlay => {
    const event = subjectOf(state)?.event;
    if (event) return eventOverlay(state, event);
    const [entity, ...others] = selectedEntities(state);
    return entity && others.length === 0 ? entityOverlay(state, entity) : [];
  },
);

const conditionOverlay = derived(
  (state) => [selectedConditions(state), state.network, state.run, state.time, state.speedUnit],
  (state): Overlay => {
    const measuring = selectedConditions(state).filter(({ triggering }) => triggering);
    const scene = measuring.length > 0 ? sceneOf(state, state.time) : undefined;
    return scene
      ? measuring.flatMap((each) => conditionHandles(conditionSetting(state, scene, each), each))
      : [];
  },
);

function entityOverlay(state: EditorState, entity: Entity): Overlay {
  const { name } = entity;
  const [start, colour] = [startOf(state, entity), colourOf(state, name)];
  const setting = { state, scene: startScene(state), actor: name, colour, owner: name };
  const initial = state.resolved.scenario.storyboard.init.actions
    .filter((init) => init.entity === name && init.action.kind !== "teleport")
    .flatMap(({ action }) => actionHandles(() => setting, action, undefined));
  const events = allEvents(state).filter(({ group }) => group.actors?.names.includes(name));
  return [
    ...(start ? stochasticsHandles(start, colour) : []),
    ...initial,
    ...events.slice(0, MOST_EVENTS).flatMap((event) => eventOverlay(state, event, name)),
    // A variation may start it elsewhere than the file does.
    ...(start && state.time === 0 && !state.trial ? turnHandle(start, colour, state.camera) : []),
  ];
}

/** Each action is shown as it stood when it began, which is when relative places are settled. */
function eventOverlay(state: EditorState, { event, group }: PlacedEvent, only?: string): Overlay {
  const spans = state.run?.events.find((report) => report.event === event.node)?.spans;
  return event.actions.flatMap(({ action }) => {
    const span = spans?.find(
      (each) => each.action === action.node && (only === undefined || each.entity === only),
    );
    const actor = only ?? span?.entity ?? group.actors?.names[0];
    const setting = (): Setting => {
      const scene = sceneOf(state, span?.start ?? 0);
      return { state, scene, actor, colour: colourOf(state, actor), owner: event.name };
    };
    return actionHandles(setting, action, span);
  });
}

/** A setting's scene holds every entity, so it is made only for an action that has handles. */
function actionHandles(setting: () => Setting, action: Action, span: ActionSpan | undefined): Overlay {
  switch (action.kind) {
    case "laneChange":
      return laneChangeHandle(setting(), action, span);
    case "assignRoute":
      return routeHandles(setting(), action.route);
    case "followTrajectory":
      return trajectoryHandles(setting(), action.trajectory);
    case "acquirePosition":
    case "addEntity":
    case "synchronize":
    case "teleport":
      return targetHandles(setting(), action);
    default:
      return [];
  }
}

function restingZones(state: EditorState): Overlay {
  const selected = selectedConditions(state);
  const isResting = (condition: Condition): boolean =>
    condition.test.kind === "reachPosition" && !selected.includes(condition);
  return allEvents(state)
    .filter(({ event }) => event.startTrigger?.groups.some(({ conditions }) => conditions.some(isResting)))
    .flatMap(({ event }) => conditionsOf(event.startTrigger).filter(isResting))
    .slice(0, MOST_ZONES)
    .flatMap((condition) => restingZone(conditionSetting(state, startScene(state), condition), condition));
}

function conditionSetting(state: EditorState, scene: Scene, condition: Condition): Setting {
  const actor = condition.triggering?.names[0];
  const event = allEvents(state).find((placed) =>
    conditionsOf(placed.event.startTrigger).includes(condition),
  )?.event;
  return { state, scene, actor, colour: colourOf(state, actor), owner: event?.name ?? condition.name };
}

function sceneOf(state: EditorState, time: number): Scene {
  const { resolved, network, run } = state;
  return run ? sceneAt(resolved.scenario, network, run, time) : startScene(state);
}

function conditionsOf(trigger: Trigger | undefined): Condition[] {
  return trigger?.groups.flatMap(({ conditions }) => conditions) ?? [];
}
