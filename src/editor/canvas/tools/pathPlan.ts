import type { Pose, Vector } from "../../../geometry/vector";
import { editFileOf } from "../../../project/project";
import { setInitAction } from "../../../scenario/edits/entities";
import { addAction, addEvent } from "../../../scenario/edits/events";
import { initActionOf } from "../../../scenario/kinds/situationOf";
import type { Action } from "../../../scenario/model/action";
import type { Entity } from "../../../scenario/model/entity";
import { eventsOf, type StoryEvent } from "../../../scenario/model/storyboard";
import { followTrajectoryAction, speedAction, vertex } from "../../../scenario/tags/actions";
import { afterTime, fromTheStart } from "../../../scenario/tags/conditions";
import { worldPosition } from "../../../scenario/tags/positions";
import { sampleAt, stateAt, trackOf } from "../../../sim/sampling";
import { rounded } from "../../../support/numbers";
import { type Change, edit, inScenario } from "../../store/edit";
import { notify } from "../../store/shell";
import type { EditorState } from "../../store/store";
import { startsOf } from "../entities/starts";
import { headingAlong, timedPath, type TimedPose } from "../placing/pathVertices";
import { drawingSubject, firingTime, replaceAction } from "./subject";

/** Where a drawn path begins, and what becomes of it. */
interface PathPlan {
  readonly entity: Entity;
  /** Absent where the path gets an event of its own. */
  readonly event: StoryEvent | undefined;
  readonly replaced: Action | undefined;
  readonly time: number;
  readonly start: Pose;
  readonly speed: number;
}

/** In m/s, for an entity that stands still. */
const WALKING_SPEED = 1.4;
const DRIVING_SPEED = 30 / 3.6;

/** A path starts where the selected event fires, or else where the selected entity is at the playhead. */
export function pathPlanOf(state: EditorState): PathPlan | undefined {
  const subject = drawingSubject(state);
  if (!subject) return undefined;
  const { run, resolved, pathSpeed } = state;
  const { entity } = subject;
  const playhead = run ? sampleAt(run, state.time) * run.step : 0;
  const event = subject.event ?? pathEventAt(state, entity, playhead);
  const time = firingTime(state, event) ?? playhead;
  const track = run && trackOf(run, entity.name);
  const moving = run && track && stateAt(run, track, time);
  const start = moving ?? startsOf(state).get(entity.name);
  const usual = entity.model.type === "pedestrian" ? WALKING_SPEED : DRIVING_SPEED;
  const speed = pathSpeed ?? (moving && Math.abs(moving.speed) > 0.3 ? Math.abs(moving.speed) : usual);
  // openPASS performs only an event's first action.
  const isSingle = resolved.scenario.target === "openpass";
  const replaced = event?.actions.find(
    ({ action }) => isSingle || action.kind === "followTrajectory",
  )?.action;
  return start && { entity, event, replaced, time, start, speed };
}

/** A vehicle sets off the way it faces; a pedestrian turns on the spot. */
export function pathOf({ entity, start, speed }: PathPlan, points: readonly Vector[]): TimedPose[] {
  const turns = entity.model.type === "pedestrian";
  const heading = turns ? headingAlong([start, ...points], 0, start.heading) : start.heading;
  return timedPath({ ...start, heading }, points, speed);
}

export function writePath(state: EditorState, plan: PathPlan, points: readonly Vector[]): void {
  const { entity, event, replaced, time } = plan;
  const vertices = pathOf(plan, points).map((point) => vertex(point.time, worldPosition(point)));
  const name = `${entity.name} path`;
  const action = followTrajectoryAction(name, vertices, state.resolved.scenario.version);
  // "Greater than" holds from the first step after its value.
  const trigger = time === 0 ? fromTheStart() : afterTime(rounded(time - (state.run?.step ?? 0.1) / 2, 3));
  const intoEvent: Change | undefined =
    event &&
    ((project) => ({
      project: replaced
        ? replaceAction(project, replaced.node, action)
        : editFileOf(
            project,
            event.node,
            (document) => addAction(document, event.node, name, action).document,
          ),
      node: event.node,
    }));
  const asEvent = inScenario((document) =>
    addEvent(document, entity.name, { name, conditions: [trigger], action }),
  );
  edit(`draw the path of ${entity.name}`, intoEvent ?? asEvent);
  if (entity.model.type === "pedestrian" && time === 0) offerToWait(state, entity);
}

/** Someone who is to cross on a cue must not stroll off along the pavement before it. */
function offerToWait({ resolved }: EditorState, { name }: Entity): void {
  if (!initActionOf(resolved.scenario, name, "speed")?.target.value) return;
  const stand = inScenario(
    (document) => setInitAction(document, name, "SpeedAction", speedAction(0)).document,
  );
  notify("info", `With a later trigger, ${name} would walk away before the path begins.`, {
    label: "Wait there",
    run: () => edit(`make ${name} wait`, stand),
  });
}

/** Drawing again from the same moment redraws the path, rather than adding a rival. */
function pathEventAt(state: EditorState, entity: Entity, time: number): StoryEvent | undefined {
  return eventsOf(state.resolved.scenario.storyboard).find(
    ({ group, event }) =>
      group.actors?.names.includes(entity.name) &&
      event.actions.some(({ action }) => action.kind === "followTrajectory") &&
      Math.abs((firingTime(state, event) ?? Infinity) - time) < 0.15,
  )?.event;
}
