import { Save } from "lucide-react";
import type { ReactElement } from "react";
import { formatCount } from "../../support/wording";
import { notifyError } from "../store/shell";
import { useEditor } from "../store/store";
import { EmptyState, ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { type Choice, Segmented } from "../ui/controls";
import { EdgeFinder } from "./results/EdgeFinder";
import { HeatMap } from "./results/HeatMap";
import { Overview } from "./results/Overview";
import { RunTable } from "./results/RunTable";
import { SetupForm } from "./setup/SetupForm";
import type { ResultView, Sweep } from "./state";
import { useEdgeStudy, useStaleness, useSweep } from "./useStudy";
import styles from "./VariationsPanel.module.css";

const VIEWS: readonly Choice<ResultView>[] = [
  { value: "overview", label: "Overview" },
  { value: "heatMap", label: "Heat map" },
  { value: "table", label: "Table" },
  { value: "edge", label: "Edge", title: "Find the value at which it begins to fail" },
];

const SWEEP_VIEWS = { overview: Overview, heatMap: HeatMap, table: RunTable };

export function VariationsPanel(): ReactElement {
  const view = useEditor((state) => state.resultView);
  const generation = useEditor((state) => state.generation);
  const trial = useEditor((state) => state.trial);
  const [sweep, edgeStudy] = [useSweep(), useEdgeStudy()];
  const staleness = useStaleness(view === "edge" ? edgeStudy : sweep);
  return (
    <div className={styles.panel}>
      <SetupForm />
      <section aria-label="Results" className={styles.results}>
        <div className={styles.bar}>
          <Segmented
            label="View of the results"
            value={view}
            choices={VIEWS}
            onChange={(resultView) => useEditor.setState({ resultView })}
          />
          {trial && (
            <Button
              icon={Save}
              title="Save the run that is showing as a scenario of its own"
              onClick={() =>
                void import("./files").then(({ keepTrial }) => keepTrial(trial)).catch(notifyError)
              }
            >
              Keep this one
            </Button>
          )}
        </div>
        {staleness && (
          <p role="status" className={styles.remark}>
            <ToneIcon tone="warning" size={13} /> Stale. {staleness}
          </p>
        )}
        {view !== "edge" && sweep?.status === "cancelled" && (
          <p role="status" className={styles.remark}>
            <ToneIcon tone="warning" size={13} /> Cancelled after {formatCount(sweep.rows.length)} of{" "}
            {formatCount(sweep.total)} runs.
          </p>
        )}
        <div key={generation} className={styles.view}>
          {view === "edge" ? <EdgeFinder /> : <SweepView view={view} sweep={sweep} />}
        </div>
      </section>
    </div>
  );
}

function SweepView({
  view,
  sweep,
}: {
  view: keyof typeof SWEEP_VIEWS;
  sweep: Sweep | undefined;
}): ReactElement {
  const View = SWEEP_VIEWS[view];
  if (!sweep) {
    return (
      <EmptyState title="See where the scenario turns critical">
        Choose what to vary and press Run. Then click a bar, a cell or a row to watch that run.
      </EmptyState>
    );
  }
  if (sweep.rows.length > 0) return <View sweep={sweep} />;
  if (sweep.status === "running") return <EmptyState title="Starting…" />;
  return (
    <EmptyState title="Nothing was run">
      Every combination breaks a constraint that the scenario declares.
    </EmptyState>
  );
}
