import { setDiagnostics } from "@codemirror/lint";
import { type EditorState, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { documentAt, editFile } from "../../project/project";
import { InputError } from "../../xml/inputError";
import { edit } from "../store/edit";
import { select } from "../store/selection";
import { useEditor } from "../store/store";
import { draftField, follow, hasTyping, markBroken, showExactly, typedDocument } from "./draft";
import { compareWith, createEditorState } from "./editorState";
import { diagnosticsOf, errorOffset, showSelected } from "./marks";
import { noteUnfinished, unfinishedState } from "./unfinished";
import { elementRange, nodeAtCursor } from "./places";

const TYPING_PAUSE_MILLISECONDS = 350;

/** Shows one of the project's files in CodeMirror, and keeps the two in step. */
export class FileView {
  private readonly view: EditorView;
  private readonly path: string;
  private readonly generation = useEditor.getState().generation;
  private readonly onError: (error: InputError | undefined) => void;
  private readonly unsubscribe: () => void;
  /** A selection that starts here must not move the cursor in turn. */
  private isSelecting = false;
  private typingTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly finishTyping = (): void => this.applyTyping();

  constructor(parent: HTMLElement, path: string, state: EditorState, onError: FileView["onError"]) {
    this.path = path;
    this.onError = onError;
    this.view = new EditorView({ parent, state, dispatchTransactions: (all) => this.dispatch(all) });
    // The focus may leave in the middle of an update, as when the search panel opens.
    this.view.contentDOM.addEventListener("blur", () => queueMicrotask(() => this.applyTyping()));
    // Save and Export must see what was just typed.
    this.view.contentDOM.addEventListener("keydown", (event) => {
      if ((event.ctrlKey || event.metaKey) && !/^[zy]$|^Control|^Meta/i.test(event.key)) this.applyTyping();
    });
    // A reload does not wait for the pause.
    window.addEventListener("beforeunload", this.finishTyping, { capture: true });
    this.unsubscribe = useEditor.subscribe((now, before) => {
      if (now.generation !== this.generation) return;
      if (!now.dragging && (now.project !== before.project || before.dragging)) this.followProject();
      if (now.selection !== before.selection)
        this.markSelection({ reveal: !this.isSelecting && !this.view.hasFocus });
      if (now.problems !== before.problems) this.markProblems();
    });
    this.followProject();
    this.markSelection({ reveal: !hasTyping(state) });
    this.markProblems();
    onError(this.view.state.field(draftField).error);
  }

  static open(parent: HTMLElement, path: string, onError: FileView["onError"]): FileView | undefined {
    const file = documentAt(useEditor.getState().project, path);
    return (
      file && new FileView(parent, path, unfinishedState(path) ?? createEditorState(path, file), onError)
    );
  }

  showChanges(isShown: boolean): void {
    const original = documentAt(useEditor.getState().opened, this.path) ?? "nothing";
    this.view.dispatch({ effects: compareWith(isShown ? original : undefined) });
  }

  goToError(): void {
    const { error } = this.view.state.field(draftField);
    if (error)
      this.view.dispatch({
        selection: { anchor: errorOffset(this.view.state, error) },
        scrollIntoView: true,
      });
    this.view.focus();
  }

  discardTyping(): void {
    this.view.dispatch(showExactly(this.view.state, this.view.state.field(draftField).base));
    this.markProblems();
    this.view.focus();
  }

  close(): void {
    this.applyTyping();
    window.removeEventListener("beforeunload", this.finishTyping, { capture: true });
    this.unsubscribe();
    this.view.destroy();
  }

  private dispatch(transactions: readonly Transaction[]): void {
    const errorBefore = this.view.state.field(draftField).error;
    this.view.update(transactions);
    const { state } = this.view;
    noteUnfinished(this.path, state, this.generation);
    const { error } = state.field(draftField);
    if (error !== errorBefore) this.onError(error);

    if (transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote)))
      this.applyAfterPause();
    else if (transactions.some((each) => each.isUserEvent("select"))) this.selectAtCursor();
  }

  private applyAfterPause(): void {
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => this.applyTyping(), TYPING_PAUSE_MILLISECONDS);
  }

  private applyTyping(): void {
    if (this.typingTimer === undefined) return;
    clearTimeout(this.typingTimer);
    this.typingTimer = undefined;
    if (useEditor.getState().generation !== this.generation) return;
    try {
      const typed = typedDocument(this.view.state, this.path);
      this.view.dispatch(showExactly(this.view.state, typed));
      edit("typing", (project) => editFile(project, this.path, () => typed), { merge: `xml ${this.path}` });
      this.markSelection({ reveal: false });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.view.dispatch(markBroken(error));
    }
    this.markProblems();
  }

  private followProject(): void {
    const file = documentAt(useEditor.getState().project, this.path);
    if (!file || file === this.view.state.field(draftField).base) return;
    this.view.dispatch(follow(this.view.state, file));
    if (hasTyping(this.view.state)) this.applyAfterPause();
    this.markSelection({ reveal: false });
  }

  private selectAtCursor(): void {
    const node = nodeAtCursor(this.view.state);
    if (!node || node === useEditor.getState().selection.at(-1)) return;
    this.isSelecting = true;
    select(node);
    this.isSelecting = false;
  }

  private markSelection({ reveal }: { reveal: boolean }): void {
    const node = useEditor.getState().selection.at(-1);
    const range = node && elementRange(this.view.state, node);
    this.view.dispatch({ effects: showSelected.of(range) });
    if (!range || !reveal) return;
    const effects = EditorView.scrollIntoView(range.from, { y: "start", yMargin: 40, xMargin: 400 });
    this.view.dispatch({ selection: { anchor: range.from }, effects });
  }

  private markProblems(): void {
    const { state } = this.view;
    this.view.dispatch(setDiagnostics(state, diagnosticsOf(state, useEditor.getState().problems)));
  }
}
