import type { EditorState } from "@codemirror/state";
import { useEditor } from "../store/store";

// Broken XML is not part of the project, so it waits here while its file is not on show.

const unfinished = new Map<string, { readonly state: EditorState; readonly generation: number }>();

export function keepUnfinished(path: string, state: EditorState, generation: number): void {
  unfinished.set(path, { state, generation });
}

export function takeUnfinished(path: string): EditorState | undefined {
  const kept = unfinished.get(path);
  unfinished.delete(path);
  return kept?.generation === useEditor.getState().generation ? kept.state : undefined;
}

/** A file of the open project in which broken XML is waiting. */
export function unfinishedPath(): string | undefined {
  const { generation } = useEditor.getState();
  return [...unfinished].find(([, kept]) => kept.generation === generation)?.[0];
}
