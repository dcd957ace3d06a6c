import { type ReactElement, useEffect } from "react";
import { fileNameOf } from "../../project/files/paths";
import { unsavedPaths } from "../files/unsaved";
import { type EditorState, useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import styles from "./SaveStatus.module.css";

const STATUSES = {
  builtIn: { text: "", title: undefined },
  saved: { text: "saved", title: "Your files hold all that you see." },
  storing: { text: "edited", title: "Being kept in this browser…" },
  stored: {
    text: "kept in this browser",
    title: "Your changes survive a reload. File, Save writes them to files.",
  },
};

function statusOf(state: EditorState): keyof typeof STATUSES {
  if (unsavedPaths(state).length === 0) return state.disk ? "saved" : "builtIn";
  return state.stored ? "stored" : "storing";
}

export function SaveStatus(): ReactElement {
  const path = useEditor((state) => state.project.scenarioPath);
  const warning = useEditor((state) => state.storageWarning);
  const { text, title } = STATUSES[useEditor(statusOf)];
  useEffect(() => {
    document.title = `${fileNameOf(path)} – Lanecraft`;
  }, [path]);

  return (
    <div className={styles.status}>
      <strong title={path}>{fileNameOf(path)}</strong>
      <span data-testid="save-status" title={warning ?? title} className={warning && styles.warning}>
        {warning && <ToneIcon tone="warning" />}
        {warning ? "not kept: save to a file" : text}
      </span>
    </div>
  );
}
