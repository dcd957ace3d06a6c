import { shallow } from "zustand/shallow";
import { resolveProject } from "../../project/resolve";
import type { Motion } from "../../sim/run";
import { messageOf } from "../../xml/inputError";
import { type EditorState, letRoadGoFirst, useEditor } from "../store/store";
import { Simulator } from "./simulator";
import { initialPreview, type PreviewState } from "./state";

type Inputs = Pick<EditorState, "project" | "generation" | "motion" | "compareMotions" | "trial">;

function inputsOf({ project, generation, motion, compareMotions, trial }: EditorState): Inputs {
  return { project, generation, motion, compareMotions, trial };
}

/** Re-runs the scenario after each edit. Edits made during a run share the next one. */
export function watchPreview(): void {
  const simulator = new Simulator();
  let [isBusy, isStale] = [false, false];

  const refresh = async (): Promise<void> => {
    isStale = true;
    if (isBusy) return simulator.cancelIfSlow();
    isBusy = true;
    while (isStale) {
      isStale = false;
      const inputs = inputsOf(useEditor.getState());
      try {
        for await (const results of runsFor(inputs, simulator)) {
          if (useEditor.getState().generation === inputs.generation)
            letRoadGoFirst(() => useEditor.setState(results));
          if (isStale) break;
        }
      } catch (error) {
        useEditor.setState({ previewError: messageOf(error) });
      }
    }
    isBusy = false;
  };

  const { run, runScenario, previousRun, otherRun, checkRun, trial } = initialPreview;
  useEditor.subscribe(
    (state) => state.generation,
    () => useEditor.setState({ run, runScenario, previousRun, otherRun, checkRun, trial }),
  );
  useEditor.subscribe(inputsOf, refresh, { equalityFn: shallow, fireImmediately: true });
  useEditor.subscribe(
    (state) => state.dragging,
    (dragging) => {
      useEditor.setState((state) => ({ previousRun: dragging ? state.run : undefined }));
      if (!dragging) void refresh();
    },
  );
}

/** The run on screen comes first, then those that are less urgent. */
async function* runsFor(
  { project, trial, compareMotions, ...inputs }: Inputs,
  simulator: Simulator,
): AsyncIterable<Partial<PreviewState>> {
  const plain = resolveProject(project);
  const shown = resolveProject(project, trial?.overrides);
  const hasDriver = plain.scenario.target === "openpass";
  const motion = hasDriver ? inputs.motion : "scripted";
  const compares = hasDriver && compareMotions;

  const run = await simulator.run(shown, { motion, seed: trial?.seed, explain: true });
  if (!run) return;
  yield {
    run,
    runScenario: shown.scenario,
    previewError: undefined,
    ...(!compares && { otherRun: undefined }),
  };

  const opposite: Motion = motion === "driver" ? "scripted" : "driver";
  const otherRun = compares
    ? await simulator.run(shown, { motion: opposite, seed: trial?.seed, explain: true })
    : undefined;
  if (otherRun) yield { otherRun };
  if (useEditor.getState().dragging) return;

  const judged: Motion = hasDriver ? "driver" : "scripted";
  const known = trial ? undefined : [run, otherRun].find((candidate) => candidate?.motion === judged);
  const checkRun = known ?? (await simulator.run(plain, { motion: judged, explain: true }));
  if (checkRun) yield { checkRun };
}
