import type { Action } from "../../../scenario/model/action";
import { EPSILON } from "../tolerance";
import type { World } from "../world";
import { idle, type Activity } from "./activity";

const SUBJECTS: Partial<Record<Action["kind"], string>> = {
  controller: "controllers",
  environment: "the environment",
  animation: "appearance",
  lightState: "appearance",
  visibility: "visibility",
  traffic: "generated traffic",
  signalController: "signal controllers",
  customCommand: "custom commands",
};

/** An action that moves nothing still takes its time, which other events may wait for. */
export function inert(action: Action, world: World): Activity {
  const subject = SUBJECTS[action.kind];
  const activity = idle(
    subject ? `The preview does not act on ${subject}.` : "The preview cannot perform it.",
  );
  switch (action.kind) {
    case "controller":
    case "unreadable":
      return { ...activity, isDropped: true };
    case "customCommand":
      world.remarks?.depart("command-never-ends", action);
      return { ...activity, step: () => false };
    case "traffic":
      return { ...activity, step: () => false };
    case "lightState": {
      const end = action.mode === "flashing" ? Infinity : world.time + action.transitionTime;
      return { ...activity, step: () => world.time > end - EPSILON };
    }
    default:
      return activity;
  }
}
