import type { Action } from "../../scenario/model/action";
import type { Condition, ElementType, Trigger } from "../../scenario/model/condition";
import type { Act, Maneuver, Named, Storyboard } from "../../scenario/model/storyboard";

/** A story, act, group, maneuver, event or action. */
export interface StoryElement extends Named {
  readonly type: ElementType;
  /** Its own name, after those of the elements around it. */
  readonly path: string;
}

export interface StoryParts {
  readonly elements: StoryElement[];
  readonly actions: Action[];
  readonly conditions: Condition[];
}

/** Everything in the storyboard as flat lists, in document order. */
export function storyPartsOf({ init, stories, stopTrigger }: Storyboard): StoryParts {
  const parts: StoryParts = {
    elements: [],
    actions: init.actions.map(({ action }) => action),
    conditions: [],
  };
  const addTriggers = (...triggers: readonly (Trigger | undefined)[]): void => {
    for (const group of triggers.flatMap((trigger) => trigger?.groups ?? []))
      parts.conditions.push(...group.conditions);
  };
  const each = <Item extends Named>(
    items: readonly Item[],
    type: ElementType,
    around: string,
    visit: (item: Item, path: string) => void,
  ): void => {
    for (const item of items) {
      const path = `${around}::${item.name}`;
      parts.elements.push({ node: item.node, name: item.name, type, path });
      visit(item, path);
    }
  };
  const addManeuver = ({ events }: Maneuver, around: string): void =>
    each(events, "event", around, (event, path) => {
      addTriggers(event.startTrigger);
      each(event.actions, "action", path, ({ action }) => parts.actions.push(action));
    });
  const addAct = (act: Act, around: string): void => {
    addTriggers(act.startTrigger, act.stopTrigger);
    each(act.groups, "maneuverGroup", around, ({ maneuvers }, path) =>
      each(maneuvers, "maneuver", path, addManeuver),
    );
  };
  each(stories, "story", "", ({ acts }, path) => each(acts, "act", path, addAct));
  addTriggers(stopTrigger);
  return parts;
}
