import { bundleFiles } from "../../project/bundle";
import { readOpenScenario } from "../../project/files/fileKind";
import { fileNameOf, withoutExtension } from "../../project/files/paths";
import { scenarioDocument } from "../../project/project";
import { zipFiles } from "../../project/zip";
import type { Distribution } from "../../scenario/distribution/distribution";
import { distributionTag, isWrittenRunByRun } from "../../scenario/distribution/distributionTag";
import { countRuns, variedNames } from "../../scenario/distribution/expand";
import { readDistribution } from "../../scenario/distribution/readDistribution";
import { concreteProject } from "../../sim/sweep/concrete";
import { headerCsv, rowsCsv } from "../../sim/sweep/table";
import { formatCount, listOf } from "../../support/wording";
import { newDocument } from "../../xml/build";
import { writeXml } from "../../xml/write";
import { download } from "../files/download";
import { pickFiles } from "../files/pick";
import type { Trial } from "../preview/state";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";
import { setupFrom } from "./setup/suggestSetup";
import { changeSetup } from "./setup/useSetup";
import type { Sweep } from "./state";

/** A file that lists more runs than this is too large to be of use. */
const MOST_LISTED_RUNS = 10_000;

function scenarioName(): string {
  return fileNameOf(useEditor.getState().project.scenarioPath);
}

/** Applies a distribution to the open scenario, whichever scenario the file names. */
export async function openDistribution(): Promise<void> {
  const [file] = await pickFiles(".xosc");
  if (!file) return;
  const distribution = readDistribution(
    readOpenScenario(new Uint8Array(await file.arrayBuffer()), file.name),
    file.name,
  );
  const { parameters } = useEditor.getState().resolved.scenario;
  const unknown = variedNames(distribution).filter(
    (name) => !parameters.some((declared) => declared.name === name),
  );
  changeSetup(setupFrom(distribution));
  if (unknown.length > 0)
    notify("warning", `${file.name} varies ${listOf(unknown)}, which this scenario does not declare.`);
}

export function exportDistribution(distribution: Distribution): void {
  const isListed = isWrittenRunByRun(distribution);
  if (isListed && countRuns(distribution) > MOST_LISTED_RUNS) {
    return notify(
      "error",
      `A distribution file holds either a grid or random draws. Both together are written run by run, for at most ${formatCount(MOST_LISTED_RUNS)} runs.`,
    );
  }
  const date = new Date().toISOString().slice(0, 19);
  download(
    `${withoutExtension(scenarioName())}-variations.xosc`,
    writeXml(newDocument(distributionTag(distribution, scenarioName(), date))),
  );
  if (isListed)
    notify(
      "info",
      "A distribution file holds either a grid or random draws, so each run's values were written out.",
    );
  else if (distribution.random.length === 0 && distribution.runs > 1) {
    notify("info", `The file holds the grid only. Add --runs ${distribution.runs} when you sweep it.`);
  }
}

export function saveRows({ columns, rows }: Sweep): void {
  download(`${withoutExtension(scenarioName())}-runs.csv`, headerCsv(columns) + rowsCsv(rows));
}

/** Saves the previewed variation as a scenario of its own. Drawn profiles live in another file, so they need a zip. */
export function keepTrial({ label, overrides, seed }: Trial): void {
  const { project, network } = useEditor.getState();
  const concrete = concreteProject(project, network, overrides, seed);
  const name = `${withoutExtension(scenarioName())}-${/^run \d+/.exec(label)?.[0].replace(" ", "-") ?? "variation"}`;
  const isAlone = [...concrete.files].every(
    ([path, file]) => path === project.scenarioPath || file === project.files.get(path),
  );
  const saved = isAlone ? `${name}.xosc` : `${name}.zip`;
  download(saved, isAlone ? writeXml(scenarioDocument(concrete)) : zipFiles(bundleFiles(concrete)));
  notify("success", `Saved ${saved}, with the values of this run written in.`);
}
