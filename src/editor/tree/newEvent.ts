import { addEvent, addEventTo, addManeuver } from "../../scenario/edits/events";
import type { Addition } from "../../scenario/edits/children";
import { situationOf } from "../../scenario/kinds/situationOf";
import { eventsOf } from "../../scenario/model/storyboard";
import { laneChangeAction, speedAction } from "../../scenario/tags/actions";
import { afterTime } from "../../scenario/tags/conditions";
import type { EventPlan } from "../../scenario/tags/storyboard";
import { stateAt, trackOf } from "../../sim/sampling";
import { child, type XmlDocument } from "../../xml/tree";
import { edit, inScenario } from "../store/edit";
import { selectedSubject } from "../store/selection";
import { notify } from "../store/shell";
import { type EditorState, useEditor } from "../store/store";

const USUAL_START = 2;
const LANE_CHANGE_SECONDS = 3;

/** Adds an event to the selected entity or maneuver, else to the entity added last. */
export function addEventAt(): void {
  const state = useEditor.getState();
  const { scenario } = state.resolved;
  const { path = [], entity } = selectedSubject(state) ?? {};
  const group = path.find(({ name }) => name === "ManeuverGroup");
  const cast = scenario.storyboard.stories
    .flatMap(({ acts }) => acts.flatMap(({ groups }) => groups))
    .find(({ node }) => node === group?.id)?.actors;
  const actor = entity?.name ?? cast?.names[0] ?? scenario.entities.at(-1)?.name;
  if (actor === undefined)
    return notify("info", "An event needs someone to act. Drag a vehicle onto the road first.");

  const plan = firstPlan(state, actor);
  const hasActors = cast !== undefined && (cast.names.length > 0 || cast.selectTriggeringEntities);
  const maneuver = path.find(({ name }) => name === "Maneuver") ?? child(group, "Maneuver");
  const add = (document: XmlDocument): Addition => {
    if (!group || !hasActors) return addEvent(document, actor, plan);
    const home = maneuver ? { document, node: maneuver.id } : addManeuver(document, group.id);
    return addEventTo(home.document, home.node, plan);
  };
  edit("add an event", inScenario(add));
}

/** Something that shows at once: a lane change where there is a lane to change to, else a change of speed. */
function firstPlan(
  { resolved: { scenario }, network, run, time, playing }: EditorState,
  actor: string,
): EventPlan {
  const own = eventsOf(scenario.storyboard).filter(({ group }) => group.actors?.names.includes(actor));
  const busyUntil = Math.max(
    0,
    ...own.flatMap(
      ({ event }) =>
        run?.events.find((report) => report.event === event.node)?.spans.map(({ end }) => end) ?? [],
    ),
  );
  const isParked = !playing && time > 0 && time < (run?.duration ?? 0);
  const start = isParked
    ? Number(time.toFixed(1))
    : Math.ceil(busyUntil) + (own.length > 0 ? 1 : USUAL_START);

  const track = run && trackOf(run, actor);
  const { nextLane, ahead, speed } = situationOf(
    scenario,
    actor,
    network,
    run && track && stateAt(run, track, start),
  );
  const walks = scenario.entities.find(({ name }) => name === actor)?.model.type !== "vehicle";
  const canChangeLane = !walks && speed > 0 && own.length === 0 && nextLane !== ahead(0).lane;
  return {
    name: "Event 1",
    conditions: [afterTime(start)],
    action: canChangeLane
      ? laneChangeAction({ lane: nextLane, seconds: LANE_CHANGE_SECONDS })
      : speedAction(speed > 0 ? speed / 2 : 5, { shape: "linear", dimension: "rate", value: 3 }),
  };
}
