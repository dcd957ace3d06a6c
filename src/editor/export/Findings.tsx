import type { ReactElement, ReactNode } from "react";
import { groupBy } from "../../support/groupBy";
import { countOf } from "../../support/wording";
import type { Tone } from "../store/shellState";
import { Note, ToneIcon } from "../ui/blocks";
import styles from "./ExportDialog.module.css";
import type { Prepared } from "./prepareExport";

const MAX_LISTED = 50;

interface Item {
  readonly message: string;
  readonly count: number;
}

function counted(problems: Prepared["problems"]): Item[] {
  return [...groupBy(problems, ({ message }) => message)].map(([message, { length }]) => ({
    message,
    count: length,
  }));
}

interface ListProps {
  readonly tone: Tone;
  readonly title: string;
  readonly startsOpen?: boolean;
  readonly items: readonly Item[];
}

function MessageList({ tone, title, startsOpen, items }: ListProps): ReactElement | undefined {
  if (items.length === 0) return undefined;
  return (
    <details open={startsOpen} className={styles.list}>
      <summary>
        <ToneIcon tone={tone} />
        {title}
      </summary>
      <ul>
        {items.slice(0, MAX_LISTED).map(({ message, count }, index) => (
          <li key={index}>
            {message} {count > 1 && <small>{count} places</small>}
          </li>
        ))}
        {items.length > MAX_LISTED && <li>… and {items.length - MAX_LISTED} more</li>}
      </ul>
    </details>
  );
}

interface FindingsProps extends Pick<Prepared, "problems" | "report"> {
  /** "openPASS", or "A simulator". */
  readonly runner: string;
  /** Offered beside the errors. */
  readonly remedy: ReactNode;
}

/** What stands in the way of running the copy, and what converting it did. */
export function Findings({ problems, report, runner, remedy }: FindingsProps): ReactElement {
  // The report repeats the problems that converting gave rise to.
  const reported = new Set(report.map(({ message }) => message));
  const ofKind = (wanted: string): Item[] => report.filter(({ kind }) => kind === wanted);
  const ofSeverity = (wanted: string): Item[] =>
    counted(problems.filter(({ severity, message }) => severity === wanted && !reported.has(message)));
  const blocking = [...ofKind("obstacle"), ...ofSeverity("error")];
  const [warnings, lost, changed] = [ofSeverity("warning"), ofKind("lost"), ofKind("changed")];
  return (
    <div className={styles.findings}>
      {blocking.length === 0 ? (
        <Note tone="success">No errors were found.</Note>
      ) : (
        <Note tone="error" actions={remedy}>
          {runner} will not run this as it is. You can still download it.
        </Note>
      )}
      <MessageList tone="error" title={countOf(blocking.length, "error")} items={blocking} startsOpen />
      <MessageList
        tone="warning"
        title={`${countOf(lost.length, "thing")} could not be carried over`}
        items={lost}
        startsOpen
      />
      <MessageList
        tone="warning"
        title={countOf(warnings.length, "warning")}
        items={warnings}
        startsOpen={lost.length + blocking.length === 0}
      />
      <MessageList
        tone="info"
        title={`${countOf(changed.length, "change")} in how it is written`}
        items={changed}
      />
    </div>
  );
}
