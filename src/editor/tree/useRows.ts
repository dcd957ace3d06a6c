import { useMemo, useState } from "react";
import { useEditor } from "../store/store";
import { outlineOf } from "./outline";
import { trailToNode } from "./parts";
import { pathOf, type Row, rowsOf } from "./row";

interface Rows {
  readonly rows: readonly Row[];
  /** The paths of the selected rows, in the order of selecting. */
  readonly selected: readonly string[];
  readonly fold: (row: Row) => void;
}

/** The tree's visible rows. Whatever gets selected, wherever that happens, is unfolded. */
export function useRows(): Rows {
  const project = useEditor((state) => state.project);
  const resolved = useEditor((state) => state.resolved);
  const selection = useEditor((state) => state.selection);
  const outline = outlineOf(project);
  const trails = useMemo(
    () => selection.map((node) => trailToNode({ project, resolved }, node)),
    [selection, project, resolved],
  );

  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [revealed, setRevealed] = useState(selection);
  if (revealed !== selection) {
    setRevealed(selection);
    const unfolded = new Set(toggled);
    const trail = trails.at(-1) ?? [];
    trail
      .slice(0, -1)
      .forEach((branch, depth) =>
        unfolded[branch.startsFolded ? "add" : "delete"](pathOf(trail.slice(0, depth + 1))),
      );
    setToggled(unfolded);
  }

  const fold = ({ path }: Row): void => {
    const next = new Set(toggled);
    if (!next.delete(path)) next.add(path);
    setToggled(next);
  };
  return {
    rows: useMemo(() => rowsOf(outline, toggled), [outline, toggled]),
    selected: trails.map(pathOf),
    fold,
  };
}
