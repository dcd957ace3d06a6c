import { type ReactElement, useEffect, useRef, useState } from "react";
import { editFileOf, findNode } from "../../project/project";
import { nameObjection, rename } from "../../scenario/edits/rename";
import type { NodeId } from "../../xml/tree";
import { edit } from "../store/edit";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";
import { Input } from "../ui/controls";
import styles from "./ScenarioTree.module.css";

/** Renames a part in its line. `onClose` is called where the user ends that with a key. */
export function NameInput({ node, onClose }: { node: NodeId; onClose: () => void }): ReactElement {
  const found = findNode(
    useEditor((state) => state.project),
    node,
  );
  const [name, setName] = useState(found?.element.attributes.name ?? "");
  const objection = found && nameObjection(found.document, node, name.trim());
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // A menu that is still closing would take the focus back.
    const frame = requestAnimationFrame(() => input.current?.select());
    return () => cancelAnimationFrame(frame);
  }, []);

  const finish = (keep: boolean): void => {
    if (useEditor.getState().renaming !== node) return;
    useEditor.setState({ renaming: undefined });
    if (keep && objection) notify("warning", `Not renamed. ${objection}`);
    else if (keep)
      edit(`rename to ${name.trim()}`, (project) =>
        editFileOf(project, node, (document) => rename(document, node, name.trim())),
      );
  };
  return (
    <span className={styles.naming}>
      <Input
        ref={input}
        aria-label="New name"
        aria-invalid={objection !== undefined}
        value={name}
        onChange={(event) => setName(event.target.value)}
        onBlur={() => finish(true)}
        onKeyDown={(event) => {
          event.stopPropagation();
          if (event.key !== "Escape" && (event.key !== "Enter" || objection)) return;
          finish(event.key === "Enter");
          onClose();
        }}
      />
      {objection && <span role="alert">{objection}</span>}
    </span>
  );
}
