import type { EditorState } from "@codemirror/state";
import { parseXml } from "../../xml/parse";
import { printXml } from "../../xml/write";
import { useEditor } from "../store/store";
import { draftField, hasTyping, typeInstead } from "./draft";
import { createEditorState } from "./editorState";

// Broken XML is not part of the project. Its text is kept in the store, which is saved in the browser,
// and its editor state here, with cursor and history, while its file is not on show.

const states = new Map<string, { readonly state: EditorState; readonly generation: number }>();

/** Call with each new state of a file's tab. */
export function noteUnfinished(path: string, state: EditorState, generation: number): void {
  const { unfinished, generation: current } = useEditor.getState();
  if (generation !== current) return;
  const before = states.get(path)?.state.field(draftField);
  if (hasTyping(state)) states.set(path, { state, generation });
  else states.delete(path);

  const { base, error } = state.field(draftField);
  const others = unfinished.filter((kept) => kept.path !== path);
  if (!hasTyping(state)) {
    if (others.length < unfinished.length) useEditor.setState({ unfinished: others });
  } else if (error && error !== before?.error) {
    useEditor.setState({
      unfinished: [...others, { path, base: printXml(base), text: state.doc.toString() }],
    });
  }
}

export function unfinishedState(path: string): EditorState | undefined {
  const { unfinished, generation } = useEditor.getState();
  const live = states.get(path);
  if (live?.generation === generation) return live.state;
  const stored = unfinished.find((kept) => kept.path === path);
  if (!stored) return undefined;
  const state = createEditorState(path, parseXml(stored.base, path));
  return state.update(typeInstead(state, stored.text)).state;
}
