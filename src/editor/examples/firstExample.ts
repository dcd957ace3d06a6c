import type { Project } from "../../project/project";

/** What a first visit shows. It is the menu's cut-in, built without the XML writer. */
export async function firstExample(): Promise<Project> {
  const { cutInProject } = await import("../../project/examples/cutInProject");
  return cutInProject();
}
