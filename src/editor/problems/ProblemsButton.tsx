import type { ReactElement } from "react";
import type { Problem } from "../../checks/problem";
import { describeCounts } from "../../checks/wording";
import { showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { classes } from "../ui/classes";
import styles from "./problems.module.css";

export function ProblemsButton(): ReactElement {
  const problems = useEditor((state) => state.problems);
  const summary = useEditor((state) => state.isChecked) ? summaryOf(problems) : undefined;
  const tone = isBlank(problems) ? "info" : (problems[0]?.severity ?? "success");
  return (
    <Button
      aria-label={`Problems: ${summary ?? "checking"}`}
      title="Show the problems"
      className={classes(styles.count, styles[tone])}
      onClick={() => showTab("problems")}
    >
      {summary && <ToneIcon tone={tone} />}
      {summary ?? "Checking…"}
    </Button>
  );
}

/** openPASS refuses a scenario without entities, but a new one is no cause for alarm. */
function isBlank(problems: readonly Problem[]): boolean {
  return (
    problems[0]?.code === "no-entities" && problems.slice(1).every(({ severity }) => severity === "info")
  );
}

/** Notes are counted only where there is nothing worse. */
function summaryOf(problems: readonly Problem[]): string {
  if (isBlank(problems)) return "Nothing to run yet";
  const serious = problems.filter(({ severity }) => severity !== "info");
  return describeCounts(serious.length > 0 ? serious : problems);
}
