import type { Problem } from "../../checks/problem";

export interface ProblemsState {
  readonly problems: readonly Problem[];
}

export const initialProblems: ProblemsState = { problems: [] };
