import type { ElementStateTest, ElementType } from "../../../scenario/model/condition";
import type { Change, StoryboardElement } from "../storyboard/element";
import type { World } from "../world";
import { flagGauge, type ValueMeter } from "./meter";

export type FindElement = (type: ElementType, name: string) => StoryboardElement | undefined;

const CLAUSES: Record<ElementStateTest["state"], string> = {
  standbyState: "was waiting",
  runningState: "was running",
  completeState: "was complete",
  startTransition: "started",
  endTransition: "ended",
  stopTransition: "was stopped",
  skipTransition: "was skipped",
};

/** A change waits until it has been read once, so that no transition is missed between evaluations. */
export function elementStateMeter(test: ElementStateTest, world: World, find: FindElement): ValueMeter {
  const element = find(test.elementType, test.element);
  let latest: Change | undefined;
  let unread: "none" | "other" | "wanted" = "none";
  element?.watch((change) => {
    latest = change;
    const isWanted = change.state === test.state || change.transition === test.state;
    if (unread !== "wanted") unread = isWanted ? "wanted" : "other";
  });
  if (test.state === "skipTransition") world.remarks?.depart("skip-transition", test);
  return {
    gauge: flagGauge(`${test.element} ${CLAUSES[test.state]}`),
    blindWhen: `there is no ${test.elementType} called ${test.element}`,
    read: () => (element ? Number(unread === "wanted" || latest?.state === test.state) : NaN),
    consume() {
      unread = "none";
    },
  };
}
