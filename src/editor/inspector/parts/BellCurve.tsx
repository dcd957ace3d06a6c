import type { ReactElement } from "react";
import styles from "../form/form.module.css";

const [WIDTH, HEIGHT, BASELINE, PEAK] = [284, 64, 46, 38];
const SEGMENTS = 60;
/** Closer than this, in pixels, the mean's label would run into a bound's. */
const LABEL_ROOM = 50;

interface BellCurveProps {
  readonly mean: number;
  readonly deviation: number;
  readonly lower: number;
  readonly upper: number;
  readonly label: (value: number) => string;
}

/** A normal distribution, filled between the bounds to which draws are kept. */
export function BellCurve({ mean, deviation, lower, upper, label }: BellCurveProps): ReactElement {
  const [least, most] = [Math.min(lower, upper, mean), Math.max(lower, upper, mean)];
  const margin = (most - least || 1) / 4;
  const [from, to] = [least - margin, most + margin];
  const x = (value: number): number => ((value - from) / (to - from)) * WIDTH;
  const y = (value: number): number =>
    BASELINE - (deviation > 0 ? PEAK * Math.exp(-(((value - mean) / deviation) ** 2) / 2) : 0);
  const curve = (start: number, end: number): string =>
    Array.from({ length: SEGMENTS + 1 }, (_, index) => start + ((end - start) * index) / SEGMENTS)
      .map((value) => `${x(value).toFixed(1)},${y(value).toFixed(1)}`)
      .join(" ");
  const hasRoom = [lower, upper].every((bound) => Math.abs(x(bound) - x(mean)) > LABEL_ROOM);
  const marks = new Set(hasRoom ? [lower, mean, upper] : [lower, upper]);
  return (
    <svg
      role="img"
      aria-label={`Normal distribution around ${label(mean)}, from ${label(lower)} to ${label(upper)}`}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      className={styles.curve}
    >
      <path d={`M${curve(from, to)}`} />
      <path
        className={styles.kept}
        d={`M${x(lower)},${BASELINE} ${curve(lower, upper)} ${x(upper)},${BASELINE}Z`}
      />
      <line x1={x(mean)} x2={x(mean)} y1={BASELINE - PEAK} y2={BASELINE} />
      {[...marks].map((value) => (
        <text key={value} x={x(value)} y={HEIGHT - 5} textAnchor="middle">
          {label(value)}
        </text>
      ))}
    </svg>
  );
}
