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

/** Every event with the elements around it, in document order. */
export function eventsOf({ stories }: Storyboard): PlacedEvent[] {
  return stories.flatMap((story) =>
    story.acts.flatMap((act) =>
      act.groups.flatMap((group) =>
        group.maneuvers.flatMap((maneuver) =>
          maneuver.events.map((event) => ({ story, act, group, maneuver, event })),
        ),
      ),
    ),
  );
}
