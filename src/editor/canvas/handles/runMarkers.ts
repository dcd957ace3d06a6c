import { eventsOf } from "../../../scenario/model/storyboard";
import type { Collision } from "../../../sim/run";
import { stateAt } from "../../../sim/sampling";
import { formatOf } from "../../format";
import { selectedSubject } from "../../store/selection";
import type { EditorState } from "../../store/store";
import { colourOf, focusedNames } from "../entities/drawnEntities";
import { DANGER_COLOUR } from "../paint/marks";
import type { Overlay } from "./handle";

/** Beyond these counts, only the events of what is selected get a marker, or a label. */
const MOST_MARKERS = 40;
const MOST_LABELS = 6;

/** A diamond where each event first fires, on the path of its actor. */
export function eventMarkers(state: EditorState): Overlay {
  const { run, runScenario } = state;
  if (!run || !runScenario) return [];
  const [focused, selected] = [focusedNames(state), selectedSubject(state)?.event?.event.node];
  const tracks = new Map(run.tracks.map((track) => [track.entity, track]));
  const placed = eventsOf(runScenario.storyboard);
  const fired = run.events.flatMap(({ event, name, times: [time], spans }, index) => {
    const actor = spans[0]?.entity ?? placed[index]?.group.actors?.names[0] ?? "";
    return time === undefined ? [] : { event, name, time, actor };
  });
  const shown = fired.length > MOST_MARKERS ? fired.filter(({ actor }) => focused.has(actor)) : fired;
  return shown.slice(0, MOST_MARKERS).flatMap(({ event, name, time, actor }): Overlay => {
    const track = tracks.get(actor);
    const at = track && stateAt(run, track, time);
    // At the very start the marker would only cover its entity.
    if (!at || time === 0) return [];
    const isActive = event === selected;
    const text = `${name} · ${formatOf(state)(time, "time")}`;
    const marker = { kind: "dot", look: "event", at, colour: colourOf(state, actor), isActive } as const;
    const handle = {
      ...marker,
      name: `event ${name}`,
      hint: "click to select it · double-click to go to that moment",
      node: event,
      time,
    };
    return isActive || shown.length <= MOST_LABELS
      ? [{ kind: "label", at, text, id: handle.name }, handle]
      : [handle];
  });
}

export function collisionMarkers(state: EditorState): Overlay {
  const collisions = state.run?.collisions.slice(0, MOST_MARKERS) ?? [];
  return collisions.flatMap((collision: Collision): Overlay => {
    const { time, entities } = collision;
    const name = `collision of ${entities.join(" and ")}`;
    const handle = {
      kind: "dot",
      look: "collision",
      at: collision,
      colour: DANGER_COLOUR,
      name,
      hint: "click to go to that moment",
      time,
    } as const;
    const text = `Collision · ${formatOf(state)(time, "time")}`;
    const label = {
      kind: "label",
      tone: "danger",
      at: collision,
      text,
      id: name,
      clearance: { x: 12, y: 12 },
    } as const;
    return collisions.length <= MOST_LABELS ? [label, handle] : [handle];
  });
}
