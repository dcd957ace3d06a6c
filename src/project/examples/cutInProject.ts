import { builtInDocument } from "../builtIn/builtInDocument";
import { projectFromPlan } from "../plan";
import type { Project } from "../project";
import { cutIn } from "./cutIn";
import { EXAMPLE_DATE } from "./example";
// The road templates load xmlbuilder2, so this road is kept as a file. A test holds it to its template.
import bend from "./Bend.xodr?raw";

export function cutInProject(): Project {
  const road = { path: "Bend.xodr", bytes: new TextEncoder().encode(bend) };
  return projectFromPlan({ ...cutIn(), name: "Cut-in", date: EXAMPLE_DATE, road }, builtInDocument);
}
