import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { setAttributes } from "../../xml/edit";
import { InputError } from "../../xml/inputError";
import { parseXml, readXml } from "../../xml/parse";
import { child } from "../../xml/tree";
import { printXml, writeXml } from "../../xml/write";
import { follow, hasTyping, showExactly, startDraft, typedDocument } from "./draft";
import { markRange, nodeAtCursor } from "./places";

const MIXED = '<a>\r\n  <b x="1"/>\n  <c y="2"/>\r\n  <d/>\r</a>\r\n';

function open(file) {
  const { doc, extension } = startDraft(file);
  return EditorState.create({ doc, extensions: extension });
}

function type(state, old, insert) {
  const from = state.doc.toString().indexOf(old);
  return state.update({ changes: { from, to: from + old.length, insert } }).state;
}

test("each line keeps its own end, and a new line ends like the one it was typed in", () => {
  let state = type(open(parseXml(MIXED, "f")), '"1"', '"7"');
  state = type(state, '"2"/>', '"2"/>\n  <e/>');
  state = type(state, "  <d/>\n", "");
  expect(printXml(typedDocument(state, "f"))).toBe('<a>\r\n  <b x="7"/>\n  <c y="2"/>\r\n  <e/>\r\n</a>\r\n');
});

test("the encoding stays, unless the declaration is changed", () => {
  const latin = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a n="ä"/>', "latin1");
  const state = type(open(readXml(latin, "f")), "ä", "ö");
  expect(Buffer.from(writeXml(typedDocument(state, "f"))).toString("latin1")).toContain('n="ö"');
  expect(Buffer.from(writeXml(typedDocument(type(state, "ISO-8859-1", "UTF-8"), "f"))).toString()).toContain(
    'n="ö"',
  );
});

test("broken typing survives an edit made elsewhere, and both end up in the file", () => {
  const file = parseXml(MIXED, "f");
  let state = type(open(file), "<d/>", "<d><e");
  expect(() => typedDocument(state, "f")).toThrow(InputError);

  state = state.update(follow(state, setAttributes(file, child(file.root, "b").id, { x: 12345 }))).state;
  expect(hasTyping(state)).toBe(true);
  state = type(state, "<e", "<e/></d>");
  expect(printXml(typedDocument(state, "f"))).toBe(
    MIXED.replace('"1"', '"12345"').replace("<d/>", "<d><e/></d>"),
  );
});

test("discarding the typing shows the file again", () => {
  const file = parseXml(MIXED, "f");
  const broken = type(open(file), '/>\n  <c y="2"/>', "");
  const state = broken.update(showExactly(broken, file)).state;
  expect(hasTyping(state)).toBe(false);
  expect(typedDocument(state, "f")).toBe(file);
});

test("marks and the cursor allow for CRLF and for typing", () => {
  const file = parseXml(MIXED, "f");
  const c = child(file.root, "c").id;
  const state = open(file);
  const marked = (shown) => shown.sliceDoc(markRange(shown, c, "y").from, markRange(shown, c, "y").to);
  expect([marked(state), marked(type(state, "<b", "<<<b"))]).toEqual(['y="2"', 'y="2"']);

  const { from, to } = state.doc.line(3);
  for (const anchor of [from, from + 4, to])
    expect(nodeAtCursor(state.update({ selection: { anchor } }).state)).toBe(c);
});
