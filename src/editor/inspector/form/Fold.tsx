import { ChevronRight } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";

import type { NodeId } from "../../../xml/tree";
import { selectedSubject } from "../../store/selection";
import { useEditor } from "../../store/store";
import { classes } from "../../ui/classes";
import styles from "./form.module.css";

/** Whether the selected element is this one, or lies within it. */
function useHoldsSelection(node: NodeId | undefined): boolean {
  return useEditor((state) => selectedSubject(state)?.path.some(({ id }) => id === node) ?? false);
}

interface FoldProps {
  readonly title: string;
  readonly detail?: string;
  readonly startsOpen?: boolean;
  /** It opens when something in this element is selected. */
  readonly node?: NodeId;
  readonly actions?: ReactNode;
  /** Without it, the content lines up with the rows around the fold. */
  readonly indented?: boolean;
  readonly children: ReactNode;
}

/** Its content is not rendered while it is closed. */
export function Fold({ startsOpen = false, node, children, ...head }: FoldProps): ReactElement {
  const holdsSelection = useHoldsSelection(node);
  const [chosen, setOpen] = useState<boolean>();
  const isOpen = chosen ?? (startsOpen || holdsSelection);
  return (
    <div className={styles.stack}>
      <FoldHead {...head} isOpen={isOpen} onToggle={() => setOpen(!isOpen)} />
      {isOpen && <div className={classes(styles.stack, head.indented && styles.indented)}>{children}</div>}
    </div>
  );
}

interface FoldHeadProps extends Pick<FoldProps, "title" | "detail" | "actions" | "indented"> {
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}

export function FoldHead({
  title,
  detail,
  actions,
  indented,
  isOpen,
  onToggle,
}: FoldHeadProps): ReactElement {
  return (
    <div className={classes(styles.foldHead, indented && styles.item)}>
      <button type="button" aria-expanded={isOpen} onClick={onToggle}>
        <ChevronRight size={13} aria-hidden />
        <span>{title}</span>
        {detail && <small>{detail}</small>}
      </button>
      {actions}
    </div>
  );
}

/** The fields of one condition, action or the like. It scrolls into view when it is selected elsewhere. */
export function Card({
  label,
  node,
  children,
}: {
  label: string;
  node: NodeId;
  children: ReactNode;
}): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  const holdsSelection = useHoldsSelection(node);
  useEffect(() => {
    if (holdsSelection && !card.current?.contains(document.activeElement))
      card.current?.scrollIntoView({ block: "nearest" });
  }, [holdsSelection]);
  return (
    <div
      ref={card}
      role="group"
      aria-label={label}
      className={classes(styles.stack, styles.card, holdsSelection && styles.selected)}
    >
      {children}
    </div>
  );
}

/** A rule with a word such as "and" on it, between two cards. */
export function Divider({ word, children }: { word: string; children?: ReactNode }): ReactElement {
  return (
    <div className={styles.divider}>
      <span>{word}</span>
      {children}
    </div>
  );
}
