import type { Scenario } from "../../scenario/model/scenario";
import type { Trial } from "../preview/state";
import { useEditor } from "../store/store";
import type { Study } from "./state";

/** Whether a seed changes anything at the start: stochastic values, or a profile with several choices. */
export function hasRandomness({ target, entities, storyboard }: Scenario): boolean {
  if (target !== "openpass") return false;
  const drawn = storyboard.init.actions.flatMap(({ action }) => {
    if (action.kind === "speed") return Object.values(action.stochastics ?? {});
    return action.kind === "teleport" && action.position.kind === "lane"
      ? Object.values(action.position.stochastics ?? {})
      : [];
  });
  return (
    drawn.some(Boolean) ||
    entities.some(({ profile }) => profile && Math.max(profile.drivers.length, profile.vehicles.length) > 1)
  );
}

/** Previews the next seed. */
export function drawAgain(): void {
  useEditor.setState(({ trial }) => {
    const seed = (trial?.seed ?? 0) + 1;
    const label = `the draw of seed ${seed} (openPASS draws other values from that seed)`;
    return { trial: { label, seed, overrides: trial?.overrides } };
  });
}

/** Plays one run of a study from its start, with the motion that the study used. */
export function playTrial({ plan }: Study, trial: Trial): void {
  useEditor.setState(({ motion }) => ({
    trial,
    motion: plan.options.motion ?? motion,
    time: 0,
    playing: true,
  }));
}
