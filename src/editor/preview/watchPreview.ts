import { wrap } from "comlink";
import { shallow } from "zustand/shallow";
import { messageOf } from "../../xml/inputError";
import { useEditor } from "../store/store";
import type { Simulator } from "./worker";

/** Re-runs the scenario in a worker after each edit. Edits made meanwhile share the next run. */
export function watchPreview(): void {
  const simulator = wrap<Simulator>(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
  let sentRoad: Uint8Array | undefined;
  let [busy, stale] = [false, false];

  const refresh = async (): Promise<void> => {
    stale = true;
    if (busy) return;
    for (busy = true; stale;) {
      stale = false;
      const { resolved, motion } = useEditor.getState();
      try {
        if (resolved.road?.bytes !== sentRoad) await simulator.setRoad(resolved.road);
        sentRoad = resolved.road?.bytes;
        const run = await simulator.run(resolved.scenario, { motion, explain: true });
        useEditor.setState({ run, runScenario: resolved.scenario, previewError: undefined });
      } catch (error) {
        useEditor.setState({ previewError: messageOf(error) });
      }
    }
    busy = false;
  };
  useEditor.subscribe(({ resolved, motion }) => [resolved, motion], refresh, {
    equalityFn: shallow,
    fireImmediately: true,
  });
}
