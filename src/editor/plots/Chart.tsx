import { type ReactElement, useEffect, useRef } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { Run } from "../../sim/run";
import { sampleAt } from "../../sim/sampling";
import { rounded } from "../../support/numbers";
import { useEditor } from "../store/store";
import { scrub } from "../timeline/Ruler";
import { useSize } from "../ui/useSize";
import styles from "./Plots.module.css";

export interface Line {
  readonly name: string;
  readonly colour: string;
  /** In the unit shown; null where there is no value. */
  readonly values: readonly (number | null)[];
}

interface ChartProps {
  readonly title: string;
  readonly unit: string;
  readonly lines: readonly Line[];
  readonly run: Run;
}

const AXIS = { left: 38, bottom: 22, right: 10, top: 6 };
/** A flat line with rounding noise must look flat. */
const LEAST_SPAN = 1;
const MOST_READOUTS = 3;

function paddedRange(_: uPlot, low: number | null, high: number | null): uPlot.Range.MinMax {
  if (low === null || high === null) return [0, LEAST_SPAN];
  const margin = Math.max((LEAST_SPAN - (high - low)) / 2, (high - low) * 0.08);
  return [low - margin, high + margin];
}

function optionsFor(host: HTMLElement, lines: readonly Line[]): Omit<uPlot.Options, "width" | "height"> {
  const token = (name: string): string => getComputedStyle(host).getPropertyValue(name);
  const axis: uPlot.Axis = {
    stroke: token("--text-muted"),
    font: `11px ${token("--font")}`,
    grid: { stroke: token("--border"), width: 1 },
    ticks: { show: false },
    gap: 4,
  };
  return {
    padding: [AXIS.top, AXIS.right, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: paddedRange } },
    axes: [
      { ...axis, size: AXIS.bottom, space: 44 },
      { ...axis, size: AXIS.left, space: 22 },
    ],
    series: [{}, ...lines.map(({ colour }) => ({ stroke: colour, width: 1.75, points: { show: false } }))],
  };
}

/** One quantity over time, a line for each entity. It shares the playhead. */
export function Chart({ title, unit, lines, run }: ChartProps): ReactElement {
  const [{ width, height }, frame] = useSize();
  const host = useRef<HTMLDivElement>(null);
  const dark = useEditor((state) => state.dark);
  useEffect(() => {
    if (!host.current || width === 0) return;
    const times = Float64Array.from({ length: run.sampleCount }, (_, sample) => sample * run.step);
    const data = [times, ...lines.map(({ values }) => values)] as uPlot.AlignedData;
    const plot = new uPlot({ ...optionsFor(host.current, lines), width, height }, data, host.current);
    return () => plot.destroy();
  }, [lines, run, width, height, dark]);

  const areaWidth = width - AXIS.left - AXIS.right;
  const scale = { width: areaWidth, pixelsPerSecond: areaWidth / Math.max(run.duration, run.step) };
  const sample = useEditor((state) => sampleAt(run, state.time));
  const isEmpty = lines.every(({ values }) => values.every((value) => value === null));
  return (
    <figure className={styles.chart} aria-label={title}>
      <figcaption>
        <strong>{title}</strong>
        <span className={styles.unit}>{unit}</span>
        {lines.slice(0, MOST_READOUTS).map(({ name, colour, values }) => {
          const value = values[sample];
          return (
            typeof value === "number" && (
              <span key={name} title={name} style={{ borderColor: colour }} className={styles.readout}>
                {rounded(value, 1).toFixed(1)}
              </span>
            )
          );
        })}
      </figcaption>
      <div ref={frame} className={styles.frame}>
        <div ref={host} className={styles.host} />
        <div
          className={styles.area}
          style={{ inset: `${AXIS.top}px ${AXIS.right}px ${AXIS.bottom}px ${AXIS.left}px` }}
          onPointerDown={(press) => scrub(press, scale, run)}
        >
          {isEmpty && <span>none in this run</span>}
          <i style={{ translate: sample * run.step * scale.pixelsPerSecond }} />
        </div>
      </div>
    </figure>
  );
}
