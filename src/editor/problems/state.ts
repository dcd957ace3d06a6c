import type { Problem } from "../../checks/problem";
import type { NodeId } from "../../xml/tree";

export interface ProblemsState {
  /** Worst first. They may lag an edit behind. */
  readonly problems: readonly Problem[];
  /** The problems at or below each element, worst first. */
  readonly problemsByNode: ReadonlyMap<NodeId, readonly Problem[]>;
  /** False until the open project has been checked once. */
  readonly isChecked: boolean;
}

export const initialProblems: ProblemsState = { problems: [], problemsByNode: new Map(), isChecked: false };
