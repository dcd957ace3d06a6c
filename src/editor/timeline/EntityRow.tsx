import type { CSSProperties, ReactElement, Ref } from "react";
import { summarizeAction } from "../../scenario/kinds/actions";
import type { Format } from "../../scenario/kinds/quantity";
import type { Run } from "../../sim/run";
import { formatOf } from "../format";
import { seek } from "../preview/playback";
import { NEUTRAL_COLOUR } from "../store/colours";
import { select, selectedSubject } from "../store/selection";
import { useEditor } from "../store/store";
import { EntitySwatch } from "../ui/blocks";
import { type Bar, stack } from "./bars";
import { scrub } from "./Ruler";
import type { TimeScale } from "./scale";
import styles from "./Timeline.module.css";
import { dragHandle, durationHandle, triggerHandle } from "./timeHandles";

export const LINE_HEIGHT = 28;
const MOST_LINES = 6;
const COLLISION_RADIUS = 11;
/** Labels are not measured: an estimate keeps bars apart well enough. */
const CHARACTER_PIXELS = 6.3;
const PADDING_PIXELS = 22;
const MOST_LABEL_PIXELS = 380;

interface EntityRowProps {
  readonly ref: Ref<HTMLDivElement>;
  readonly index: number;
  readonly top: number;
  /** Empty for the row of events that act on no entity. */
  readonly name: string;
  readonly bars: readonly Bar[];
  readonly run: Run;
  readonly scale: TimeScale;
}

export function EntityRow({ ref, index, top, name, bars, run, scale }: EntityRowProps): ReactElement {
  const format = useEditor(formatOf);
  const colour = useEditor((state) => state.colours.get(name) ?? NEUTRAL_COLOUR);
  const entity = useEditor(
    ({ resolved }) => resolved.scenario.entities.find((own) => own.name === name)?.node,
  );
  const selectedEvent = useEditor((state) => selectedSubject(state)?.event?.event.node);
  const placed = bars.map((bar) => place(bar, labelOf(bar, format), scale));
  const collisions = run.collisions.filter(({ entities }) => entities.includes(name));
  const marks = collisions
    .map(({ time }) => time * scale.pixelsPerSecond)
    .map((x) => ({ left: x - COLLISION_RADIUS, right: x + COLLISION_RADIUS }));
  const lines = stack([...placed, ...marks], MOST_LINES);
  const height = (lines.reduce((most, line) => Math.max(most, line), 0) + 1) * LINE_HEIGHT + 3;

  return (
    <div
      ref={ref}
      data-index={index}
      className={styles.row}
      style={{ top, height, "--colour": colour } as CSSProperties}
    >
      <button
        type="button"
        className={styles.name}
        title={name}
        disabled={!entity}
        onClick={() => entity && select(entity)}
      >
        {name && <EntitySwatch name={name} />}
        <span>{name || "Scenario"}</span>
      </button>
      <div className={styles.track} onPointerDown={(press) => scrub(press, scale, run)}>
        {placed.map((own, at) => (
          <BarView
            key={own.bar.key}
            {...own}
            top={(lines[at] ?? 0) * LINE_HEIGHT}
            scale={scale}
            selected={own.bar.event.node === selectedEvent}
          />
        ))}
        {collisions.map(({ time, entities }, at) => {
          const label = `${entities.join(" and ")} collide at ${format(time, "time")}`;
          return (
            <button
              key={label}
              type="button"
              aria-label={label}
              title={label}
              className={styles.collision}
              style={{
                left: time * scale.pixelsPerSecond,
                top: (lines[placed.length + at] ?? 0) * LINE_HEIGHT,
              }}
              onPointerDown={(press) => press.stopPropagation()}
              onClick={() => seek(time)}
            />
          );
        })}
      </div>
    </div>
  );
}

function labelOf({ event, action, outcome, reason, count }: Bar, format: Format): string {
  if (outcome === "never") return `${event.name} never fired${reason ? `. ${reason}` : ""}`;
  const remark = { completed: "", unfinished: "", interrupted: " (cut short)", noEffect: " (no effect)" }[
    outcome
  ];
  return `${event.name}${count > 1 ? ` ×${count}` : ""}${action ? `: ${summarizeAction(action, format)}` : ""}${remark}`;
}

interface Placed {
  readonly bar: Bar;
  readonly label: string;
  readonly left: number;
  readonly right: number;
  readonly barWidth: number;
  readonly labelSide: "inside" | "after" | "before";
}

/** A label goes inside its bar where it fits, else on the side that has room. */
function place(bar: Bar, label: string, { pixelsPerSecond, width }: TimeScale): Placed {
  const labelWidth = Math.min(MOST_LABEL_PIXELS, label.length * CHARACTER_PIXELS + PADDING_PIXELS);
  const start = bar.start * pixelsPerSecond;
  if (bar.outcome === "never") {
    const left = Math.max(0, Math.min(start, width - labelWidth));
    return { bar, label, left, right: left + labelWidth, barWidth: labelWidth, labelSide: "inside" };
  }
  const barWidth = (bar.end - bar.start) * pixelsPerSecond;
  const end = start + barWidth;
  if (barWidth >= labelWidth * 0.9)
    return { bar, label, left: start, right: end, barWidth, labelSide: "inside" };
  return end + labelWidth <= width || start < labelWidth
    ? { bar, label, left: start, right: end + labelWidth, barWidth, labelSide: "after" }
    : { bar, label, left: start - labelWidth, right: end, barWidth, labelSide: "before" };
}

function BarView({
  bar,
  label,
  left,
  barWidth,
  labelSide,
  top,
  scale,
  selected,
}: Placed & { top: number; scale: TimeScale; selected: boolean }): ReactElement {
  const { event, outcome, reason } = bar;
  const start = triggerHandle(event.startTrigger, `move ${event.name}`);
  const end = durationHandle(bar);
  const labelRoom =
    labelSide === "after" ? Math.min(MOST_LABEL_PIXELS, scale.width - left - barWidth) : undefined;
  const isInstant = outcome !== "never" && bar.end === bar.start;
  return (
    <button
      type="button"
      aria-pressed={selected}
      title={outcome !== "never" && reason ? `${label}. ${reason}` : label}
      className={styles.bar}
      data-outcome={outcome}
      data-label={labelSide}
      data-instant={isInstant || undefined}
      data-draggable={start && true}
      style={{ top, left: outcome === "never" ? left : bar.start * scale.pixelsPerSecond, width: barWidth }}
      onClick={() => select(event.node)}
      onPointerDown={(press) => {
        press.stopPropagation();
        select(event.node);
        if (start) dragHandle(press, start, scale);
      }}
    >
      <span className={styles.barLabel} style={{ maxWidth: labelRoom }}>
        {label}
      </span>
      {end && (
        <span
          data-testid="bar-end"
          className={styles.barEnd}
          onPointerDown={(press) => dragHandle(press, end, scale)}
        />
      )}
    </button>
  );
}
