import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

// Every colour is a design token, so one theme serves light and dark.

const tint = (token: string, percent: number): string =>
  `color-mix(in srgb, var(${token}) ${percent}%, transparent)`;

const CONTROL = {
  padding: "2px 8px",
  border: "1px solid var(--border-strong)",
  borderRadius: "var(--radius)",
  background: "var(--surface-raised)",
  color: "var(--text)",
  font: "12px var(--font)",
};

const theme = EditorView.theme({
  "&": { height: "100%", background: "var(--surface)", color: "var(--text)", fontSize: "12px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "1.55" },
  ".cm-content": { caretColor: "var(--text)", outline: "none" },
  ".cm-gutters": { border: "none", background: "var(--surface-sunken)", color: "var(--text-muted)" },
  ".cm-selectedElement": { background: tint("--accent", 9), boxShadow: "inset 2px 0 var(--accent)" },
  ".cm-foldPlaceholder": { ...CONTROL, padding: "0 4px" },
  "&.cm-focused .cm-matchingBracket": { background: tint("--accent", 18) },
  ".cm-searchMatch": { background: tint("--warning", 25) },
  ".cm-searchMatch-selected": { outline: "1px solid var(--warning)" },
  ".cm-panels": { background: "var(--surface-sunken)", color: "var(--text)", borderColor: "var(--border)" },
  ".cm-button, .cm-textfield": CONTROL,
  ".cm-panel.cm-search label": { display: "inline-flex", alignItems: "center", font: "12px var(--font)" },
  ".cm-panel.cm-search [name=close]": { padding: "2px 8px", color: "var(--text-muted)", fontSize: "16px" },
  ".cm-tooltip": {
    maxWidth: "460px",
    border: "none",
    borderRadius: "var(--radius)",
    overflow: "hidden",
    background: "var(--surface-raised)",
    boxShadow: "var(--shadow)",
    font: "13px/1.4 var(--font)",
  },
  ".cm-diagnostic": { padding: "8px 10px" },
  ".cm-diagnosticText": { display: "block" },
  ".cm-diagnosticAction": { ...CONTROL, margin: "6px 6px 0 0" },
  ".cm-lint-marker": { width: "0.85em", height: "0.85em", marginTop: "2px" },
  "&.cm-merge-b .cm-changedLine": { background: "var(--success-soft)" },
  "&.cm-merge-b .cm-changedText": { background: tint("--success", 22) },
  ".cm-deletedChunk": { background: "var(--error-soft)" },
  "&.cm-merge-b .cm-deletedChunk .cm-deletedText": { background: tint("--error", 20) },
  ".cm-collapsedLines:before, .cm-collapsedLines:after": { display: "none" },
  ".cm-collapsedLines": {
    background: "var(--surface-sunken)",
    color: "var(--text-muted)",
    fontFamily: "var(--font)",
  },
});

const highlighting = HighlightStyle.define([
  { tag: tags.tagName, color: "var(--accent-text)" },
  { tag: tags.attributeName, color: "var(--warning)" },
  { tag: tags.attributeValue, color: "var(--success)" },
  { tag: tags.character, color: "var(--parameter)" },
  {
    tag: [tags.angleBracket, tags.definitionOperator, tags.processingInstruction],
    color: "var(--text-muted)",
  },
  { tag: tags.comment, color: "var(--text-muted)", fontStyle: "italic" },
  { tag: tags.invalid, color: "var(--error)" },
]);

export const look = [theme, syntaxHighlighting(highlighting)];
