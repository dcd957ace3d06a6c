import type { EditorState } from "@codemirror/state";
import { useEditor } from "../store/store";

// Broken XML is not part of the project, so it waits here while its file is not on show.

const unfinished = new Map<string, { readonly state: EditorState; readonly generation: number }>();

/** `state` is that of the file's tab while it holds typing that the project lacks, and else undefined. */
export function noteUnfinished(path: string, state: EditorState | undefined, generation: number): void {
  unfinished.delete(path);
  if (!state) return;
  unfinished.set(path, { state, generation });
  window.addEventListener("beforeunload", askBeforeLeaving);
}

export function unfinishedState(path: string): EditorState | undefined {
  const kept = unfinished.get(path);
  return kept?.generation === useEditor.getState().generation ? kept.state : undefined;
}

/** A file of the open project in which broken XML is waiting. */
export function unfinishedPath(): string | undefined {
  const { generation } = useEditor.getState();
  return [...unfinished].find(([, kept]) => kept.generation === generation)?.[0];
}

/** No autosave holds broken XML, so the page asks before it closes on some. */
function askBeforeLeaving(event: Event): void {
  if (unfinishedPath() !== undefined) event.preventDefault();
}
