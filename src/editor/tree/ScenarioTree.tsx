import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useCallback,
  useEffect,
  useRef,
  useState,
} from "react";
import { runCommand } from "../commands/command";
import { CommandItems } from "../commands/CommandItem";
import { select, toggleSelected } from "../store/selection";
import { ContextMenu } from "../ui/Menu";
import { addEventCommand } from "./addCommands";
import { navigate, rangeBetween } from "./navigation";
import { PART_MENU, renameCommand } from "./partCommands";
import type { Row } from "./row";
import styles from "./ScenarioTree.module.css";
import { TREE_ID, TreeRow } from "./TreeRow";
import { useHeights } from "./useHeights";
import { useReordering } from "./useReordering";
import { useRows } from "./useRows";

/** Entities, storyboard, parameters and files. Only the rows in view are rendered. */
export function ScenarioTree(): ReactElement {
  const { rows, selected, fold } = useRows();
  const dragProps = useReordering();
  const tree = useRef<HTMLDivElement>(null);
  const heights = useHeights(rows);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => tree.current,
    estimateSize: (index) => heights[index] ?? 0,
    // The list is laid out anew whenever this function is another.
    getItemKey: useCallback((index: number) => `${index} ${heights[index]}`, [heights]),
    overscan: 12,
    paddingEnd: 12,
  });

  // The keyboard's cursor follows the selection, but can also rest on a heading or button.
  const lastSelected = selected.at(-1);
  const [resting, setResting] = useState<{ path: string; beside?: string }>();
  const cursorPath =
    resting && resting.beside === lastSelected ? resting.path : (lastSelected ?? resting?.path);
  const cursorIndex = Math.max(
    0,
    rows.findIndex(({ path }) => path === cursorPath),
  );
  const cursor = rows[cursorIndex] as Row;
  useEffect(() => {
    if (cursorPath) virtual.scrollToIndex(cursorIndex);
  }, [virtual, cursorPath, cursorIndex]);

  const goTo = (row: Row, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void => {
    const { node } = row.branch;
    const anchor = shiftKey && rows.find(({ path }) => path === selected[0]);
    setResting({ path: row.path, beside: node ? row.path : lastSelected });
    if (!node) return;
    if (anchor) select(...rangeBetween(rows, anchor, row).flatMap(({ branch }) => branch.node ?? []));
    else if (ctrlKey || metaKey) toggleSelected(node);
    else select(node);
  };
  const activate = (row: Row): void => (row.branch.kind === "button" ? row.branch.run() : fold(row));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey || event.ctrlKey || event.metaKey) return;
    const outcome = event.key === "Enter" ? "fold" : navigate(rows, cursor, event.key);
    if (!outcome) return;
    event.preventDefault();
    if (outcome === "fold") activate(cursor);
    else goTo(outcome, event);
  };

  const renderRow = (row: Row, top: number): ReactElement => (
    <TreeRow
      key={row.path}
      row={row}
      top={top}
      aria-selected={selected.includes(row.path)}
      data-cursor={row === cursor || undefined}
      onClick={(event) => {
        goTo(row, event);
        if (!row.branch.node) activate(row);
      }}
      onDoubleClick={() => row.branch.node && void runCommand(renameCommand)}
      onContextMenu={(event) => selected.includes(row.path) || goTo(row, event)}
      onFold={() => fold(row)}
      {...dragProps(row)}
    />
  );

  const items = virtual.getVirtualItems();
  const isCursorRendered = items.some(({ index }) => index === cursorIndex);
  return (
    <ContextMenu
      trigger={
        <div
          ref={tree}
          id={TREE_ID}
          role="tree"
          aria-label="Scenario tree"
          aria-multiselectable
          aria-activedescendant={isCursorRendered ? cursor.path : undefined}
          tabIndex={0}
          className={styles.tree}
          onKeyDown={onKeyDown}
        >
          <div role="presentation" style={{ height: virtual.getTotalSize() }}>
            {items.map(({ index, start }) => renderRow(rows[index] as Row, start))}
          </div>
        </div>
      }
    >
      <CommandItems commands={[addEventCommand, ...PART_MENU]} />
    </ContextMenu>
  );
}
