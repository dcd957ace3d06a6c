import { selfContained } from "../../project/bundle";
import { mendRoad } from "../../project/convert/road/mendRoad";
import { openPassProject } from "../../project/convert/toOpenPass";
import { standardProject, withEntriesInlined } from "../../project/convert/toStandard";
import { setFollower } from "../../project/profiles/edits";
import { editScenario, scenarioDocument, withFile, type Project } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import type { RoadNetwork } from "../../road/network";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import type { Preview } from "../../scenario/convert/preview";
import { Report } from "../../scenario/convert/report";
import { withStartEvents } from "../../scenario/convert/toOpenPass/startEvents";
import { withPlainValues } from "../../scenario/convert/toOpenPass/values";
import type { Destination, Source } from "../../scenario/convert/translation";
import { HALT } from "../../scenario/profiles/driver";
import { child } from "../../xml/tree";
import type { Run } from "../run";
import { simulate } from "../simulate";
import { alignEvents } from "./alignEvents";
import { bakeMotion } from "./bake";
import { differencesBetween } from "./differences";
import { pinGeometry } from "./pinGeometry";
import { pinTriggers, removedBetween } from "./pinTriggers";
import { previewOf } from "./previewOf";

export interface ConvertOptions {
  readonly to: Destination;
  /** The entities whose previewed motion becomes one trajectory each. */
  readonly bake?: "all" | readonly string[];
}

export interface ConvertedProject {
  /** A folder of its own, with `Scenario.xosc` at the top. */
  readonly project: Project;
  /** Its road, which for openPASS may be a mended one. */
  readonly network: RoadNetwork | undefined;
  readonly report: Report;
}

const SCENARIO_NAME = "Scenario.xosc";
/** In metres: motion that differs by less counts as the same. */
const SAME_MOTION = 0.1;

/** Rewrites the project, runs the result, and reports where its motion leaves the original's. */
export function convertProject(
  source: Project,
  network: RoadNetwork | undefined,
  { to, bake = [] }: ConvertOptions,
): ConvertedProject {
  const { scenario } = resolveProject(source);
  const original = simulate(scenario, network);
  const names = scenario.entities.map(({ name }) => name);
  const chosen = new Set(bake === "all" ? names : names.filter((name) => bake.includes(name)));
  const attempt = (baked: ReadonlySet<string>): ConvertedProject & { readonly straying: string[] } => {
    const report = new Report();
    const setting = { network, to, report };
    const result = withAcceptedRoad(rewrite(source, setting, baked), setting);
    const isMereCopy = to === scenario.target && baked.size === 0;
    return { ...result, straying: isMereCopy ? [] : reportDifferences(original, result, to, baked) };
  };

  const first = attempt(chosen);
  if (scenario.target !== "openpass" || to === "openpass" || first.straying.length === 0) return first;
  const second = attempt(new Set([...chosen, ...first.straying]));
  for (const { node, name } of scenario.entities.filter((entity) => first.straying.includes(entity.name))) {
    second.report.lost(node, `No standard actions move ${name} as openPASS does, so its motion was baked.`);
  }
  return second;
}

type Setting = Pick<Source, "network" | "to" | "report">;

function rewrite(source: Project, setting: Setting, baked: ReadonlySet<string>): Project {
  const { network, to, report } = setting;
  const from = resolveProject(source).scenario.target;
  let project = withEntriesInlined(
    selfContained(source, { scenarioName: SCENARIO_NAME }),
    to,
    baked.size > 0,
    report,
  );
  if (from === "standard" && to === "openpass")
    project = editScenario(project, (document) => withPlainValues(document, report));

  // Each stage keeps the ids of what it does not replace, so one run serves them all.
  const { scenario } = resolveProject(project);
  const run = simulate(scenario, network);
  let preview = previewOf(scenario, network, run);
  const current = (): Source => ({
    ...setting,
    preview,
    document: scenarioDocument(project),
    scenario: resolveProject(project).scenario,
  });
  if (baked.size > 0) {
    project = editScenario(project, () => bakeMotion(current(), baked));
    project = editScenario(project, () => pinTriggers(current(), () => true));
  }

  if (to !== "openpass") {
    if (from === "standard") project = editScenario(project, () => pinGeometry(current(), run));
    project = standardProject(project, current(), to);
    const isGone = removedBetween(scenario.storyboard, current().scenario.storyboard);
    project =
      from === "openpass"
        ? alignEvents(project, network, run, report)
        : editScenario(project, () => pinTriggers(current(), isGone));
  } else if (from === "standard") {
    const placed = project;
    project = editScenario(project, (document) => withStartEvents(document, current().scenario, report));
    if (project !== placed) preview = withPerformancesIn(project, network, preview);
    project = openPassProject(project, current(), baked);
  } else {
    const bakedEntities = scenario.entities.filter(({ name }) => baked.has(name));
    project = bakedEntities.reduce((edited, { node }) => setFollower(edited, node, HALT), project);
    if (bakedEntities[0])
      report.changed(
        bakedEntities[0].node,
        "Baked entities now have a trajectory follower that halts at the end.",
      );
  }
  const scenery = child(scenarioDocument(project).root, "RoadNetwork", "SceneGraphFile");
  if (scenery?.attributes.filepath)
    report.lost(
      scenery.id,
      `The 3D scenery ${scenery.attributes.filepath} is still named, but was not copied.`,
    );
  return selfContained(project);
}

function withAcceptedRoad(project: Project, { network, to, report }: Setting): ConvertedProject {
  const { scenario, road } = resolveProject(project);
  if (to !== "openpass" || !road || !scenario.road) return { project, network, report };
  const bytes = mendRoad(road, scenario.road.node, report);
  if (bytes === road.bytes) return { project, network, report };
  const mended = withFile(project, road.path, { kind: "bytes", bytes });
  return { project: mended, network: readRoadNetwork(bytes, road.path), report };
}

/** Init's actions are not logged, so those that became events are looked up in a run of their own. */
function withPerformancesIn(project: Project, network: RoadNetwork | undefined, preview: Preview): Preview {
  const { scenario } = resolveProject(project);
  return {
    ...preview,
    performancesOf: previewOf(scenario, network, simulate(scenario, network)).performancesOf,
  };
}

/** Returns the names of the entities that move differently. */
function reportDifferences(
  original: Run,
  { project, network, report }: ConvertedProject,
  to: Destination,
  baked: ReadonlySet<string>,
): string[] {
  const { scenario } = resolveProject(project);
  const run = simulate(scenario, network, {
    motion: "driver",
    step: original.step,
    until: original.duration + 1,
  });
  // From a collision on, openPASS moves the wrecks.
  const until = to === "openpass" ? original.collisions[0]?.time : undefined;
  const differences = differencesBetween(original, run, SAME_MOTION, until);
  for (const { entity, time, metres } of differences) {
    const node = scenario.entities.find(({ name }) => name === entity)?.node ?? scenario.node;
    const extent =
      metres === Infinity ? "and is not always present when it was" : `by up to ${metres.toFixed(1)} m`;
    const advice = baked.has(entity) ? "" : " Baking keeps its motion.";
    report.lost(
      node,
      `From ${time} s on, ${entity} moves differently than in the preview, ${extent}.${advice}`,
    );
  }
  if (Math.abs(run.duration - original.duration) > 2 * run.step && original.endedBy === "stopTrigger") {
    report.lost(scenario.storyboard.node, `The run no longer ends at ${original.duration} s.`);
  }
  return differences.map(({ entity }) => entity);
}
