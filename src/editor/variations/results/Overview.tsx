import type { ReactElement } from "react";
import { confidenceInterval, formatShare } from "../../../sim/sweep/statistics";
import { countOf, formatCount } from "../../../support/wording";
import { DEFAULT_CRITERION } from "../criterion";
import type { Sweep } from "../state";
import { columnsWith } from "./columns";
import { Histogram } from "./Histogram";
import styles from "./Overview.module.css";

const MOST_EVENTS = 100;

export function Overview({ sweep }: { sweep: Sweep }): ReactElement {
  const { tally, plan, rows } = sweep;
  const events = columnsWith(sweep, "event").slice(0, MOST_EVENTS);
  return (
    <div className={styles.overview}>
      <section aria-label="Shares" tabIndex={0} className={styles.shares}>
        <Headline title="Collisions" hits={tally.collisions} trials={tally.simulated} />
        {plan.failIf !== DEFAULT_CRITERION && (
          <Headline title={`Fails: ${plan.failIf}`} hits={tally.failures} trials={tally.simulated} />
        )}
        {tally.skipped > 0 && <p>{formatCount(tally.skipped)} skipped for breaking a constraint</p>}
        {tally.errors > 0 && (
          <p className={styles.invalid}>{countOf(tally.errors, "run")} not valid; the table says why</p>
        )}
        {events.length > 0 && <h3>How often events fire</h3>}
        {events.map(({ name, index }) => {
          const share =
            rows.filter(({ cells }) => cells[index] !== undefined).length / (tally.simulated || 1);
          return (
            <div key={name} className={styles.event}>
              <span title={name}>{name}</span>
              <span>{formatShare(share)}</span>
              <div className={styles.track}>
                <div style={{ width: `${100 * share}%` }} />
              </div>
            </div>
          );
        })}
      </section>
      <Histogram sweep={sweep} />
    </div>
  );
}

function Headline({ title, hits, trials }: { title: string; hits: number; trials: number }): ReactElement {
  const [low, high] = confidenceInterval(hits, trials);
  return (
    <div role="group" aria-label={title} className={styles.headline} data-hit={hits > 0}>
      <h3 title={title}>{title}</h3>
      <p>
        <strong>{formatShare(hits / (trials || 1))}</strong> {formatCount(hits)} of {formatCount(trials)}
      </p>
      <div className={styles.track}>
        <div style={{ marginLeft: `${100 * low}%`, width: `max(3px, ${100 * (high - low)}%)` }} />
      </div>
      <p>
        95% interval: {formatShare(low).slice(0, -1)}–{formatShare(high)}
      </p>
    </div>
  );
}
