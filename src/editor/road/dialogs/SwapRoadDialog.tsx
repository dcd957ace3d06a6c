import { type ReactElement, useMemo } from "react";
import { edit } from "../../store/edit";
import { closeDialog, notifyError } from "../../store/shell";
import { useEditor } from "../../store/store";
import { Note } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { type Misfit, misfitsOf } from "./misfits";
import type { RoadFile } from "../loadRoad";
import { RoadChooser } from "./RoadChooser";
import styles from "./SwapRoadDialog.module.css";
import { useRoadChoice } from "./useRoadChoice";
import { withRoad } from "./withRoad";

export function SwapRoadDialog({ map }: { map?: RoadFile }): ReactElement {
  const choice = useRoadChoice(map);
  const scenario = useEditor((state) => state.resolved.scenario);
  const before = useEditor((state) => state.network);
  const after = choice.shown?.network;
  const misfits = useMemo(() => after && misfitsOf(scenario, before, after), [scenario, before, after]);
  const { file } = choice;

  function swap(): void {
    if (!file) return;
    try {
      edit("swap the road", (project) => withRoad(project, file));
      closeDialog();
    } catch (error) {
      notifyError(error);
    }
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={!file} onClick={swap}>
        {misfits?.length ? "Swap anyway" : "Swap road"}
      </Button>
    </>
  );
  return (
    <Dialog title="Swap road" width={860} footer={footer}>
      <RoadChooser choice={choice} />
      <div role="status">{misfits && <Fit misfits={misfits} />}</div>
    </Dialog>
  );
}

function Fit({ misfits }: { misfits: readonly Misfit[] }): ReactElement {
  const count = misfits.reduce((sum, { nodes }) => sum + nodes.length, 0);
  if (count === 0) return <Note tone="success">Every position in the scenario fits this road.</Note>;
  return (
    <Note tone="warning">
      {count === 1
        ? "One position no longer fits. It stays as it is"
        : `${count} positions no longer fit. They stay as they are`}
      , for you to move.
      <ul className={styles.misfits} aria-label="Positions that no longer fit" tabIndex={0}>
        {misfits.map(({ owner, reason, nodes }) => (
          <li key={nodes[0]}>
            <strong>{owner}</strong>: {reason}
            {nodes.length > 1 && ` (${nodes.length} positions)`}
          </li>
        ))}
      </ul>
    </Note>
  );
}
