import type { Pose } from "../../geometry/vector";
import { readPosition } from "../../scenario/kinds/positions";
import type { Situation } from "../../scenario/kinds/situation";
import { situationOf } from "../../scenario/kinds/situationOf";
import { eventsOf } from "../../scenario/model/storyboard";
import { sampleAt, stateAtSample, trackOf } from "../../sim/sampling";
import { sceneAt } from "../../sim/scene";
import { geometryOf } from "../../sim/startPoses";
import { rounded } from "../../support/numbers";
import { subjectOf } from "../store/selection";
import { useEditor, type EditorState } from "../store/store";
import { isWithin, type Site } from "./site";

/** The entity whose definition or event holds the site. */
function actorAt(state: EditorState, site: Site): string | undefined {
  const { entity, event } = subjectOf(state, site.reader.node);
  return entity?.name ?? event?.group.actors?.names[0];
}

/** For an action, when its event first fires in the preview; else the start. */
function timeAt({ run }: EditorState, site: Site): number {
  const event = site.path.find(({ name }) => name === "Event");
  const report = isWithin(site, "Action") ? run?.events.find((own) => own.event === event?.id) : undefined;
  return report?.times[0] ?? 0;
}

/** The event before the site's own, or else the one after: an event that waited for itself would never fire. */
function neighbourOf({ resolved }: EditorState, site: Site): string | undefined {
  const events = eventsOf(resolved.scenario.storyboard).map(({ event }) => event);
  const own = site.path.find(({ name }) => name === "Event");
  const index = events.findIndex(({ node }) => node === own?.id);
  return (events[index - 1] ?? events[index + 1])?.name;
}

/** How things stand for an entity, by default the site's actor, when the site takes effect. */
export function situationAt(
  site: Site,
  { entity, place }: { entity?: string; place?: Pose } = {},
): Situation {
  const state = useEditor.getState();
  const { resolved, network, run } = state;
  const actor = entity ?? actorAt(state, site) ?? resolved.scenario.entities[0]?.name ?? "";
  const track = run && trackOf(run, actor);
  const moving = run && track && stateAtSample(track, sampleAt(run, timeAt(state, site)));
  const situation = situationOf(resolved.scenario, actor || undefined, network, place ?? moving);
  return {
    ...situation,
    speed: moving ? rounded(moving.speed, 4) : situation.speed,
    event: neighbourOf(state, site) ?? situation.event,
  };
}

/** A pedestrian's event waits for the traffic to come, so its zone is laid out for the first vehicle. */
export function zoneSituationAt(site: Site): Situation {
  const state = useEditor.getState();
  const { entities } = state.resolved.scenario;
  const actor = actorAt(state, site);
  const walks = entities.some(({ name, model }) => name === actor && model.type === "pedestrian");
  const vehicle = entities.find(({ model }) => model.type === "vehicle");
  return situationAt(site, walks && vehicle ? { entity: vehicle.name } : {});
}

/** Where the position in a `<Position>` lies when it takes effect. */
export function placeOf(wrapper: Site): Pose | undefined {
  const state = useEditor.getState();
  const { scenario } = state.resolved;
  const scene = sceneAt(scenario, state.network, state.run, timeAt(state, wrapper));
  return geometryOf(scenario).position(scene, readPosition(wrapper.reader), actorAt(state, wrapper));
}
