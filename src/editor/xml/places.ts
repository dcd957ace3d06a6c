import type { EditorState } from "@codemirror/state";
import { cacheRecent } from "../../support/cacheRecent";
import { findElement } from "../../xml/find";
import { elementAt, type Range, rangeOf } from "../../xml/sourceMap";
import type { NodeId, XmlDocument } from "../../xml/tree";
import { printXml } from "../../xml/write";
import { draftField, hasTyping } from "./draft";

// Offsets in the file and in the tab differ by the CR of each CRLF, and by what was typed since.

const carriageReturns = cacheRecent(1, (file: XmlDocument) =>
  Array.from(printXml(file).matchAll(/\r\n/g), ({ index }) => index),
);

/** The whole element in the tab's text. */
export function elementRange(state: EditorState, node: NodeId): Range | undefined {
  const range = rangeOf(state.field(draftField).base, node);
  return range && inTab(state, range);
}

/** The attribute where the element has it, else the element's opening tag. */
export function markRange(state: EditorState, node: NodeId, attribute?: string): Range | undefined {
  const { base } = state.field(draftField);
  const range = rangeOf(base, node, attribute);
  const element = findElement(base, node);
  return (
    range &&
    element &&
    inTab(state, { from: range.from, to: Math.min(range.to, range.from + element.openTag.length) })
  );
}

/** A cursor in a line's indentation, or at its end, means the tag on that line. */
export function nodeAtCursor(state: EditorState): NodeId | undefined {
  if (hasTyping(state)) return undefined;
  const { base } = state.field(draftField);
  const { head } = state.selection.main;
  const { from, text } = state.doc.lineAt(head);
  const offset = Math.max(
    from + Math.max(0, text.search(/\S/)),
    Math.min(head, from + text.trimEnd().length - 1),
  );
  const dropped = countWhile(carriageReturns(base), (position, index) => position - index < offset);
  return elementAt(base, offset + dropped)?.id;
}

function inTab(state: EditorState, { from, to }: Range): Range {
  const { base, typed } = state.field(draftField);
  const shift = (offset: number): number =>
    typed.mapPos(offset - countWhile(carriageReturns(base), (position) => position < offset));
  return { from: shift(from), to: shift(to) };
}

/** By bisection: `holds` must be true for a first part of the values, and false for the rest. */
function countWhile(values: readonly number[], holds: (value: number, index: number) => boolean): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(values[middle] ?? 0, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
