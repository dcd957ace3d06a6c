import { directoryOf, joinPath, relativePath } from "../../../project/files/paths";
import { pathOfRole } from "../../../project/resolve";
import { textAt } from "../../../scenario/profiles/profileCatalog";
import { child } from "../../../xml/tree";
import { setTextFix } from "../../fixes";
import { info, type Problem } from "../../problem";
import type { Subject } from "../../target";

/** Several scenarios may share a folder, so this is no fault; but openPASS would not run the one being checked. */
export function otherScenarioProblems({ project, resolved }: Subject): Problem[] {
  const config = pathOfRole(resolved, "simulationConfig");
  const choice = child(resolved.sources.simulationConfig?.root, "Scenario", "OpenScenarioFile");
  if (!config || !choice || project.files.get(config)?.standIn) return [];
  const folder = directoryOf(config);
  if (joinPath(folder, textAt(choice)) === project.scenarioPath) return [];
  const own = relativePath(folder, project.scenarioPath);
  const message = `The configuration makes openPASS run "${textAt(choice)}", not ${own}. A zip export names the right file.`;
  return [
    info(choice.id, "other-scenario", message, { fixes: [setTextFix("Run this scenario", choice.id, own)] }),
  ];
}
