import { GitCompareArrows } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { documentAt, findNode, type Project } from "../../project/project";
import type { InputError } from "../../xml/inputError";
import { type EditorState, useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { type Choice, Select } from "../ui/controls";
import { FileView } from "./fileView";
import styles from "./XmlPanel.module.css";

export function XmlPanel(): ReactElement {
  const { scenarioPath, files } = useEditor((state) => state.project);
  const generation = useEditor((state) => state.generation);
  const [chosen, choose] = useState(
    () => useEditor.getState().unfinished[0]?.path ?? selectedPath(useEditor.getState()),
  );
  const path = chosen !== undefined && files.get(chosen)?.kind === "xml" ? chosen : scenarioPath;
  const isUnchanged = useEditor(
    ({ project, opened }) => documentAt(project, path) === documentAt(opened, path),
  );
  const [showsChanges, setShowsChanges] = useState(false);
  const [error, setError] = useState<InputError>();
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<FileView>(undefined);

  useEffect(() => useEditor.subscribe(({ selection }) => selection, followSelection(choose)), []);

  useEffect(() => {
    const opened = host.current ? FileView.open(host.current, path, setError) : undefined;
    view.current = opened;
    return () => opened?.close();
  }, [path, generation]);

  useEffect(() => view.current?.showChanges(showsChanges), [path, generation, showsChanges]);

  return (
    <div className={styles.panel}>
      <div className={styles.bar}>
        <Select
          aria-label="File"
          className={styles.file}
          value={path}
          choices={choicesOf({ scenarioPath, files })}
          onChange={choose}
        />
        <span role="status" className={styles.status}>
          {showsChanges && isUnchanged && "No changes since the file was opened."}
        </span>
        <Button
          variant="quiet"
          icon={GitCompareArrows}
          aria-pressed={showsChanges}
          onClick={() => setShowsChanges(!showsChanges)}
        >
          Show changes
        </Button>
      </div>
      <div ref={host} className={styles.editor} />
      {error && (
        <div role="alert" className={styles.broken}>
          <ToneIcon tone="error" />
          <span>
            <strong>Not applied yet.</strong> Line {error.place.line ?? 1}: {error.reason}.
          </span>
          <Button onClick={() => view.current?.goToError()}>Go there</Button>
          <Button onClick={() => view.current?.discardTyping()}>Discard typing</Button>
        </div>
      )}
    </div>
  );
}

function selectedPath({ project, selection }: EditorState): string | undefined {
  const node = selection.at(-1);
  return node && findNode(project, node)?.path;
}

function followSelection(choose: (path: string) => void): () => void {
  return () => {
    const path = selectedPath(useEditor.getState());
    if (path !== undefined) choose(path);
  };
}

function choicesOf({ scenarioPath, files }: Project): Choice<string>[] {
  const others = [...files.keys()].filter((path) => path !== scenarioPath && files.get(path)?.kind === "xml");
  return [scenarioPath, ...others.sort()].map((value) => ({
    value,
    label: files.get(value)?.standIn ? `${value} (built in)` : value,
  }));
}
