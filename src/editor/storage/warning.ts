import { messageOf } from "../../xml/inputError";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";

export function warnOfStorage(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  const cause = isFull ? "its storage is full" : `its storage is not available (${messageOf(error)})`;
  const advice = isFull
    ? "Save to a file, or remove old scenarios under File, Open recent."
    : "Save to a file before you leave.";
  const storageWarning = `The browser cannot keep your work: ${cause}. ${advice}`;
  if (!useEditor.getState().storageWarning) notify("warning", storageWarning);
  useEditor.setState({ storageWarning });
}
