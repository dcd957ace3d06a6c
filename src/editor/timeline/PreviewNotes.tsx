import { type ReactElement, useMemo } from "react";
import { plain } from "../../scenario/kinds/quantity";
import { divergence } from "../../sim/analysis/divergence";
import { seek } from "../preview/playback";
import type { Tone } from "../store/shellState";
import { useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import styles from "./PreviewNotes.module.css";

interface Remark {
  readonly tone: Tone;
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** Says so where the preview is not simply the file, run to its end. */
export function PreviewNotes(): ReactElement {
  const run = useEditor((state) => state.run);
  const otherRun = useEditor((state) => state.otherRun);
  const trial = useEditor((state) => state.trial);
  const error = useEditor((state) => state.previewError);
  const parting = useMemo(() => run && otherRun && divergence(run, otherRun), [run, otherRun]);

  const remarks: (Remark | false | undefined)[] = [
    error !== undefined && {
      tone: "error",
      text: `The preview failed: ${error}. Editing and saving still work.`,
    },
    trial && {
      tone: "info",
      text: `Showing ${trial.label}. The file is unchanged.`,
      action: { label: "Back to the file", run: () => useEditor.setState({ trial: undefined }) },
    },
    otherRun &&
      otherRun.tracks.length > 0 &&
      !parting && { tone: "success", text: "The two motions stay together to the end." },
    parting && {
      tone: "info",
      text: `The two motions part at ${plain(parting.time)} s, starting with ${parting.entity}.`,
      action: { label: "Go there", run: () => seek(parting.time) },
    },
  ];
  return (
    <div className={styles.notes}>
      {remarks
        .filter((remark) => !!remark)
        .map(({ tone, text, action }) => (
          <p key={text}>
            <ToneIcon tone={tone} size={14} />
            <span title={text}>{text}</span>
            {action && (
              <Button variant="link" onClick={action.run}>
                {action.label}
              </Button>
            )}
          </p>
        ))}
    </div>
  );
}
