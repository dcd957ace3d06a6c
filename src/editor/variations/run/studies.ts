import { clamp } from "../../../geometry/scalar";
import type { Distribution } from "../../../scenario/distribution/distribution";
import { countRuns } from "../../../scenario/distribution/expand";
import type { EdgeQuery } from "../../../sim/sweep/findEdge";
import { runInOrder, type Runner } from "../../../sim/sweep/schedule";
import { EMPTY_TALLY, tallied } from "../../../sim/sweep/statistics";
import type { Row } from "../../../sim/sweep/table";
import { useEditor } from "../../store/store";
import { criterionFrom } from "../criterion";
import { changeSetup } from "../setup/useSetup";
import type { Study, Sweep } from "../state";
import { Cancelled, Pool } from "./pool";

const MOST_WORKERS = 8;
/** A worker takes longer to start than this many runs take. */
const RUNS_WORTH_A_WORKER = 50;
const PUBLISH_MILLISECONDS = 200;

const pools: { sweep?: Pool; edge?: Pool } = {};

useEditor.subscribe(
  (state) => state.generation,
  () => Object.values(pools).forEach((pool) => pool.cancel()),
);

function newStudy(distribution: Distribution, failIf: string): Study {
  const { project, generation, motion } = useEditor.getState();
  const plan = { distribution, options: { motion }, failIf: criterionFrom(failIf) };
  return { project, generation, plan, status: "running" };
}

export function cancelSweep(): void {
  pools.sweep?.cancel();
}

export function cancelEdgeSearch(): void {
  pools.edge?.cancel();
}

/** Rows show as they come. Rejects where the sweep could not start or go on. */
export async function startSweep(distribution: Distribution, failIf: string): Promise<void> {
  if (pools.sweep) return;
  const total = countRuns(distribution);
  const earlier = useEditor.getState().sweep;
  const rows: Row[] = [];
  let sweep: Sweep = { ...newStudy(distribution, failIf), total, columns: [], rows, tally: EMPTY_TALLY };
  let publishedAt = -Infinity;
  const publish = (status: Study["status"]): void => {
    publishedAt = performance.now();
    useEditor.setState({ sweep: { ...sweep, rows: [...rows], status } });
  };
  changeSetup({});
  useEditor.setState(({ resultView }) => ({ resultView: resultView === "edge" ? "overview" : resultView }));
  publish("running");

  // One core is left to the editor, where there are several to spare.
  const cores = clamp(navigator.hardwareConcurrency - 1, 2, MOST_WORKERS);
  pools.sweep = new Pool(Math.min(cores, Math.ceil(total / RUNS_WORTH_A_WORKER)));
  try {
    await pools.sweep.run(sweep.project, sweep.plan, async (services) => {
      sweep = { ...sweep, columns: (await services[0]?.columns()) ?? [] };
      const runners = services.map(
        (service): Runner =>
          (share) =>
            service.runBatch(share),
      );
      await runInOrder({ first: 1, last: total }, runners, (batch) => {
        rows.push(...batch.rows);
        sweep = { ...sweep, tally: tallied(sweep.tally, batch) };
        if (pools.sweep && performance.now() - publishedAt > PUBLISH_MILLISECONDS) publish("running");
      });
    });
    publish("done");
  } catch (error) {
    if (rows.length > 0) publish("cancelled");
    else useEditor.setState({ sweep: earlier });
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    delete pools.sweep;
  }
}

/** Every other parameter keeps the file's value, and stochastic values take their means. */
export async function startEdgeSearch(query: EdgeQuery, failIf: string): Promise<void> {
  if (pools.edge) return;
  const axis = { kind: "list", name: query.name, values: [] } as const;
  const study = { ...newStudy({ axes: [axis], random: [], runs: 1 }, failIf), query };
  useEditor.setState({ edgeStudy: study });
  pools.edge = new Pool(1);
  try {
    const search = await pools.edge.run(study.project, study.plan, async ([service]) =>
      service?.findEdges(query),
    );
    useEditor.setState({ edgeStudy: { ...study, search, status: "done" } });
  } catch (error) {
    useEditor.setState({ edgeStudy: undefined });
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    delete pools.edge;
  }
}
