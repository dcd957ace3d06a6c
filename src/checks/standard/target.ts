import { findNode, scenarioDocument } from "../../project/project";
import type { Finding } from "../../scenario/model/part";
import { catalogNameOf, entriesOf } from "../../scenario/read/catalogs";
import { pathTo } from "../../xml/find";
import type { NodeId } from "../../xml/tree";
import { fileFixes, notCoveredBy } from "../findings";
import { setFix } from "../fixes";
import { mapProblems } from "../mapProblems";
import { type Fix, isError, type Problem } from "../problem";
import { runProblems } from "../runProblems";
import { likelyMeant } from "../suggest";
import type { CheckTarget, Subject } from "../target";
import { referenceProblems } from "./references";
import { schemaProblems } from "./schemaProblems";
import { placeProblems, stagingProblems } from "./staging";
import { type StoryParts, storyPartsOf } from "./storyParts";

export const STANDARD: CheckTarget = {
  runOptions: { explain: true },
  checkScenario(subject) {
    const { project, resolved, network } = subject;
    const { scenario } = resolved;
    const parts = storyPartsOf(scenario.storyboard);
    const unreadable = readingProblems(subject, parts);
    const meant = [
      ...referenceProblems(project, scenario, parts),
      ...stagingProblems(scenario, parts),
      ...(network ? placeProblems(scenario, parts, network) : []),
    ];
    // A map's fault costs a road at most, which the positions on it then report.
    const faults =
      network?.problems.map(
        (fault) => ({ ...fault, severity: fault.severity === "error" ? "warning" : "info" }) as const,
      ) ?? [];
    const problems = [...unreadable, ...notCoveredBy(unreadable, meant), ...mapProblems(resolved, faults)];
    return problems.some(isError) ? problems : [...problems, ...notCoveredBy(problems, runProblems(subject))];
  },
  checkCatalog: schemaProblems,
};

function readingProblems(subject: Subject, parts: StoryParts): Problem[] {
  const invalid = [
    ...schemaProblems(scenarioDocument(subject.project)),
    ...usedEntryProblems(subject, parts),
  ];
  // The reader names the parent of what is missing or misspelt, where the schema names the culprit.
  const parents = new Set(
    invalid.filter(({ code }) => code === "element-unknown").map(({ node }) => pathIn(subject, node).at(-2)),
  );
  const found = notCoveredBy(invalid.filter(isError), subject.resolved.findings).filter(
    ({ node, code }) => code !== "missing-element" || !parents.has(node),
  );
  return [
    ...notCoveredBy(found.filter(isError), invalid),
    ...found.map((finding) => ({ ...finding, fixes: findingFixes(finding, subject) })),
  ];
}

/** A fault in a catalog matters only to scenarios that use the entry. */
function usedEntryProblems(subject: Subject, { elements }: StoryParts): Problem[] {
  const { scenario, sources } = subject.resolved;
  const used = new Set([
    ...scenario.entities.map(({ model }) => model.node),
    ...elements.map(({ node }) => node),
  ]);
  return sources.catalogs
    .filter((catalog) => entriesOf(catalog).some(({ id }) => used.has(id)))
    .flatMap((catalog) => schemaProblems(catalog.document))
    .filter(
      ({ node, code }) => code !== "parameter-undeclared" && pathIn(subject, node).some((id) => used.has(id)),
    );
}

function pathIn({ project }: Subject, node: NodeId): NodeId[] {
  const found = findNode(project, node);
  return found ? pathTo(found.document, node).map(({ id }) => id) : [];
}

function findingFixes(finding: Finding, { project, resolved }: Subject): Fix[] {
  const { node, code, attribute } = finding;
  if (!attribute || !["catalog-missing", "catalog-entry-missing"].includes(code)) return fileFixes(finding);
  const written = findNode(project, node)?.element.attributes[attribute] ?? "";
  const { catalogs } = resolved.sources;
  const names =
    code === "catalog-missing"
      ? catalogs.map(catalogNameOf)
      : catalogs.flatMap(entriesOf).flatMap(({ attributes }) => attributes.name ?? []);
  const meant = likelyMeant(
    written,
    names.filter((name) => name !== written),
  );
  return meant === undefined ? [] : [setFix(`Use ${meant}`, node, { [attribute]: meant })];
}
