import { fromOpenPass } from "../../scenario/convert/fromOpenPass/fromOpenPass";
import { inlineEntries } from "../../scenario/convert/inline";
import type { Report } from "../../scenario/convert/report";
import type { Destination, Source } from "../../scenario/convert/translation";
import { needsItsUser } from "../../scenario/convert/versions/migrations";
import { toVersion } from "../../scenario/convert/versions/toVersion";
import type { Version } from "../../scenario/model/part";
import type { XmlElement } from "../../xml/tree";
import { editFile, editScenario, type Project } from "../project";
import { resolveProject } from "../resolve";

/** Writes out the catalog entries that the destination cannot take from a catalog, and those that baking edits. */
export function withEntriesInlined(
  project: Project,
  to: Destination,
  isBaking: boolean,
  report: Report,
): Project {
  const { scenario, sources } = resolveProject(project);
  const isWanted = (entry: XmlElement): boolean => {
    if (scenario.target === "openpass") return to !== "openpass" && entry.name === "Trajectory";
    if (to === "openpass") return ["Maneuver", "Trajectory", "Route"].includes(entry.name);
    return needsItsUser(entry, to) || (isBaking && entry.name === "Maneuver");
  };
  return editScenario(project, (document) => inlineEntries(document, sources, isWanted, report));
}

/** `source` describes the project as it is now. */
export function standardProject(project: Project, source: Source, version: Version): Project {
  const { sources } = resolveProject(project);
  const standard =
    source.scenario.target === "openpass"
      ? editScenario(project, () => fromOpenPass(source, sources))
      : project;
  const paths = [standard.scenarioPath, ...resolveProject(standard).sources.catalogs.map(({ path }) => path)];
  return paths.reduce(
    (converted, path) => editFile(converted, path, (document) => toVersion(document, version, source.report)),
    standard,
  );
}
