import type { Scenario } from "../../scenario/model/scenario";
import type { Motion, Run } from "../../sim/run";

/** One variation of the scenario, previewed without changing the file. */
export interface Trial {
  /** "Run 17", for the banner that offers the way back. */
  readonly label: string;
  readonly overrides?: ReadonlyMap<string, string>;
  readonly seed?: number;
}

export interface PreviewState {
  /** The newest finished run, and the scenario that it is a run of. It may lag an edit behind. */
  readonly run: Run | undefined;
  readonly runScenario: Scenario | undefined;
  /** The run from before the current drag. */
  readonly previousRun: Run | undefined;
  /** The other motion's run, while `compareMotions` is on. */
  readonly otherRun: Run | undefined;
  /** The run that checks judge by: unvaried, and for openPASS as it drives. It waits for a drag to end. */
  readonly checkRun: Run | undefined;
  readonly previewError: string | undefined;
  readonly motion: Motion;
  readonly compareMotions: boolean;
  readonly trial: Trial | undefined;
  /** The playhead. It changes on every frame of playback: subscribe to it outside React. */
  readonly time: number;
  readonly playing: boolean;
  readonly playbackRate: number;
  readonly looping: boolean;
}

export const initialPreview: PreviewState = {
  run: undefined,
  runScenario: undefined,
  previousRun: undefined,
  otherRun: undefined,
  checkRun: undefined,
  previewError: undefined,
  motion: "scripted",
  compareMotions: false,
  trial: undefined,
  time: 0,
  playing: false,
  playbackRate: 1,
  looping: false,
};
