export { loadProject as open } from "./cli/support/load";
export type { Project } from "./project/project";
