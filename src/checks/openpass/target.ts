import { scenarioDocument } from "../../project/project";
import type { Finding, Severity } from "../../scenario/model/part";
import type { CatalogRole, ScenarioSources } from "../../scenario/read/sources";
import type { XmlDocument } from "../../xml/tree";
import { notCoveredBy } from "../findings";
import { isError, type Problem } from "../problem";
import type { CheckTarget, Subject } from "../target";
import { behaviourProblems } from "./behaviour/behaviour";
import { sparingDormant } from "./behaviour/dormant";
import { revealedProblems } from "./behaviour/revealed";
import { withStartPlaceFix } from "./behaviour/startPlace";
import { roadProblems } from "./road/roadProblems";
import { importProblems } from "./scenario/root";
import { configurationProblems } from "./setup/configuration";

import { findingFixes } from "./setup/findingFixes";
import { modelProblems } from "./setup/models";
import { otherScenarioProblems } from "./setup/otherScenario";

/** The rules for openPASS say the same where it reads the value, and it does not mind elsewhere. */
const READER_CODES = new Set([
  "undeclared-parameter",
  "invalid-expression",
  "unsupported-expression",
  "invalid-number",
  "decimal-comma",
  "invalid-value",
  "missing-attribute",
  "missing-element",
  "unknown-element",
  "catalog-missing",
  "catalog-entry-missing",
  "catalog-cycle",
  "assignment-undeclared",
  "constraint-violated",
]);

export const OPENPASS: CheckTarget = {
  runOptions: { motion: "driver", explain: true },
  checkScenario(subject) {
    const problems = [...sparingDormant(fileProblems(subject), subject), ...behaviourProblems(subject)];
    // What openPASS refuses it never runs, so a run's notes would only be echoes of that.
    return problems.some(isError) ? problems : [...problems, ...revealedProblems(subject)];
  },
  checkCatalog: (catalog) => modelProblems({ vehicles: catalog, pedestrians: catalog }),
};

function fileProblems(subject: Subject): Problem[] {
  const { sources, findings, missing } = subject.resolved;
  const refused = [
    ...importProblems(scenarioDocument(subject.project).root, catalogOf(sources, "TrajectoryCatalog")?.root),
    ...modelProblems({
      vehicles: catalogOf(sources, "VehicleCatalog"),
      pedestrians: catalogOf(sources, "PedestrianCatalog"),
    }),
    ...configurationProblems(sources),
    ...otherScenarioProblems(subject),
  ];
  const lacksCatalog = missing.some(({ role }) => role === "VehicleCatalog" || role === "PedestrianCatalog");
  const found = notCoveredBy(
    refused,
    findings.filter(({ code }) => !READER_CODES.has(code) && !(lacksCatalog && code === "model-unknown")),
  );
  return [
    ...refused.map((problem) => withStartPlaceFix(problem, subject)),
    ...found.map((finding) => ({
      ...finding,
      severity: severityOf(finding),
      fixes: findingFixes(finding, subject),
    })),
    ...roadProblems(subject),
  ];
}

/** A path in another spelling may work on Windows, but openPASS mostly runs on Linux. */
function severityOf({ code, severity }: Finding): Severity {
  return code === "file-found-elsewhere" ? "error" : severity;
}

function catalogOf({ catalogs }: ScenarioSources, role: CatalogRole): XmlDocument | undefined {
  return catalogs.find((catalog) => catalog.role === role)?.document;
}
