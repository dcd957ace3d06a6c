import type { Diagnostic } from "@codemirror/lint";
import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type EditorView,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";
import type { Problem } from "../../checks/problem";
import type { InputError } from "../../xml/inputError";
import type { Range } from "../../xml/sourceMap";
import { applyFixes } from "../problems/fixing";
import { draftField } from "./draft";
import { markRange } from "./places";

export const showSelected = StateEffect.define<Range | undefined>();

const selectedRange = StateField.define<Range | undefined>({
  create: () => undefined,
  update(range, { changes, effects }) {
    for (const effect of effects) if (effect.is(showSelected)) return effect.value;
    return range && !changes.empty
      ? { from: changes.mapPos(range.from), to: changes.mapPos(range.to) }
      : range;
  },
});

const SELECTED_LINE = Decoration.line({ class: "cm-selectedElement" });

/** Tints the selected element's lines: only those in view, since a story may have thousands. */
const selectedLines = ViewPlugin.define(
  (view) => ({
    decorations: linesInView(view),
    update(update: ViewUpdate) {
      this.decorations = linesInView(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

export const selectionMarks = [selectedRange, selectedLines];

function linesInView({ state, visibleRanges }: EditorView): DecorationSet {
  const range = state.field(selectedRange);
  if (!range) return Decoration.none;
  const starts = new Set<number>();
  for (const { from, to } of visibleRanges) {
    const end = Math.min(to, range.to);
    for (let at = Math.max(from, range.from); at <= end; at = state.doc.lineAt(at).to + 1) {
      starts.add(state.doc.lineAt(at).from);
    }
  }
  return Decoration.set([...starts].map((start) => SELECTED_LINE.range(start)));
}

export function diagnosticsOf(state: EditorState, problems: readonly Problem[]): Diagnostic[] {
  const marks = problems.flatMap(({ node, attribute, severity, message, fixes }): Diagnostic[] => {
    const range = markRange(state, node, attribute);
    const actions = fixes.map((fix) => ({ name: fix.label, apply: () => applyFixes([fix]) }));
    return range ? [{ ...range, severity, message, actions }] : [];
  });
  const { error } = state.field(draftField);
  if (!error) return marks;
  const from = errorOffset(state, error);
  const to = Math.min(from + 1, state.doc.lineAt(from).to);
  return [{ from, to, severity: "error", message: error.reason }, ...marks];
}

export function errorOffset({ doc }: EditorState, { place }: InputError): number {
  const line = doc.line(Math.min(place.line ?? 1, doc.lines));
  return Math.min(line.from + (place.column ?? 1) - 1, line.to);
}
