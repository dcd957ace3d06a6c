import { type ReactElement, useCallback } from "react";
import { clamp } from "../../geometry/scalar";
import type { Format } from "../../scenario/kinds/quantity";
import type { Measure, Quantity, Run } from "../../sim/run";
import { sampleAt } from "../../sim/sampling";
import { formatOf } from "../format";
import { usePlayhead } from "../preview/usePlayhead";
import { useEditor } from "../store/store";
import { scrub } from "../timeline/Ruler";
import { useSize } from "../ui/useSize";
import { pathThrough, rangeAround } from "./curve";
import styles from "./ExplanationCard.module.css";

function valueText(value: number | undefined, quantity: Quantity, format: Format): string {
  if (value === undefined || !Number.isFinite(value)) return "none";
  if (quantity === "flag") return value ? "yes" : "no";
  return format(value, quantity);
}

/** A condition's measured value over the run, against its threshold. The side on which it holds is tinted. */
export function MeasurePlot({
  measure,
  run,
  moment,
}: {
  measure: Measure;
  run: Run;
  moment: number | undefined;
}): ReactElement {
  const { label, quantity, rule, threshold, values } = measure;
  const format = useEditor(formatOf);
  const [{ width, height }, frame] = useSize();
  const { low, high } = rangeAround(threshold, values);
  const pixelsPerSecond = width / Math.max(run.duration, run.step);
  const yOf = (value: number): number => clamp((height * (high - value)) / (high - low), -height, 2 * height);
  const thresholdY = yOf(threshold);
  const atMoment = moment === undefined ? NaN : (values[sampleAt(run, moment)] ?? NaN);
  // The threshold's label keeps clear of the dot that marks the moment.
  const isLate = (moment ?? 0) > run.duration / 2;

  const readout = usePlayhead(
    useCallback(
      (element: HTMLElement, time: number) =>
        (element.textContent = `${valueText(values[sampleAt(run, time)], quantity, format)} at ${time.toFixed(1)} s`),
      [values, run, quantity, format],
    ),
  );
  const playhead = usePlayhead(
    useCallback(
      (element: SVGElement, time: number) =>
        element.setAttribute("transform", `translate(${time * pixelsPerSecond})`),
      [pixelsPerSecond],
    ),
  );

  return (
    <>
      <div className={styles.caption}>
        <span>{label}</span>
        <span ref={readout} />
      </div>
      <div
        ref={frame}
        className={styles.plot}
        onPointerDown={(press) => scrub(press, { pixelsPerSecond, width }, run)}
      >
        <svg role="img" aria-label={`${label} over time`} width={width} height={height}>
          {rule.startsWith("less") && (
            <rect className={styles.holds} y={thresholdY} width={width} height={height - thresholdY} />
          )}
          {rule.startsWith("greater") && <rect className={styles.holds} width={width} height={thresholdY} />}
          <line ref={playhead} className={styles.playhead} y2={height} />
          <line className={styles.threshold} x2={width} y1={thresholdY} y2={thresholdY} />
          <path
            className={styles.curve}
            d={pathThrough(values, (sample) => sample * run.step * pixelsPerSecond, yOf)}
          />
          {Number.isFinite(atMoment) && (
            <circle className={styles.moment} cx={(moment ?? 0) * pixelsPerSecond} cy={yOf(atMoment)} r={5} />
          )}
          <text
            x={isLate ? 3 : width - 3}
            y={thresholdY < 18 ? thresholdY + 14 : thresholdY - 5}
            textAnchor={isLate ? "start" : "end"}
          >
            {valueText(threshold, quantity, format)}
          </text>
        </svg>
      </div>
    </>
  );
}
