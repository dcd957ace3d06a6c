import { type DragEvent, type HTMLAttributes, useState } from "react";
import { scenarioDocument } from "../../project/project";
import { canMove, type Destination, HOLDERS, movePart } from "../../scenario/edits/arrange";
import { findElement } from "../../xml/find";
import type { NodeId, XmlDocument } from "../../xml/tree";
import { edit, inScenario } from "../store/edit";
import { useEditor } from "../store/store";
import type { Row } from "./row";

type RowProps = HTMLAttributes<HTMLDivElement> & { "data-drop"?: Destination["side"] };

/** Gives each row what it needs to be dragged, and to take a dragged part. */
export function useReordering(): (row: Row) => RowProps {
  const document = useEditor((state) => scenarioDocument(state.project));
  const isRenaming = useEditor((state) => state.renaming !== undefined);
  const [dragged, setDragged] = useState<NodeId>();
  const [target, setTarget] = useState<{ path: string; side: Destination["side"] }>();
  const end = (): void => {
    setDragged(undefined);
    setTarget(undefined);
  };

  return (row) => ({
    draggable:
      !isRenaming && row.branch.node && (findElement(document, row.branch.node)?.name ?? "") in HOLDERS
        ? true
        : undefined,
    "data-drop": target?.path === row.path ? target.side : undefined,
    onDragStart(event): void {
      event.dataTransfer.setData("application/x-lanecraft-part", row.branch.label);
      event.dataTransfer.effectAllowed = "move";
      setDragged(row.branch.node);
    },
    onDragOver(event): void {
      const side = dragged && destinationAt(document, dragged, row, event)?.side;
      if (side) event.preventDefault();
      if (side !== target?.side || row.path !== target?.path) setTarget(side && { path: row.path, side });
    },
    onDrop(event): void {
      const destination = dragged && destinationAt(document, dragged, row, event);
      if (destination)
        edit(
          "move in the tree",
          inScenario((current) => ({ document: movePart(current, dragged, destination), node: dragged })),
        );
      end();
    },
    onDragEnd: end,
  });
}

function destinationAt(
  document: XmlDocument,
  dragged: NodeId,
  { branch }: Row,
  { clientY, currentTarget }: DragEvent,
): Destination | undefined {
  const { top, height } = currentTarget.getBoundingClientRect();
  const beside = clientY < top + height / 2 ? "before" : "after";
  return [branch.node, ...(branch.alsoNodes ?? [])]
    .flatMap((node): Destination[] =>
      node
        ? [
            { node, side: beside },
            { node, side: "inside" },
          ]
        : [],
    )
    .find((destination) => canMove(document, dragged, destination));
}
