import { select, selectedSubject } from "../../store/selection";
import { useEditor } from "../../store/store";
import type { Handle } from "../handles/handle";
import { applyDraft } from "../placing/applyDraft";

/** The selection moves to the event or entity, so that the other handles stay. */
export function removeHandle({ name, remove }: Handle): void {
  const subject = selectedSubject(useEditor.getState());
  const owner = subject?.event?.event.node ?? subject?.entity?.node;
  if (owner) select(owner);
  if (remove) applyDraft(`delete ${name}`, remove);
}
