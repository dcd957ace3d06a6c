import type { ReactElement } from "react";

import { countOf } from "../../support/wording";
import type { NodeId } from "../../xml/tree";
import { notifyError, showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { openSwapRoad } from "./commands";
import styles from "./RoadStatus.module.css";

/** Lies over the canvas, and says why it shows no road, or not all of it. */
export function RoadStatus(): ReactElement | null {
  const progress = useEditor((state) => state.roadProgress);
  const error = useEditor((state) => state.roadError);
  const network = useEditor((state) => state.network);
  const wanted = useEditor((state) => state.resolved.scenario.road?.path);
  const hasEntities = useEditor((state) => state.resolved.scenario.entities.length > 0);
  const isOpen = useEditor((state) => state.generation > 0);

  if (progress !== undefined) {
    return (
      <div className={styles.card}>
        <strong>Loading {wanted}</strong>
        <progress aria-label="Loading the road" value={progress} />
      </div>
    );
  }
  if (error) return <NoRoad title="The road cannot be read" detail={error} />;
  if (network && network.roads.size > 0)
    return <MapProblems count={network.problems.filter(({ severity }) => severity !== "info").length} />;
  if (network) return <NoRoad title="The map is empty" detail={`${network.file} holds no road.`} />;
  if (wanted)
    return (
      <NoRoad
        title="The road is missing"
        detail={`Drop ${wanted} here, or choose it. You can edit without it.`}
      />
    );
  // Such a scenario is valid, so nothing may hide its entities.
  if (hasEntities)
    return (
      <Button className={styles.chip} onClick={offerRoads}>
        No road · choose one…
      </Button>
    );
  return isOpen ? <NoRoad title="This scenario has no road" detail="Lanes and routes need one." /> : null;
}

function NoRoad({ title, detail }: { title: string; detail: string }): ReactElement {
  const node = useEditor((state) => state.resolved.scenario.road?.node);
  return (
    <div className={styles.card} role="status">
      <strong>{title}</strong>
      <p>{detail}</p>
      <div className={styles.buttons}>
        <Button onClick={offerRoads}>Use a built-in road…</Button>
        {node && (
          <Button variant="primary" onClick={() => void findFile(node).catch(notifyError)}>
            Choose the file…
          </Button>
        )}
      </div>
    </div>
  );
}

function offerRoads(): void {
  openSwapRoad().catch(notifyError);
}

async function findFile(node: NodeId): Promise<void> {
  const { chooseMissingFile } = await import("../files/supply");
  await chooseMissingFile({ node, role: "road" });
}

function MapProblems({ count }: { count: number }): ReactElement | null {
  if (count === 0) return null;
  return (
    <Button className={styles.chip} onClick={() => showTab("problems")}>
      <ToneIcon tone="warning" />
      {countOf(count, "problem")} in the map
    </Button>
  );
}
