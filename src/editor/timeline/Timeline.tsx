import { useVirtualizer } from "@tanstack/react-virtual";
import { ZoomIn, ZoomOut } from "lucide-react";
import { type CSSProperties, type ReactElement, useCallback, useMemo, useRef, useState } from "react";
import type { Scenario } from "../../scenario/model/scenario";
import type { Run } from "../../sim/run";
import { usePlayhead } from "../preview/usePlayhead";
import { select } from "../store/selection";
import { useEditor } from "../store/store";
import { EmptyState } from "../ui/blocks";
import { IconButton } from "../ui/Button";
import { useSize } from "../ui/useSize";
import { barsByEntity } from "./bars";
import { EntityRow, LINE_HEIGHT } from "./EntityRow";
import { Ruler } from "./Ruler";
import { tickInterval, type TimeScale } from "./scale";
import styles from "./Timeline.module.css";
import { dragHandle, triggerHandle } from "./timeHandles";

const NAME_WIDTH = 112;
/** Leaves room for the scroll bar, and for dragging the end further out. */
const SPARE_WIDTH = 58;
const SCROLL_BAR_WIDTH = 12;
const MOST_ZOOM = 32;

export function Timeline(): ReactElement {
  const run = useEditor((state) => state.run);
  const scenario = useEditor((state) => state.runScenario);
  const hasFailed = useEditor((state) => state.previewError !== undefined);
  const [{ width }, ref] = useSize();
  return (
    <div ref={ref} className={styles.timeline}>
      {!run && !hasFailed && <EmptyState title="Running the scenario…" />}
      {scenario?.entities.length === 0 && (
        <EmptyState title="Nobody is on the road yet">
          Drag a vehicle from the top left onto a lane.
        </EmptyState>
      )}
      {run && scenario && scenario.entities.length > 0 && width > 0 && (
        <Tracks run={run} scenario={scenario} viewWidth={width} />
      )}
    </div>
  );
}

function Tracks({
  run,
  scenario,
  viewWidth,
}: {
  run: Run;
  scenario: Scenario;
  viewWidth: number;
}): ReactElement {
  const [zoom, setZoom] = useState(1);
  // The scale holds still during a drag, or the end would run away from the pointer.
  const duration = useEditor((state) => (state.previousRun ?? run).duration);
  const span = Math.max(100, viewWidth - NAME_WIDTH - SPARE_WIDTH) * zoom;
  const scale: TimeScale = {
    pixelsPerSecond: span / Math.max(1, duration),
    width: span + SPARE_WIDTH - SCROLL_BAR_WIDTH,
  };

  const rows = useMemo(() => [...barsByEntity(scenario, run)], [scenario, run]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT + 3,
    overscan: 2,
  });
  const { pixelsPerSecond } = scale;
  const playhead = usePlayhead(
    useCallback(
      (element: HTMLElement, time: number) => (element.style.translate = `${time * pixelsPerSecond}px`),
      [pixelsPerSecond],
    ),
  );

  const variables = {
    "--name-width": `${NAME_WIDTH}px`,
    "--tick": `${tickInterval(scale) * pixelsPerSecond}px`,
  } as CSSProperties;
  return (
    <div ref={scroller} className={styles.scroller} style={variables}>
      <div className={styles.sheet} style={{ width: NAME_WIDTH + scale.width }}>
        <div className={styles.head}>
          <div className={styles.corner}>
            <IconButton
              icon={ZoomOut}
              label="Show more time"
              disabled={zoom === 1}
              onClick={() => setZoom(zoom / 2)}
            />
            <IconButton
              icon={ZoomIn}
              label="Show less time"
              disabled={zoom === MOST_ZOOM}
              onClick={() => setZoom(zoom * 2)}
            />
          </div>
          <Ruler run={run} scale={scale} />
          <EndMark run={run} scenario={scenario} scale={scale} />
        </div>
        <div className={styles.rows} style={{ height: virtual.getTotalSize() }}>
          {virtual.getVirtualItems().map(({ index, start }) => {
            const [name = "", bars = []] = rows[index] ?? [];
            return (
              <EntityRow
                key={index}
                ref={virtual.measureElement}
                index={index}
                top={start}
                name={name}
                bars={bars}
                run={run}
                scale={scale}
              />
            );
          })}
        </div>
        <div className={styles.afterEnd} style={{ left: NAME_WIDTH + run.duration * pixelsPerSecond }} />
        <div ref={playhead} className={styles.playhead} />
      </div>
    </div>
  );
}

function EndMark({
  run,
  scenario: { storyboard },
  scale,
}: {
  run: Run;
  scenario: Scenario;
  scale: TimeScale;
}): ReactElement {
  const handle = triggerHandle(storyboard.stopTrigger, "move the end", 0.1);
  const byLimit = run.endedBy !== "stopTrigger";
  return (
    <button
      type="button"
      className={styles.end}
      style={{ left: NAME_WIDTH + run.duration * scale.pixelsPerSecond }}
      title={
        byLimit
          ? "Nothing stops the scenario, so the preview ends here"
          : handle
            ? "Drag to change the end time"
            : "The stop trigger fires here"
      }
      data-draggable={handle && true}
      onClick={() => select(storyboard.stopTrigger?.node ?? storyboard.node)}
      onPointerDown={(press) => handle && dragHandle(press, handle, scale)}
    >
      {byLimit ? "Cut" : "End"}
    </button>
  );
}
