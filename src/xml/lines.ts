export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** Converts offsets in `text` to lines and columns, both counted from 1. */
export function lineFinder(text: string): (offset: number) => LineAndColumn {
  const starts = [0];
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) starts.push(lineEnd.index + lineEnd[0].length);

  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
