import { useMemo, useState } from "react";
import { sameItems } from "../../support/sameItems";
import type { Row } from "./row";
import { rowHeight } from "./TreeRow";

/** The height of each row. Most edits change none of thousands, and the list then stays the same object. */
export function useHeights(rows: readonly Row[]): readonly number[] {
  const heights = useMemo(() => rows.map(({ branch }) => rowHeight(branch)), [rows]);
  const [kept, keep] = useState(heights);
  if (sameItems(kept, heights)) return kept;
  keep(heights);
  return heights;
}
