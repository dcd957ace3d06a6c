import { Play } from "lucide-react";
import type { ReactElement } from "react";
import type { EdgeSearch } from "../../../sim/sweep/findEdge";
import { Button } from "../../ui/Button";
import type { EdgeStudy } from "../state";
import { playTrial } from "../trials";
import styles from "./EdgeFinder.module.css";

interface EdgeFindingsProps {
  readonly study: EdgeStudy;
  readonly search: EdgeSearch;
}

export function EdgeFindings({ study, search: { verdicts, edges } }: EdgeFindingsProps): ReactElement {
  const { name, lower, upper } = study.query;
  const [first] = verdicts;
  const criterion = `“${study.plan.failIf}”`;
  if (!first) return <p>No value in this range gives a valid run. They may all break a constraint.</p>;
  const playButton = (value: number, verdict: string): ReactElement => (
    <Button
      icon={Play}
      onClick={() =>
        playTrial(study, { label: `${name} ${value}`, overrides: new Map([[name, String(value)]]) })
      }
    >
      {value} {verdict}
    </Button>
  );
  const limits = [lower, ...edges.map(({ failing }) => failing), upper];
  return (
    <>
      <div aria-hidden className={styles.strip}>
        {limits.slice(1).map((limit, index) => {
          const fails = first.fails === (index % 2 === 0);
          return (
            <span
              key={index}
              data-fails={fails}
              style={{ flexGrow: (limit - (limits[index] ?? lower)) / (upper - lower) }}
            >
              {fails ? "fails" : "passes"}
            </span>
          );
        })}
      </div>
      <div aria-hidden className={styles.ends}>
        <span>{lower}</span>
        <span>{upper}</span>
      </div>
      {edges.length === 0 && (
        <p>
          No edge: {criterion} {first.fails ? "holds" : "never holds"} at the {verdicts.length} values tried.
          Try a wider range.
        </p>
      )}
      {edges.map(({ failing, passing }) => (
        <div key={failing} className={styles.edge}>
          <strong>
            {criterion} begins at {name} {failing < passing ? "≤" : "≥"} {failing}
          </strong>
          <span>
            {playButton(failing, "fails")} {playButton(passing, "passes")}
          </span>
        </div>
      ))}
    </>
  );
}
