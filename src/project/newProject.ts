import { newDocument } from "../xml/build";
import { projectFromPlan, type ScenarioPlan } from "./plan";
import type { Project } from "./project";

const END_TIME = 15;

/** An empty scenario on a road. For openPASS, it comes with its catalogs, profiles and configuration. */
export function newProject(choice: Pick<ScenarioPlan, "name" | "dialect" | "road">): Project {
  const date = new Date().toISOString().slice(0, "YYYY-MM-DDThh:mm:ss".length);
  return projectFromPlan(
    { ...choice, description: choice.name, date, actors: [], endTime: END_TIME },
    newDocument,
  );
}
