import { boundsIntersect, boundsOf } from "../../../geometry/bounds";
import { boxCorners } from "../../../geometry/box";
import { select, selectedEntities } from "../../store/selection";
import { useEditor } from "../../store/store";
import { drawnEntities } from "../entities/drawnEntities";
import { boxAt } from "../entities/paintBody";
import type { Drag, Pointer } from "../input/tool";
import { SELECTION_COLOUR } from "../paint/marks";

/** Adds the entities that a rectangle touches to those that are selected. */
export function boxSelect({ world: from }: Pointer): Drag {
  const { selection } = useEditor.getState();
  const before = selectedEntities(useEditor.getState()).map(({ node }) => node);
  const clear = (): void => useEditor.setState({ sketch: [] });
  return {
    scrollsAtEdge: true,
    move({ world: to }) {
      const state = useEditor.getState();
      const points = [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }];
      const touched = drawnEntities(state)
        .filter(({ pose, looks }) =>
          boundsIntersect(boundsOf(points), boundsOf(boxCorners(boxAt(pose, looks.box)))),
        )
        .map(({ entity }) => entity.node);
      const nodes = [...new Set([...before, ...touched])];
      if (nodes.join() !== state.selection.join()) select(...nodes);
      useEditor.setState({ sketch: [{ kind: "area", points, colour: SELECTION_COLOUR }] });
    },
    end: clear,
    cancel() {
      clear();
      select(...selection);
    },
  };
}
