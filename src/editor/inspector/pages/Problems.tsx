import type { ReactElement } from "react";
import type { NodeId } from "../../../xml/tree";
import { NodeProblems } from "../../problems/NodeProblems";
import styles from "./pages.module.css";

/** The problems at or below these elements. */
export function Problems({ node }: { node: NodeId | readonly NodeId[] }): ReactElement {
  return (
    <div className={styles.problems}>
      <NodeProblems node={node} />
    </div>
  );
}
