import { type ReactElement, useEffect } from "react";
import { describeRole } from "../../project/files/linkFindings";
import { closeDialog } from "../store/shell";
import { useEditor } from "../store/store";
import { Note } from "../ui/blocks";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { chooseMissingFile } from "./supply";

export function MissingFilesDialog(): ReactElement {
  const missing = useEditor((state) => state.resolved.missing);
  useEffect(() => {
    if (missing.length === 0) closeDialog();
  }, [missing]);

  return (
    <Dialog
      title="The scenario needs more files"
      footer={<Button onClick={closeDialog}>Go on without</Button>}
    >
      <p>
        Choose them or drop them here. You can edit meanwhile. Next time, open the whole folder, and they are
        found for you.
      </p>
      {missing.map((file) => (
        <Note
          key={`${file.node} ${file.role}`}
          tone="warning"
          actions={
            <Button onClick={() => void chooseMissingFile(file)}>
              Choose the {describeRole(file.role)}…
            </Button>
          }
        >
          {file.path}
        </Note>
      ))}
    </Dialog>
  );
}
