import type { Project } from "../project/project";
import type { Resolved } from "../project/resolve";
import type { RoadNetwork } from "../road/network";
import type { Run, RunOptions } from "../sim/run";
import type { XmlDocument } from "../xml/tree";
import type { Problem } from "./problem";

export interface Subject {
  readonly project: Project;
  readonly resolved: Resolved;
  /** Without it, nothing is said about places on the road. */
  readonly network?: RoadNetwork;
  /** Why the road's file could not be read at all. */
  readonly roadError?: string;
  /** Made with the target's `runOptions`. Without it, nothing is said about what only running reveals. */
  readonly run?: Run;
}

/** What one simulator, or the standard, demands. */
export interface CheckTarget {
  /** The run that behaves most like the simulator. */
  readonly runOptions: RunOptions;
  checkScenario(subject: Subject): Problem[];
  /** A catalog on its own, without a scenario that uses it. */
  checkCatalog(catalog: XmlDocument): Problem[];
}
