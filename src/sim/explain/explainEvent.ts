import type { EventLog } from "../core/eventLog";
import type { Explanation } from "../run";
import { explainFiring } from "./firing";
import { explainSilence } from "./silence";

/** One sentence on when and why an event fired, or why it never did, from its probes alone. */
export function explainEvent(log: EventLog, duration: number): Explanation {
  const [first] = log.times;
  return first === undefined ? explainSilence(log, duration) : explainFiring(log, first);
}
