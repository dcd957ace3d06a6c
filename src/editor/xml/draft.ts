import { diff } from "@codemirror/merge";
import {
  ChangeSet,
  type EditorState,
  StateEffect,
  StateField,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import { decode } from "../../xml/encoding";
import type { InputError } from "../../xml/inputError";
import { reparse } from "../../xml/reparse";
import type { XmlDocument } from "../../xml/tree";
import { printXml } from "../../xml/write";
import { changedLineEnds, type LineEnds, lineEndsOf, withLineEnds, withPlainLineEnds } from "./lineEnds";

/** How the tab's text relates to the project's file. */
export interface Draft {
  readonly base: XmlDocument;
  /** What was typed since `base`, and is not yet part of the project. */
  readonly typed: ChangeSet;
  readonly lineEnds: LineEnds;
  /** Why the typing could not be taken over. */
  readonly error?: InputError;
}

const DIFF_LIMITS = { scanLimit: 2000, timeout: 50 };
const DECLARED_ENCODING = /<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;

const patchDraft = StateEffect.define<Partial<Draft>>();

export const draftField = StateField.define<Draft>({
  create() {
    throw new Error("A draft starts from a file: use startDraft");
  },
  update(draft, { changes, effects, startState }) {
    const patch = effects.find((effect) => effect.is(patchDraft))?.value as Partial<Draft> | undefined;
    if (changes.empty) return patch ? { ...draft, ...patch } : draft;
    const lineEnds = changedLineEnds(draft.lineEnds, startState.doc, changes);
    return { ...draft, typed: draft.typed.compose(changes), lineEnds, ...patch };
  },
});

/** The text and the extension from which an editor state for this file is made. */
export function startDraft(base: XmlDocument): {
  doc: string;
  extension: ReturnType<typeof draftField.init>;
} {
  const source = printXml(base);
  const doc = withPlainLineEnds(source);
  return {
    doc,
    extension: draftField.init(() => ({
      base,
      typed: ChangeSet.empty(doc.length),
      lineEnds: lineEndsOf(source),
    })),
  };
}

export function hasTyping(state: EditorState): boolean {
  return !state.field(draftField).typed.empty;
}

/** The file as typed. Throws `InputError` where it is not well-formed. */
export function typedDocument(state: EditorState, path: string): XmlDocument {
  const { base, lineEnds } = state.field(draftField);
  const typed = reparse(base, withLineEnds(state.doc, lineEnds), path);
  if (DECLARED_ENCODING.exec(typed.prolog)?.[1] === DECLARED_ENCODING.exec(base.prolog)?.[1]) return typed;
  // The bytes must stay what the declaration says they are.
  return { ...typed, encoding: decode(new TextEncoder().encode(typed.prolog), path).encoding };
}

export function markBroken(error: InputError): TransactionSpec {
  return { effects: patchDraft.of({ error }) };
}

/** Shows `file` as it is, dropping whatever was typed and is not in it. */
export function showExactly(state: EditorState, file: XmlDocument): TransactionSpec {
  const source = printXml(file);
  const changes = changesBetween(state.doc.toString(), withPlainLineEnds(source));
  const typed = ChangeSet.empty(changes.newLength);
  return fromOutside(changes, { base: file, typed, lineEnds: lineEndsOf(source), error: undefined });
}

/** As if the user had turned the tab's text into `text`. */
export function typeInstead(state: EditorState, text: string): TransactionSpec {
  return { changes: changesBetween(state.doc.toString(), text) };
}

/** Takes in an edit that was made elsewhere, and keeps the typing on top of it. */
export function follow(state: EditorState, file: XmlDocument): TransactionSpec {
  if (!hasTyping(state)) return showExactly(state, file);
  const { base, typed } = state.field(draftField);
  const outside = changesBetween(withPlainLineEnds(printXml(base)), withPlainLineEnds(printXml(file)));
  return fromOutside(outside.map(typed), { base: file, typed: typed.map(outside, true) });
}

function fromOutside(changes: ChangeSet, patch: Partial<Draft>): TransactionSpec {
  const annotations = [Transaction.addToHistory.of(false), Transaction.remote.of(true)];
  return { changes, effects: patchDraft.of(patch), annotations, filter: false };
}

function changesBetween(before: string, after: string): ChangeSet {
  const pieces = before === after ? [] : diff(before, after, DIFF_LIMITS);
  const changes = pieces.map(({ fromA, toA, fromB, toB }) => ({
    from: fromA,
    to: toA,
    insert: after.slice(fromB, toB),
  }));
  return ChangeSet.of(changes, before.length);
}
