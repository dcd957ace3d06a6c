import type { Entity } from "../../scenario/model/entity";
import { messageOf } from "../../xml/inputError";
import { explainEvent } from "../explain/explainEvent";
import type { EventReport, Run } from "../run";
import type { RunContext, Simulation, Target } from "../target";
import { CollisionLog } from "./collisionLog";
import { type Body, ContactFinder } from "./collisions";
import { roundTime, type EventLog } from "./eventLog";
import { type Horizon, horizonOf } from "./horizon";
import { TrackRecorder } from "./trackRecorder";

/** Samples that tracks have room for at first, where the end is not known. */
const FIRST_CAPACITY = 512;

interface Recording {
  readonly tracks: readonly TrackRecorder[];
  readonly collisionLog: CollisionLog;
}

export function runToEnd(target: Target, context: RunContext): Run {
  const { scenario, step, motion, options, recorder } = context;
  const simulation = startOrStandStill(target, context);
  const { bodies, endTime } = simulation;
  const horizon = horizonOf(scenario, step, endTime, options.until);
  const expected = endTime === undefined ? FIRST_CAPACITY : Math.max(0, Math.round(endTime / step));
  const capacity = Math.min(expected, horizon.lastSample) + 1;
  const tracks = scenario.entities.map(
    (entity, index) => new TrackRecorder(entity, bodies[index] ?? absentBody(entity), capacity),
  );
  const collisionLog = new CollisionLog(bodies, target.repeatsCollisions);

  let endedBy: Run["endedBy"] = "limit";
  try {
    endedBy = stepUntilEnd(simulation, horizon, { tracks, collisionLog }, context);
    simulation.finish?.(roundTime(recorder.sample * step));
  } catch (error) {
    noteFault(context, error);
  }

  const sampleCount = recorder.sample + 1;
  return {
    motion,
    step,
    sampleCount,
    duration: roundTime(recorder.sample * step),
    endedBy,
    tracks: tracks.map((track) => track.finish(sampleCount)),
    events: recorder.events.map((log) => reportOf(log, simulation, context)),
    collisions: collisionLog.collisions,
    notes: recorder.notes,
  };
}

/** Each step records the state, lets the storyboard decide on it, and only then moves. */
function stepUntilEnd(
  simulation: Simulation,
  horizon: Horizon,
  { tracks, collisionLog }: Recording,
  context: RunContext,
): Run["endedBy"] {
  const { recorder, step } = context;
  const finder = new ContactFinder(simulation.bodies, simulation.touches);
  for (; ; recorder.sample++) {
    const time = roundTime(recorder.sample * step);
    recordTracks(tracks, context, time);
    const contacts = finder.find();
    collisionLog.record(contacts, recorder.sample, time);
    if (simulation.decide(time, contacts) === "stop") return "stopTrigger";
    if (recorder.sample >= horizon.lastSample) {
      if (horizon.note) recorder.note({ ...horizon.note, time });
      return horizon.note ? "limit" : "until";
    }
    simulation.advance(time);
  }
}

function absentBody({ name, model }: Entity): Body {
  return { name, box: model.box, present: false, x: 0, y: 0, heading: 0, speed: 0 };
}

function recordTracks(tracks: readonly TrackRecorder[], { recorder }: RunContext, time: number): void {
  for (const track of tracks) {
    if (track.record(recorder.sample)) continue;
    const { name, node } = track.entity;
    const message = `${name} has no valid place at ${time} s, so it is not shown. Check its values for extremes.`;
    recorder.note({ severity: "warning", code: "invalid-motion", node, time, message });
  }
}

function startOrStandStill(target: Target, context: RunContext): Simulation {
  try {
    return target.start(context);
  } catch (error) {
    noteFault(context, error);
    return { bodies: [], endTime: 0, decide: () => "stop", advance: () => undefined };
  }
}

/** A fault of the preview must not cost the user what was computed up to it. */
function noteFault({ scenario, recorder, step }: RunContext, error: unknown): void {
  recorder.note({
    severity: "warning",
    code: "preview-failed",
    node: scenario.node,
    time: recorder.sample * step,
    message: `The preview could not go on: ${messageOf(error)}`,
  });
}

function reportOf(
  log: EventLog,
  simulation: Simulation,
  { recorder, step, options }: RunContext,
): EventReport {
  const duration = roundTime(recorder.sample * step);
  const general = options.explain ? explainEvent(log, duration) : undefined;
  return {
    event: log.placed.event.node,
    name: log.placed.event.name,
    times: log.times,
    spans: log.spans.map((span) => span.toSpan(duration)),
    measures: log.probes.map((probe) => probe.toMeasure(recorder.sample + 1)),
    explanation: general && (simulation.explain?.(log, general) ?? general),
  };
}
