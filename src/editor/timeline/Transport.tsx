import { Pause, Play } from "lucide-react";
import type { ReactElement } from "react";
import type { Motion } from "../../sim/run";
import { CommandButton } from "../commands/CommandButton";
import {
  compareCommand,
  loopCommand,
  nextEventCommand,
  rewindCommand,
  stepBackCommand,
  stepCommand,
} from "../preview/commands";
import { togglePlaying } from "../preview/playback";
import { usePlayhead } from "../preview/usePlayhead";
import { useEditor } from "../store/store";
import { IconButton } from "../ui/Button";
import { type Choice, Segmented, Select } from "../ui/controls";
import styles from "./Transport.module.css";

const RATES = ["0.1", "0.25", "0.5", "1", "2", "4", "10"].map((value) => ({ value, label: `${value}×` }));
const MOTIONS: readonly Choice<Motion>[] = [
  {
    value: "scripted",
    label: "As written",
    title: "Holds each start speed and performs each action exactly",
  },
  {
    value: "driver",
    label: "As openPASS drives",
    title: "With the driver model, physics and collisions of openPASS 0.8",
  },
];

function showTime(element: HTMLElement, time: number): void {
  const isOnTenth = useEditor.getState().playing || Math.abs(time * 10 - Math.round(time * 10)) < 1e-6;
  const text = `${time.toFixed(isOnTenth || time >= 100 ? 1 : 2)} s`;
  if (element.textContent !== text) element.textContent = text;
}

export function Transport(): ReactElement {
  const playing = useEditor((state) => state.playing);
  const rate = useEditor((state) => state.playbackRate);
  const motion = useEditor((state) => state.motion);
  const hasDriver = useEditor((state) => state.resolved.scenario.target === "openpass");
  return (
    <div role="group" aria-label="Playback" className={styles.transport}>
      <IconButton
        variant="primary"
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play"}
        shortcut="Space"
        className={styles.play}
        onClick={togglePlaying}
      />
      <CommandButton command={rewindCommand} />
      <span className={styles.optional} data-crowded={hasDriver}>
        <CommandButton command={stepBackCommand} />
        <CommandButton command={stepCommand} />
        <CommandButton command={nextEventCommand} />
        <CommandButton command={loopCommand} />
      </span>
      <span role="timer" aria-label="Time" className={styles.time} ref={usePlayhead(showTime)} />
      <Select
        aria-label="Playback speed"
        className={styles.rate}
        value={String(rate)}
        choices={RATES}
        onChange={(value) => useEditor.setState({ playbackRate: Number(value) })}
      />
      {hasDriver && (
        <>
          <Segmented
            label="Motion"
            value={motion}
            choices={MOTIONS}
            onChange={(value) => useEditor.setState({ motion: value })}
          />
          <CommandButton command={compareCommand} />
        </>
      )}
    </div>
  );
}
