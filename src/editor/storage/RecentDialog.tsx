import { Trash2 } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { directoryOf, fileNameOf } from "../../project/files/paths";
import { mayLeaveProject, switchTo } from "../files/replaceProject";
import { closeDialog, notifyError } from "../store/shell";
import { useEditor } from "../store/store";
import { EmptyState, Note } from "../ui/blocks";
import { Button, IconButton } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { storeNow } from "./autosave";
import { deleteRecord, listRecords } from "./database";
import type { StoredRecord } from "./format";
import styles from "./RecentDialog.module.css";
import { loadWork } from "./records";
import { rememberRecordId } from "./tabMemory";
import { warnOfStorage } from "./warning";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function RecentDialog(): ReactElement {
  const [records, setRecords] = useState<readonly StoredRecord[]>();
  const warning = useEditor((state) => state.storageWarning);
  useEffect(() => void storeNow().then(listRecords).then(setRecords, warnOfStorage), []);

  const remove = (record: StoredRecord): void =>
    void deleteRecord(record).then(storeNow).then(listRecords).then(setRecords, notifyError);

  return (
    <Dialog title="Recent scenarios" width={560}>
      {warning && <Note tone="warning">{warning}</Note>}
      {records?.length === 0 && (
        <EmptyState title="Nothing yet">
          Whatever you open or change is kept here, in this browser.
        </EmptyState>
      )}
      <ul className={styles.list}>
        {records?.map((record) => (
          <RecentRow key={record.id} record={record} onRemove={() => remove(record)} />
        ))}
      </ul>
    </Dialog>
  );
}

function RecentRow({ record, onRemove }: { record: StoredRecord; onRemove: () => void }): ReactElement {
  const [confirming, setConfirming] = useState(false);
  const isOpen = useEditor((state) => state.recordId === record.id);
  const path = record.project.scenarioPath;
  const facts = [
    WHEN.format(record.changedAt),
    record.edited && "edited",
    isOpen && "open now",
    directoryOf(path),
  ];
  return (
    <li>
      <button
        type="button"
        className={styles.entry}
        onClick={() => void reopen(record.id).catch(notifyError)}
      >
        <strong>{fileNameOf(path)}</strong>
        <span>{facts.filter(Boolean).join(" · ")}</span>
      </button>
      {confirming ? (
        <Button variant="danger" autoFocus onBlur={() => setConfirming(false)} onClick={onRemove}>
          Remove for good
        </Button>
      ) : (
        <IconButton
          icon={Trash2}
          label={`Remove ${fileNameOf(path)} from this browser`}
          disabled={isOpen}
          onClick={() => setConfirming(true)}
        />
      )}
    </li>
  );
}

async function reopen(id: string): Promise<void> {
  closeDialog();
  if (!(await mayLeaveProject())) return;
  const work = await loadWork(id);
  if (!work) throw new Error("That scenario has just been removed in another tab.");
  switchTo(work, true);
  rememberRecordId(id);
}
