import type { ReactElement } from "react";
import { editFileOf } from "../../project/project";
import { setValue } from "../../scenario/edits/values";
import type { EventReport, Measure, Suggestion } from "../../sim/run";
import type { NodeId } from "../../xml/tree";
import { seek } from "../preview/playback";
import { edit } from "../store/edit";
import { selectedSubject } from "../store/selection";
import { useEditor } from "../store/store";
import { Button } from "../ui/Button";
import { Sentence } from "../ui/Sentence";
import { MeasurePlot } from "./MeasurePlot";
import styles from "./ExplanationCard.module.css";

/** Says when and why an event fired, or why it never did, and plots what its condition measured. */
export function ExplanationCard({ event }: { event: NodeId }): ReactElement | null {
  const run = useEditor((state) => state.run);
  const condition = useEditor(
    (state) => selectedSubject(state)?.path.find(({ name }) => name === "Condition")?.id,
  );
  const report = run?.events.find((found) => found.event === event);
  if (!run || !report?.explanation) return null;

  const { sentence, time, suggestion } = report.explanation;
  const measure = measureToShow(report, condition);
  return (
    <div role="group" aria-label="Why" className={styles.card} data-fired={report.times.length > 0}>
      {measure && <MeasurePlot measure={measure} run={run} moment={time} />}
      <p>
        <Sentence text={sentence} />
      </p>
      <div className={styles.actions}>
        {suggestion && (
          <Button wraps onClick={() => follow(suggestion)}>
            {suggestion.label}
          </Button>
        )}
        {time !== undefined && (
          <Button variant="link" onClick={() => seek(time)}>
            Go to that moment
          </Button>
        )}
      </div>
    </div>
  );
}

/** The selected condition's, else the one that decided. A plot of time against time tells nothing. */
function measureToShow(
  { measures, explanation }: EventReport,
  selected: NodeId | undefined,
): Measure | undefined {
  const telling = measures.filter(({ label, values }) => label !== "time" && values.some(Number.isFinite));
  const of = (node: NodeId | undefined): Measure | undefined =>
    telling.find(({ condition }) => condition === node);
  return of(selected) ?? of(explanation?.condition) ?? telling[0];
}

function follow(suggestion: Suggestion): void {
  edit("make the event fire", (project) =>
    editFileOf(project, suggestion.node, (document) => setValue(document, suggestion, suggestion.value)),
  );
}
