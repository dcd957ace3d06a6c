import type { ChangeSet, Text } from "@codemirror/state";

// CodeMirror holds lines without their ends, so each line's own end is kept beside it.

export type LineEnds = readonly string[];

const LINE_END = /\r\n?|\n/g;

export function lineEndsOf(source: string): LineEnds {
  return source.match(LINE_END) ?? [];
}

/** The text as CodeMirror holds it. */
export function withPlainLineEnds(source: string): string {
  return source.replace(/\r\n?/g, "\n");
}

/** New lines end like the line in which they were typed. */
export function changedLineEnds(ends: LineEnds, before: Text, changes: ChangeSet): LineEnds {
  const pieces: LineEnds[] = [];
  let kept = 0;
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    const first = before.lineAt(from).number - 1;
    const end = ends[first] ?? ends.at(-1) ?? "\n";
    pieces.push(ends.slice(kept, first), Array<string>(inserted.lines - 1).fill(end));
    kept = before.lineAt(to).number - 1;
  });
  return ends.slice(0, 0).concat(...pieces, ends.slice(kept));
}

export function withLineEnds(text: Text, ends: LineEnds): string {
  return text
    .toJSON()
    .map((line, index) => line + (ends[index] ?? ""))
    .join("");
}
