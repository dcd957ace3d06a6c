import type { ReactElement } from "react";
import { useShallow } from "zustand/react/shallow";
import { bySeverity } from "../../checks/problem";
import type { NodeId } from "../../xml/tree";
import { showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { Note } from "../ui/blocks";
import { Button } from "../ui/Button";
import { FixButtons } from "./FixButtons";
import { problemKey } from "./kinds";
import styles from "./problems.module.css";

const MOST_SHOWN = 4;

/** The problems at or below one or more elements, with their fixes. Without any, it renders nothing. */
export function NodeProblems({ node }: { node: NodeId | readonly NodeId[] }): ReactElement | null {
  const nodes = typeof node === "number" ? [node] : node;
  const problems = useEditor(
    useShallow(({ problemsByNode }) =>
      [...new Set(nodes.flatMap((id) => problemsByNode.get(id) ?? []))].sort(bySeverity),
    ),
  );
  if (problems.length === 0) return null;
  return (
    <div role="group" aria-label="Problems here" className={styles.inline}>
      {problems.slice(0, MOST_SHOWN).map((problem) => (
        <Note
          key={problemKey(problem)}
          tone={problem.severity}
          actions={(problem.fixes.length > 0 || problem.bake) && <FixButtons problem={problem} />}
        >
          {problem.message}
        </Note>
      ))}
      {problems.length > MOST_SHOWN && (
        <Button variant="link" onClick={() => showTab("problems")}>
          {problems.length - MOST_SHOWN} more in Problems
        </Button>
      )}
    </div>
  );
}
