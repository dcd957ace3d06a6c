import type { ReactElement } from "react";
import type { Problem } from "../../checks/problem";
import { findNode } from "../../project/project";
import { lineOf } from "../../xml/sourceMap";
import type { NodeId } from "../../xml/tree";
import { select, subjectOf } from "../store/selection";
import { showTab } from "../store/shell";
import { type EditorState, useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { FixButtons } from "./FixButtons";
import styles from "./problems.module.css";

export function ProblemRow({ problem }: { problem: Problem }): ReactElement {
  const { node, severity, code, message } = problem;
  const isSelected = useEditor(({ selection }) => selection.at(-1) === node);
  // Names and lines are looked up when the list changes, not on each frame of a drag.
  useEditor(({ problems }) => problems);
  const state = useEditor.getState();
  const subject = subjectName(state, node);
  const showInXml = (): void => {
    select(node);
    showTab("xml");
  };
  return (
    <li className={styles.row} aria-current={isSelected || undefined}>
      <button
        type="button"
        data-problem={code}
        title={code}
        className={styles.message}
        onClick={() => select(node)}
      >
        <ToneIcon tone={severity} />
        <span>
          {subject && <strong>{subject}: </strong>}
          {message}
        </span>
      </button>
      <div className={styles.actions}>
        <FixButtons problem={problem} />
        <Button variant="quiet" className={styles.line} title="Show in the XML" onClick={showInXml}>
          {lineLabel(state, problem)}
        </Button>
      </div>
    </li>
  );
}

function subjectName(state: EditorState, node: NodeId): string | undefined {
  const { entity, event, path } = subjectOf(state, node);
  const named = path.findLast(({ attributes }) => attributes.name ?? attributes.Name)?.attributes;
  return event?.event.name ?? entity?.name ?? named?.name ?? named?.Name;
}

function lineLabel({ project }: EditorState, { node, attribute }: Problem): string {
  const found = findNode(project, node);
  const line = found && lineOf(found.document, node, attribute)?.line;
  if (!found) return "XML";
  return found.path === project.scenarioPath ? `line ${line}` : `${found.path.split("/").at(-1)}:${line}`;
}
