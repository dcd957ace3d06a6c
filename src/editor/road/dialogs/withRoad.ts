import type { Link } from "../../../project/files/links";
import { editScenario, type Project } from "../../../project/project";
import { relinkFile } from "../../../project/relink";
import { resolveProject } from "../../../project/resolve";
import { ensurePath } from "../../../scenario/edits/children";
import { setAttributes } from "../../../xml/edit";
import type { RoadFile } from "../loadRoad";

/** Puts the scenario on another road, also where it has named none so far. */
export function withRoad(project: Project, { path, bytes }: RoadFile): Project {
  const named = roadLinkOf(project) ? project : namingRoad(project, path);
  const link = roadLinkOf(named);
  return link ? relinkFile(named, link, path, bytes) : project;
}

function roadLinkOf(project: Project): Link | undefined {
  return resolveProject(project).links.find(({ role }) => role === "road");
}

function namingRoad(project: Project, filepath: string): Project {
  return editScenario(project, (scenario) => {
    const { document, node } = ensurePath(scenario, scenario.root.id, "RoadNetwork", "LogicFile");
    return setAttributes(document, node, { filepath });
  });
}
