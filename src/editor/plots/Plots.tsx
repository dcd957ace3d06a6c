import { type ReactElement, useDeferredValue, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { unitOf } from "../../scenario/kinds/units";
import { SERIES, type SeriesKind, seriesOf } from "../../sim/analysis/series";
import { summarize } from "../../sim/analysis/summary";
import type { Run } from "../../sim/run";
import { CommandButton } from "../commands/CommandButton";
import { formatOf } from "../format";
import { saveTraceCommand } from "../preview/commands";
import { seek } from "../preview/playback";
import { NEUTRAL_COLOUR } from "../store/colours";
import { selectedEntities, selectedSubject } from "../store/selection";
import { type EditorState, useEditor } from "../store/store";
import { EmptyState, EntitySwatch } from "../ui/blocks";
import { Button } from "../ui/Button";
import { Chart, type Line } from "./Chart";
import styles from "./Plots.module.css";

const MOST_LINES = 6;
/** Longer times say nothing about danger, and would flatten those that do. */
const LONGEST_TIME = 20;

/** The selected entities, or a selected event's actors, come first; others fill the rest. */
function plottedNames(state: EditorState): string[] {
  const chosen = selectedEntities(state).map(({ name }) => name);
  if (chosen.length > 1) return chosen.slice(0, MOST_LINES);
  const all = state.run?.tracks.map(({ entity }) => entity) ?? [];
  const actors = selectedSubject(state)?.event?.group.actors?.names ?? [];
  return [...new Set([...chosen, ...actors, ...all])]
    .filter((name) => all.includes(name))
    .slice(0, MOST_LINES);
}

export function Plots(): ReactElement {
  // A drag on the road comes before the plots.
  const run = useDeferredValue(useEditor((state) => state.run));
  const names = useEditor(useShallow(plottedNames));
  if (!run || names.length === 0)
    return <EmptyState title="Nothing to plot">Drag a vehicle onto the road first.</EmptyState>;
  return (
    <div className={styles.plots}>
      <div className={styles.head}>
        <Summary run={run} />
        <span className={styles.legend} title="Select several entities to plot just those">
          {names.map((name) => (
            <span key={name}>
              <EntitySwatch name={name} /> {name}
            </span>
          ))}
        </span>
        <CommandButton command={saveTraceCommand} />
      </div>
      <div className={styles.grid} tabIndex={0} role="group" aria-label="Plots">
        {(Object.keys(SERIES) as SeriesKind[]).map((kind) => (
          <SeriesChart key={kind} kind={kind} run={run} names={names} />
        ))}
      </div>
    </div>
  );
}

function SeriesChart({
  kind,
  run,
  names,
}: {
  kind: SeriesKind;
  run: Run;
  names: readonly string[];
}): ReactElement {
  const { label, quantity } = SERIES[kind];
  const network = useEditor((state) => state.network);
  const colours = useEditor((state) => state.colours);
  const { symbol, factor } = unitOf(
    quantity === "flag" ? "number" : quantity,
    useEditor((state) => state.speedUnit),
  );
  const lines = useMemo(() => {
    const isShown = (value: number): boolean =>
      Number.isFinite(value) && (quantity !== "time" || value <= LONGEST_TIME);
    return names.map((name): Line => ({
      name,
      colour: colours.get(name) ?? NEUTRAL_COLOUR,
      values: Array.from(seriesOf(run, name, kind, network), (value) =>
        isShown(value) ? value * factor : null,
      ),
    }));
  }, [kind, quantity, run, names, network, colours, factor]);
  return <Chart title={label} unit={symbol} lines={lines} run={run} />;
}

function Summary({ run }: { run: Run }): ReactElement {
  const format = useEditor(formatOf);
  const { distance, timeToCollision } = useMemo(() => summarize(run), [run]);
  const [collision] = run.collisions;
  const facts = [
    { label: "Minimum gap", found: distance, text: distance && format(distance.value, "distance") },
    {
      label: "Minimum TTC",
      found: timeToCollision,
      text: timeToCollision && format(timeToCollision.value, "time"),
    },
    { label: "Collision", found: collision, text: collision && `at ${format(collision.time, "time")}` },
  ];
  return (
    <div role="group" aria-label="Summary" className={styles.summary}>
      {facts.map(({ label, found, text }) =>
        found ? (
          <Button
            key={label}
            variant="quiet"
            title={`${found.entities.join(" and ")}, at ${format(found.time, "time")}. Click to go there.`}
            onClick={() => seek(found.time)}
          >
            {label} <strong>{text}</strong>
          </Button>
        ) : (
          <span key={label}>
            {label} <strong>none</strong>
          </span>
        ),
      )}
    </div>
  );
}
