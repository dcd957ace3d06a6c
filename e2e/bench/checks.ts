import { withFixes } from "../../src/checks/applyFixes";
import { checkProject } from "../../src/checks/check";
import { openProject } from "../../src/project/open";
import { editScenario, type Project, scenarioDocument } from "../../src/project/project";
import { resolveProject } from "../../src/project/resolve";
import type { TargetName } from "../../src/scenario/model/part";
import { mapElements, setAttributes, withAttributes } from "../../src/xml/edit";
import { descendants } from "../../src/xml/tree";
import { crowdedScenario } from "./crowdedScenario";
import { type Bench, type Figure, percentile } from "./harness";

const EDITS = 15;

export const bench: Bench = function* () {
  const files = crowdedScenario(200, 10);
  const project = openProject(new Map(files.map(({ name, buffer }) => [name, buffer])), files[0]?.name ?? "");
  yield* checking(project, "openpass");
  yield* checking(project, "standard");
  yield fixingAll(project);
};

function* checking(project: Project, target: TargetName): Generator<Figure> {
  const millisecondsFor = (checked: Project): number => {
    const resolved = resolveProject(checked, undefined, target);
    const start = performance.now();
    checkProject({ project: checked, resolved, target });
    return performance.now() - start;
  };
  yield {
    name: `First check of 200 entities and 2,000 events, ${target}`,
    value: millisecondsFor(project),
    unit: "ms",
  };
  const times = descendants(scenarioDocument(project).root, "SimulationTimeCondition")
    .slice(0, EDITS)
    .map(({ id }) => millisecondsFor(editScenario(project, (xml) => setAttributes(xml, id, { value: 7 }))));
  yield { name: "  again after one edit", value: percentile(times, 0.5), unit: "ms", budget: 30 };
}

function fixingAll(sound: Project): Figure {
  const project = editScenario(sound, (xml) =>
    mapElements(xml, (element) =>
      element.name === "Event" ? withAttributes(element, { priority: undefined }) : element,
    ),
  );
  const fixes = checkProject({ project, resolved: resolveProject(project) })
    .filter(({ attribute }) => attribute === "priority")
    .flatMap((problem) => problem.fixes);
  const start = performance.now();
  withFixes(project, fixes);
  return { name: `Fixing ${fixes.length} problems at once`, value: performance.now() - start, unit: "ms" };
}
