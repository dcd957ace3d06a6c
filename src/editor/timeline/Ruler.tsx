import { type KeyboardEvent, type PointerEvent, type ReactElement, useCallback } from "react";
import type { Run } from "../../sim/run";
import { seek, stepBy } from "../preview/playback";
import { usePlayhead } from "../preview/usePlayhead";
import { followPointer } from "../ui/followPointer";
import { ticksOf, type TimeScale } from "./scale";
import styles from "./Timeline.module.css";

const STEPS_BY_KEY: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Moves the playhead with a pointer that was pressed on an element whose left edge is time 0. */
export function scrub(press: PointerEvent, { pixelsPerSecond }: TimeScale, { step }: Run): void {
  if (press.button !== 0) return;
  const { left } = press.currentTarget.getBoundingClientRect();
  const move = ({ clientX }: { clientX: number }): void =>
    seek(Math.round((clientX - left) / pixelsPerSecond / step) * step);
  move(press);
  followPointer(press, { move });
}

export function Ruler({ run, scale }: { run: Run; scale: TimeScale }): ReactElement {
  const announce = useCallback(
    (element: HTMLElement, time: number) => element.setAttribute("aria-valuenow", time.toFixed(1)),
    [],
  );
  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = STEPS_BY_KEY[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    stepBy(steps);
  };
  return (
    <div
      ref={usePlayhead(announce)}
      role="slider"
      aria-label="Playhead"
      aria-valuemin={0}
      aria-valuemax={run.duration}
      tabIndex={0}
      className={styles.ruler}
      onPointerDown={(press) => scrub(press, scale, run)}
      onKeyDown={onKeyDown}
    >
      {ticksOf(scale)
        .filter((time) => time < run.duration)
        .map((time) => (
          <span key={time} style={{ left: time * scale.pixelsPerSecond }}>
            {time === 0 ? "0 s" : time}
          </span>
        ))}
    </div>
  );
}
