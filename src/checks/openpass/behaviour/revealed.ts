import type { Problem } from "../../problem";
import { runProblems } from "../../runProblems";
import type { Subject } from "../../target";

export function revealedProblems(subject: Subject, known: readonly Problem[]): Problem[] {
  return known && runProblems(subject);
}
