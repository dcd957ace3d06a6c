import { cacheRecent } from "../../support/cacheRecent";
import { groupBy } from "../../support/groupBy";
import type { Action } from "./action";
import type { Trigger } from "./condition";
import type { CatalogReference } from "./entity";
import type { Part } from "./part";

// The model holds all that the file says. What a target ignores (a second action, say) is its own rule.

export interface Named extends Part {
  readonly name: string;
}

/** `node` is the `<PrivateAction>`, `<GlobalAction>` or `<UserDefinedAction>`. */
export interface InitAction extends Part {
  /** Absent for a global action. */
  readonly entity?: string;
  readonly action: Action;
}

export interface Init extends Part {
  /** In document order. */
  readonly actions: readonly InitAction[];
  /** The `<Private>` blocks, empty ones too. */
  readonly blocks: readonly (Part & { readonly entity: string })[];
}

/** `node` is the `<Action>`. */
export interface EventAction extends Named {
  readonly action: Action;
}

export interface StoryEvent extends Named {
  /** `overwrite` is read as `override`. */
  readonly priority: "override" | "skip" | "parallel";
  readonly maximumExecutionCount: number;
  readonly actions: readonly EventAction[];
  readonly startTrigger?: Trigger;
}

export interface Maneuver extends Named {
  /** Set where the maneuver comes from a catalog. Its nodes may then occur in a scenario more than once. */
  readonly reference?: CatalogReference;
  readonly events: readonly StoryEvent[];
}

export interface Actors extends Part {
  readonly names: readonly string[];
  readonly selectTriggeringEntities: boolean;
}

export interface ManeuverGroup extends Named {
  readonly maximumExecutionCount: number;
  readonly actors?: Actors;
  readonly maneuvers: readonly Maneuver[];
}

export interface Act extends Named {
  readonly groups: readonly ManeuverGroup[];
  readonly startTrigger?: Trigger;
  readonly stopTrigger?: Trigger;
}

export interface Story extends Named {
  readonly acts: readonly Act[];
}

export interface Storyboard extends Part {
  readonly init: Init;
  readonly stories: readonly Story[];
  readonly stopTrigger?: Trigger;
}

export interface PlacedEvent {
  readonly story: Story;
  readonly act: Act;
  readonly group: ManeuverGroup;
  readonly maneuver: Maneuver;
  readonly event: StoryEvent;
}

export const initActionsByEntity = cacheRecent(2, ({ actions }: Init) =>
  groupBy(actions, ({ entity }) => entity),
);

/** Of an entity's Init actions of one kind, the last is the one that counts. */
export function lastOfKind<Kind extends Action["kind"]>(
  actions: readonly InitAction[] | undefined,
  kind: Kind,
): (Action & { readonly kind: Kind }) | undefined {
  return actions?.findLast(({ action }) => action.kind === kind)?.action as
    (Action & { readonly kind: Kind }) | undefined;
}

/** Every event with the elements around it, in document order. */
export function eventsOf({ stories }: Storyboard): PlacedEvent[] {
  // Loops, because `flatMap` takes ten times as long, and each edit asks many times.
  const placed: PlacedEvent[] = [];
  for (const { story, act } of stories.flatMap((story) => story.acts.map((act) => ({ story, act }))))
    for (const group of act.groups)
      for (const maneuver of group.maneuvers)
        for (const event of maneuver.events) placed.push({ story, act, group, maneuver, event });
  return placed;
}
