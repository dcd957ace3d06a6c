import { defaultKeymap, history, redo as redoTyping, undo as undoTyping } from "@codemirror/commands";
import { xml } from "@codemirror/lang-xml";
import { bracketMatching, foldGutter, foldKeymap, indentOnInput, indentUnit } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { unifiedMergeView } from "@codemirror/merge";
import { search, searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type StateEffect } from "@codemirror/state";
import { type Command, EditorView, keymap, lineNumbers, tooltips } from "@codemirror/view";
import type { XmlDocument } from "../../xml/tree";
import { printXml } from "../../xml/write";
import { redo, undo } from "../store/edit";
import { draftField, hasTyping, startDraft } from "./draft";
import { withPlainLineEnds } from "./lineEnds";
import { look } from "./look";
import { selectionMarks } from "./marks";

const comparison = new Compartment();

export function createEditorState(path: string, file: XmlDocument): EditorState {
  const { doc, extension } = startDraft(file);
  return EditorState.create({
    doc,
    extensions: [
      extension,
      xml(),
      look,
      lineNumbers(),
      lintGutter(),
      foldGutter(),
      bracketMatching(),
      indentOnInput(),
      indentUnit.of(/\n( +|\t+)</.exec(doc)?.[1] ?? "  "),
      history(),
      search({ top: true }),
      tooltips({ position: "fixed", parent: document.body }),
      selectionMarks,
      comparison.of([]),
      EditorView.contentAttributes.of({ "aria-label": `XML of ${path.split("/").at(-1)}`, tabindex: "0" }),
      keymap.of([
        { key: "Mod-z", run: travel(undoTyping, undo) },
        { key: "Mod-Shift-z", run: travel(redoTyping, redo) },
        { key: "Mod-y", run: travel(redoTyping, redo) },
        ...defaultKeymap,
        ...searchKeymap,
        ...foldKeymap,
        ...lintKeymap,
      ]),
    ],
  });
}

/** Marks the differences from `original`, or with `undefined` stops doing so. */
export function compareWith(original: XmlDocument | "nothing" | undefined): StateEffect<unknown> {
  if (!original) return comparison.reconfigure([]);
  return comparison.reconfigure(
    unifiedMergeView({
      original: original === "nothing" ? "" : withPlainLineEnds(printXml(original)),
      mergeControls: false,
      collapseUnchanged: { margin: 2 },
      diffConfig: { scanLimit: 20_000, timeout: 300 },
    }),
  );
}

/** The project has one history. Only typing that it has not taken over is undone in the tab. */
function travel(inTab: Command, inProject: () => void): Command {
  return (view) => {
    if (hasTyping(view.state) || view.state.field(draftField).error) inTab(view);
    else inProject();
    return true;
  };
}
