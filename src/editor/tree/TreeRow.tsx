import { ChevronRight, Plus } from "lucide-react";
import { type CSSProperties, type HTMLAttributes, memo, type MouseEvent, type ReactElement } from "react";
import { summarizeAction } from "../../scenario/kinds/actions";
import { summarizeEvent } from "../../scenario/kinds/conditions";
import type { Format } from "../../scenario/kinds/quantity";
import { CommandItems } from "../commands/CommandItem";
import { formatOf } from "../format";
import { useWorstSeverity } from "../problems/useWorstSeverity";
import { useEditor } from "../store/store";
import { EntitySwatch, ToneIcon } from "../ui/blocks";
import { IconButton } from "../ui/Button";
import { DropdownMenu } from "../ui/Menu";
import { NameInput } from "./NameInput";
import type { Branch, Row } from "./row";
import { RowDetail } from "./RowDetail";
import styles from "./ScenarioTree.module.css";

export const TREE_ID = "scenario-tree";

function focusTree(): void {
  document.getElementById(TREE_ID)?.focus();
}

export function rowHeight({ kind }: Branch): number {
  if (kind === "section") return 36;
  return kind === "event" || kind === "initAction" ? 44 : 28;
}

function summaryOf(branch: Branch, format: Format): string | undefined {
  if (branch.kind === "event") return summarizeEvent(branch.event, format);
  return branch.kind === "initAction" ? summarizeAction(branch.init.action, format) : undefined;
}

interface TreeRowProps extends HTMLAttributes<HTMLDivElement> {
  readonly row: Row;
  readonly top: number;
  readonly onFold: () => void;
}

export function TreeRow({ row, top, onFold, ...rest }: TreeRowProps): ReactElement {
  const { branch, path, level, expanded } = row;
  const style = { top, height: rowHeight(branch), "--depth": Math.max(0, level - 2) } as CSSProperties;
  const foldAtTwisty = (event: MouseEvent): void => {
    if (expanded === undefined || !(event.target as Element).closest(`.${styles.twisty}`)) return;
    event.stopPropagation();
    onFold();
  };
  return (
    <div
      id={path}
      role="treeitem"
      aria-level={level}
      aria-expanded={expanded}
      data-kind={branch.kind}
      className={styles.row}
      style={style}
      onClickCapture={foldAtTwisty}
      {...rest}
    >
      <RowContent branch={branch} expanded={expanded} />
    </div>
  );
}

const RowContent = memo(function RowContent({
  branch,
  expanded,
}: Pick<Row, "branch" | "expanded">): ReactElement {
  const isRenaming = useEditor(({ renaming }) => renaming !== undefined && renaming === branch.node);
  const summary = summaryOf(branch, useEditor(formatOf));
  // An unfolded line leaves the marks to the lines below it.
  const ownsProblems = branch.node && (!expanded || branch.kind === "entity" || branch.kind === "event");
  const severity = useWorstSeverity(...(ownsProblems ? [branch.node, ...(branch.alsoNodes ?? [])] : []));
  return (
    <>
      <div className={styles.line}>
        <span className={styles.twisty}>
          {expanded !== undefined && <ChevronRight size={13} aria-hidden />}
          {branch.kind === "button" && <Plus size={13} aria-hidden />}
        </span>
        {branch.kind === "entity" && <EntitySwatch name={branch.entity.name} />}
        {isRenaming && branch.node ? (
          <NameInput node={branch.node} onClose={focusTree} />
        ) : (
          <>
            <span className={styles.label} title={branch.label}>
              {branch.label}
            </span>
            {severity && severity !== "info" && <ToneIcon tone={severity} size={13} />}
            <RowDetail branch={branch} />
          </>
        )}
        {branch.kind === "section" && branch.add && (
          <span className={styles.add} onClick={(event) => event.stopPropagation()}>
            <DropdownMenu
              trigger={<IconButton icon={Plus} label={`Add to the ${branch.label.toLowerCase()}`} />}
            >
              <CommandItems commands={branch.add} />
            </DropdownMenu>
          </span>
        )}
      </div>
      {summary && (
        <div className={styles.summary} title={summary}>
          {summary}
        </div>
      )}
    </>
  );
});
