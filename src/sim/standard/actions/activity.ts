/** An action that has started. */
export interface Activity {
  /** Performs the world's current step. True once the action is complete. */
  step(): boolean;
  /** Called when it ends, for whatever reason. */
  release?(): void;
  /** Why it has no effect, as a sentence. */
  readonly idleBecause?: string;
  /** It is over as soon as it has started, without taking a step. */
  readonly isDropped?: boolean;
}

/** For an action that takes effect on starting. */
export const INSTANT: Activity = { step: () => true };

export function idle(reason: string): Activity {
  return { ...INSTANT, idleBecause: reason };
}

export function noSuchEntity(name: string): Activity {
  return idle(`There is no entity called ${name}.`);
}

export const NO_SUCH_POSITION = idle(
  "Its position is on no road of this map, or relative to a missing entity.",
);
export const NOT_ON_A_ROAD = idle("It needs a road, and the entity is on none.");
