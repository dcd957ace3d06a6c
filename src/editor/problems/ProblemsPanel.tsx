import { type KeyboardEvent, type ReactElement, useLayoutEffect, useMemo, useRef, useState } from "react";
import { type Problem, SEVERITIES } from "../../checks/problem";
import { SEVERITY_NOUNS } from "../../checks/wording";
import type { Severity, TargetName } from "../../scenario/model/part";
import { countOf } from "../../support/wording";
import { useEditor } from "../store/store";
import { EmptyState, ToneIcon } from "../ui/blocks";
import { Button } from "../ui/Button";
import { applyFixes } from "./fixing";
import { firstFixes, kindsOf, problemKey } from "./kinds";
import { ProblemRow } from "./ProblemRow";
import styles from "./problems.module.css";

const MEANINGS: Readonly<Record<TargetName, Readonly<Record<Severity | "none", string>>>> = {
  openpass: {
    error: "openPASS refuses the scenario, or crashes",
    warning: "openPASS runs it, but not as it reads",
    info: "worth knowing",
    none: "openPASS 0.8 will accept this scenario. It is checked again after every change.",
  },
  standard: {
    error: "simulators refuse the scenario",
    warning: "it runs, but probably not as you mean it",
    info: "worth knowing",
    none: "The scenario keeps to the standard. It is checked again after every change.",
  },
};

/** A kind shows a few of its problems at first, so that thousands of them cost nothing. */
const FIRST_SHOWN = 3;
const MORE_SHOWN = 50;

export function ProblemsPanel(): ReactElement {
  const problems = useEditor((state) => state.problems);
  const isChecked = useEditor((state) => state.isChecked);
  const meanings = MEANINGS[useEditor((state) => state.resolved.scenario.target)];
  const panel = useRef<HTMLDivElement>(null);
  const focusedRow = useRef<number>(undefined);

  // A fix takes its row away, so the focus moves on to the row that takes its place.
  useLayoutEffect(() => {
    if (focusedRow.current === undefined || document.activeElement !== document.body) return;
    const rows = rowsIn(panel.current);
    (rows[Math.min(focusedRow.current, rows.length - 1)] ?? panel.current)?.focus();
  }, [problems]);

  return (
    <div
      ref={panel}
      tabIndex={-1}
      className={styles.panel}
      onKeyDown={moveFocus}
      onFocus={({ currentTarget, target }) => (focusedRow.current = rowIndexOf(currentTarget, target))}
      onBlur={({ target }) => queueMicrotask(() => target.isConnected && (focusedRow.current = undefined))}
    >
      {!isChecked && <EmptyState title="Checking…" />}
      {isChecked && problems.length === 0 && (
        <EmptyState title="No problems">
          <span className={styles.allClear}>
            <ToneIcon tone="success" /> {meanings.none}
          </span>
        </EmptyState>
      )}
      {SEVERITIES.map((severity) => (
        <SeveritySection key={severity} severity={severity} meaning={meanings[severity]} all={problems} />
      ))}
    </div>
  );
}

interface SectionProps {
  readonly severity: Severity;
  readonly meaning: string;
  readonly all: readonly Problem[];
}

function SeveritySection({ severity, meaning, all }: SectionProps): ReactElement | null {
  const problems = useMemo(() => all.filter((problem) => problem.severity === severity), [all, severity]);
  const kinds = useMemo(() => kindsOf(problems), [problems]);
  if (problems.length === 0) return null;
  const title = countOf(problems.length, SEVERITY_NOUNS[severity]);
  return (
    <section aria-label={title}>
      <h2 className={styles.heading}>
        {title} <span>{meaning}</span>
      </h2>
      <ul className={styles.list}>
        {kinds.map(([key, alike]) => (
          <KindRows key={key} problems={alike} />
        ))}
      </ul>
    </section>
  );
}

function KindRows({ problems }: { problems: readonly Problem[] }): ReactElement {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const hidden = problems.length - shown;
  const fixes = firstFixes(problems);
  return (
    <>
      {problems.slice(0, shown).map((problem) => (
        <ProblemRow key={problemKey(problem)} problem={problem} />
      ))}
      {(hidden > 0 || fixes.length > 1) && (
        <li className={styles.more}>
          {hidden > 0 && (
            <Button variant="link" onClick={() => setShown(shown + MORE_SHOWN)}>
              {hidden > MORE_SHOWN ? `Show ${MORE_SHOWN} of ${hidden} more` : `Show ${hidden} more`}
            </Button>
          )}
          {fixes.length > 1 && (
            <Button variant="link" title="Applies the first fix of each" onClick={() => applyFixes(fixes)}>
              Fix all {fixes.length} of this kind
            </Button>
          )}
        </li>
      )}
    </>
  );
}

function rowsIn(panel: HTMLElement | null): HTMLElement[] {
  return [...(panel?.querySelectorAll<HTMLElement>("[data-problem]") ?? [])];
}

/** The row that holds `element`, or the last one before it. */
function rowIndexOf(panel: HTMLElement, element: Node): number {
  const precedes = (row: Node): boolean =>
    !(row.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING);
  return Math.max(0, rowsIn(panel).findLastIndex(precedes));
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const rows = rowsIn(event.currentTarget);
  const index = rowIndexOf(event.currentTarget, event.target as Node);
  const steps: Record<string, number> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    Home: 0,
    End: rows.length - 1,
  };
  const wanted = steps[event.key];
  if (wanted === undefined) return;
  event.preventDefault();
  rows[wanted]?.focus();
  rows[wanted]?.click();
}
