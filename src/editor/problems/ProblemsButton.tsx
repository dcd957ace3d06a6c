import type { ReactElement } from "react";
import { showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { classes } from "../ui/classes";
import { summaryOf } from "./kinds";
import styles from "./problems.module.css";

export function ProblemsButton(): ReactElement {
  const summary = useEditor(({ isChecked, problems }) => (isChecked ? summaryOf(problems) : undefined));
  const tone = useEditor(({ problems }) => problems[0]?.severity ?? "success");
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
