import { readScenario } from "../../src/scenario/read/readScenario";
import { openProject } from "../../src/project/open";
import { scenarioDocument } from "../../src/project/project";
import { resolveProject } from "../../src/project/resolve";
import { setAttributes } from "../../src/xml/edit";
import { copyElement, descendants, type XmlDocument } from "../../src/xml/tree";
import { crowdedScenario } from "./crowdedScenario";
import { type Bench, percentile } from "./harness";

export const bench: Bench = function* () {
  const files = crowdedScenario(200, 10);
  const project = openProject(new Map(files.map(({ name, buffer }) => [name, buffer])), files[0]?.name ?? "");
  const [document, { sources }] = [scenarioDocument(project), resolveProject(project)];
  const medianFor = (documents: readonly XmlDocument[]): number =>
    percentile(
      documents.map((edited) => {
        const start = performance.now();
        readScenario(edited, sources);
        return performance.now() - start;
      }),
      0.5,
    );

  const copies = Array.from({ length: 5 }, () => ({ ...document, root: copyElement(document.root) }));
  yield { name: "Reading 200 entities and 2,000 events", value: medianFor(copies), unit: "ms" };
  const edits = descendants(document.root, "SimulationTimeCondition")
    .slice(0, 25)
    .map(({ id }) => setAttributes(document, id, { value: 7 }));
  yield { name: "  again after one edit", value: medianFor(edits), unit: "ms", budget: 5 };
};
