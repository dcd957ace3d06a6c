import { explainSilence } from "../../explain/silence";
import { formatTime } from "../../explain/wording";
import type { Explanation } from "../../run";
import type { ActRecord } from "../storyboard/build";
import type { EventElement } from "../storyboard/eventElement";
import type { WatchedTrigger } from "../triggers/watchedTrigger";
import { explainEdges } from "./edgeTraps";

const SILENCE = "Never fired: ";

/** Adds what only the standard's rules explain: acts, priorities, edges, and actions that end each other. */
export function explainWithTraps(
  event: EventElement,
  act: ActRecord,
  general: Explanation,
  duration: number,
): Explanation {
  const [firstFiring] = event.log.times;
  if (firstFiring !== undefined)
    return withOutcome(withWait(general, event, act, firstFiring), event, duration);
  if (act.startedAt === undefined) return explainIdleAct(act, duration);
  if (event.skipped) return explainSkip(event, event.skipped);
  const silence = explainEdges(event.startTrigger) ?? general;
  if (act.endedAt === undefined) return silence;
  return extended(silence, `its act ${act.element.name} was stopped at ${formatTime(act.endedAt)}`);
}

function extended(explanation: Explanation, clause: string): Explanation {
  return { ...explanation, sentence: `${explanation.sentence.replace(/\.$/, "")}; ${clause}.` };
}

function explainIdleAct({ element }: ActRecord, duration: number): Explanation {
  const cause = silenceOf(element.startTrigger, duration);
  const because = cause?.sentence.startsWith(SILENCE)
    ? `, because ${cause.sentence.slice(SILENCE.length)}`
    : ".";
  return {
    ...cause,
    sentence: `${SILENCE}its act ${element.name} never started${because}`,
    brief: "Its act never started",
  };
}

function silenceOf(trigger: WatchedTrigger | undefined, duration: number): Explanation | undefined {
  return explainEdges(trigger) ?? (trigger?.log && explainSilence(trigger.log, duration));
}

function explainSkip({ log }: EventElement, { time, by }: NonNullable<EventElement["skipped"]>): Explanation {
  return {
    sentence: `${SILENCE}its trigger held at ${formatTime(time)}, but its priority is "skip" and ${by} was running.`,
    brief: `Skipped for ${by}`,
    time,
    suggestion: {
      label: `Run it alongside ${by}`,
      node: log.placed.event.node,
      attribute: "priority",
      value: "parallel",
    },
  };
}

/** An event that was held up did not fire for the reason that its conditions suggest. */
function withWait(general: Explanation, event: EventElement, act: ActRecord, time: number): Explanation {
  const { skipped, log } = event;
  if (skipped && skipped.time < time) {
    return extended(
      general,
      `from ${formatTime(skipped.time)} it had been skipped, because ${skipped.by} was running`,
    );
  }
  if (time !== act.startedAt || (time === 0 && event.startTrigger) || log.times.length > 1) return general;
  return {
    ...general,
    sentence: `Fired at ${formatTime(time)}, as soon as its act ${act.element.name} started.`,
  };
}

function withOutcome(explanation: Explanation, { log }: EventElement, duration: number): Explanation {
  const cut = log.spans.map((span) => span.toSpan(duration)).find(({ outcome }) => outcome === "interrupted");
  if (!cut?.reason) return explanation;
  const cause = cut.reason.charAt(0).toLowerCase() + cut.reason.slice(1, -1);
  return {
    ...extended(explanation, `its action was cut short at ${formatTime(cut.end)}, when ${cause}`),
    brief: `${explanation.brief}, cut short at ${formatTime(cut.end)}`,
  };
}
