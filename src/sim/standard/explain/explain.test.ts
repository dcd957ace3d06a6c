import { describe, expect, it } from "vitest";
import { after, event, laneChange, noteCodes, reportOf, runSketch, speed, start, when } from "../testing";

const cars = { Ego: start(-1, 0, 10) };
const faster = (value, edge = "none") =>
  when(`<SpeedCondition value="${value}" rule="greaterThan"/>`, { by: ["Ego"], edge });
const explain = (sketch) => reportOf(runSketch({ cars, ...sketch }), "Go").explanation!;

describe("the standard's traps", () => {
  it("says that a rising edge cannot fire on a condition that starts true", () => {
    const { sentence, suggestion } = explain({ events: event("Go", faster(5, "rising"), laneChange(-2)) });
    expect(sentence).toBe(
      'Never fired: "speed above 5 m/s" was already true when first checked, at 0 s, and a rising edge cannot fire on a condition that starts true.',
    );
    expect(suggestion).toMatchObject({ attribute: "conditionEdge", value: "none" });
  });

  it("says that two pulses never coincide, and its suggestion makes the event fire", () => {
    const events = (firstEdge) =>
      event("Go", after(1, { edge: firstEdge }) + after(2, { edge: "rising" }), laneChange(-2));
    const { sentence, suggestion } = explain({ events: events("rising") });
    expect(sentence).toContain('never coincide: "time above 1 s" at 1.1 s and "time above 2 s" at 2.1 s');
    expect(suggestion!.label).toBe('Remove the edge from "time above 1 s"');
    expect(explain({ events: events("none") }).time).toBe(2.1);
  });

  it("says that a pulse was over before the other condition held", () => {
    const { brief } = explain({
      events: event("Go", after(3) + after(1, { edge: "rising" }), laneChange(-2)),
    });
    expect(brief).toBe("Its one-step pulse was missed");
  });

  it("traces an event that was never awaited to its act's trigger", () => {
    const { sentence, suggestion } = explain({
      actStart: faster(12),
      events: event("Go", after(1), laneChange(-2)),
    });
    expect(sentence).toMatch(
      /^Never fired: its act Act never started, because the speed rose only to 10 m\/s/,
    );
    expect(suggestion).toMatchObject({ attribute: "value", value: 9.9 });
  });

  it("names the act's start as the cause of a late firing, and its stop as that of none", () => {
    const events = event("Go", after(3), laneChange(-2));
    expect(explain({ actStart: after(4), events }).sentence).toBe(
      "Fired at 4.1 s, as soon as its act Act started.",
    );
    expect(explain({ actStop: after(2), events }).sentence).toContain("its act Act was stopped at 2.1 s");
  });

  it("names the event that kept a skipped one from starting", () => {
    const { brief, suggestion } = explain({
      events:
        event("Slow", after(0), speed(5, "linear time 20")) +
        event("Go", after(1), laneChange(-2), { priority: "skip" }),
    });
    expect(brief).toBe("Skipped for Slow");
    expect(suggestion).toMatchObject({ attribute: "priority", value: "parallel" });
  });

  it("names the event whose action ended this one's", () => {
    const { sentence } = explain({
      events: event("Go", after(1), laneChange(-2)) + event("Back", after(2), laneChange(-1)),
    });
    expect(sentence).toContain("cut short at 2.1 s, when an action of the event Back took over Ego");
  });
});

describe("notes", () => {
  it("has none for a run that esmini and the standard agree on", () => {
    expect(
      runSketch({ cars, events: event("Go", after(1), [laneChange(-2), speed(15, "linear rate 2")]) }).notes,
    ).toEqual([]);
  });

  it("says once what the preview does not act on", () => {
    const activate =
      '<PrivateAction><ControllerAction><ActivateControllerAction lateral="true"/></ControllerAction></PrivateAction>';
    const run = runSketch({ cars: { Ego: cars.Ego + activate }, events: event("Go", after(1), activate) });
    expect(noteCodes(run)).toEqual(["not-acted-on"]);
    expect(reportOf(run, "Go").spans).toMatchObject([{ outcome: "noEffect" }]);
  });
});
