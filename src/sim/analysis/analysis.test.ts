import fc from "fast-check";
import { expect, test } from "vitest";
import { boxDistance } from "../../geometry/box";
import { networkOf } from "../../project/testing";
import { laneChangeAction, speedAction } from "../../scenario/tags/actions";
import { lanePosition, worldPosition } from "../../scenario/tags/positions";
import { worldBox } from "../core/collisions";
import { stateAt, stateAtSample } from "../sampling";
import { after, car, projectOf, runProject, wideRoad } from "../testing";
import { eventsCsv, traceCsv } from "./csv";
import { divergence } from "./divergence";
import { seriesOf } from "./series";
import { summarize } from "./summary";

const bend = wideRoad('<arc curvature="0.005"/>');

test("gap, headway and time to collision of one car behind another", () => {
  const run = runProject(
    projectOf([car("Ego", -1, 10, 20), car("Lead", -1, 100, 15), car("Beside", -2, 30, 10)]),
  );
  const { length, width } = run.tracks[0].box;
  const gap = 40 - length;
  const last = (kind: "gap" | "headway" | "timeToCollision") => seriesOf(run, "Ego", kind).at(-1);
  expect([last("gap"), last("headway"), last("timeToCollision")]).toEqual(
    [gap, gap / 20, gap / 5].map((value) => expect.closeTo(value, 3)),
  );
  expect(seriesOf(run, "Lead", "gap").every(Number.isNaN)).toBe(true);
  expect(summarize(run)).toMatchObject({
    distance: { value: expect.closeTo(4 - width) },
    timeToCollision: { value: expect.closeTo(gap / 5), time: 10, entities: ["Ego", "Lead"] },
    headway: { value: expect.closeTo(gap / 20), entities: ["Ego", "Lead"] },
  });
});

test("of a steady queue, the shortest headway is found however slightly it is shorter", () => {
  const run = runProject(projectOf([car("A", -1, 10, 20), car("B", -1, 50, 20), car("C", -1, 89.99, 20)]));
  const value = expect.closeTo((39.99 - run.tracks[0].box.length) / 20, 6);
  expect(summarize(run).headway).toEqual({ value, time: 0, entities: ["B", "C"] });
});

test("the summary finds what measuring every pair at every sample finds", () => {
  const driver = fc.record({
    lane: fc.constantFrom(-1, -2),
    s: fc.oneof(fc.integer({ min: 10, max: 250 }), fc.integer({ min: 900, max: 990 })),
    speed: fc.integer({ min: 0, max: 30 }),
    change: fc.option(fc.integer({ min: 0, max: 8 })),
    braking: fc.option(fc.integer({ min: 0, max: 8 })),
  });
  const least = (values: number[]) => Math.min(...values.filter((value) => !Number.isNaN(value)));
  fc.assert(
    fc.property(fc.array(driver, { minLength: 2, maxLength: 6 }), fc.boolean(), (drivers, isBent) => {
      const cars = drivers.map(({ lane, s, speed, change, braking }, index) => {
        const slowing = speedAction(2, { shape: "linear", dimension: "rate", value: 3 });
        const events = [
          ...(change === null ? [] : [after(change, laneChangeAction({ lane: -3 - lane, seconds: 3 }))]),
          ...(braking === null ? [] : [after(braking, slowing)]),
        ];
        return car(`Car${index}`, lane, s, speed, ...events);
      });
      const run = runProject(projectOf(cars, isBent ? { map: bend } : {}));
      const distances = Array.from({ length: run.sampleCount }, (_, sample) => {
        const boxes = run.tracks.flatMap((track) => {
          const state = stateAtSample(track, sample);
          return state ? [worldBox(state, track.box)] : [];
        });
        return least(boxes.flatMap((a, index) => boxes.slice(index + 1).map((b) => boxDistance(a, b))));
      });
      const lowest = (kind) => least(run.tracks.flatMap(({ entity }) => [...seriesOf(run, entity, kind)]));
      const { distance, headway, timeToCollision } = summarize(run);
      expect(distance?.value ?? Infinity).toBeCloseTo(least(distances), 4);
      if (distance?.value === 0) return;
      expect(headway?.value ?? Infinity).toBeCloseTo(lowest("headway"), 4);
      expect(timeToCollision?.value ?? Infinity).toBeCloseTo(lowest("timeToCollision"), 4);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("in a bend, a car ahead is seen, and oncoming and overtaken cars are no threat", () => {
  const oncoming = {
    ...car("Oncoming", 1, 0, 20),
    position: lanePosition({ road: "1", lane: 1, s: 300, relativeHeading: Math.PI }),
  };
  expect(
    summarize(
      runProject(projectOf([car("Ego", -1, 10, 20), oncoming, car("Slow", -2, 80, 10)], { map: bend })),
    ).timeToCollision,
  ).toBeUndefined();
  const run = runProject(projectOf([car("Ego", -1, 10, 20), car("Lead", -1, 110, 15)], { map: bend }));
  expect(seriesOf(run, "Ego", "gap")[0]).toBeCloseTo(101 - run.tracks[0].box.length, 0);
});

test("a crossing entity is foreseen only if the two would meet", () => {
  const timeToCollision = (y: number) => {
    const crossing = {
      ...car("Crossing", -1, 0, 5),
      position: worldPosition({ x: 110, y, heading: Math.PI / 2 }),
    };
    return seriesOf(runProject(projectOf([car("Ego", -1, 10, 20), crossing])), "Ego", "timeToCollision")[0];
  };
  expect([timeToCollision(-27), timeToCollision(-45)]).toEqual([expect.closeTo(4.8, 1), NaN]);
});

test("acceleration and lateral offset", () => {
  const events = [
    after(1, laneChangeAction({ lane: -2, seconds: 3 })),
    after(5, speedAction(0, { shape: "linear", dimension: "rate", value: 2 })),
  ];
  const project = projectOf([car("Ego", -1, 10, 20, ...events)]);
  const run = runProject(project);
  expect(seriesOf(run, "Ego", "acceleration")[60]).toBeCloseTo(-2);
  expect(seriesOf(run, "Ego", "offset", networkOf(project))[21]).toBeCloseTo(-1);
});

test("two motions part once an entity is half a metre from its other self", () => {
  const steady = projectOf([car("Ego", -1, 10, 20)]);
  const braking = projectOf([car("Ego", -1, 10, 20, after(2, speedAction(18)))]);
  const parting = (project: typeof steady) =>
    divergence(runProject(project), runProject(project, { motion: "driver" }));
  expect([parting(steady), parting(braking)]).toMatchObject([undefined, { time: 2.4, entity: "Ego" }]);
});

test("CSV has a row for each present entity, and names stay text", () => {
  const run = runProject(
    projectOf([car("=Ego", -1, 10, 20, after(0, speedAction(20), "Go, now")), car("Leaver", -1, 995, 20)], {
      endTime: 0.1,
    }),
  );
  expect(traceCsv(run)).toBe(
    "time,entity,x,y,heading,speed\n0,'=Ego,10,-2,0,20\n0,Leaver,995,-2,0,20\n0.1,'=Ego,12,-2,0,20\n",
  );
  expect(eventsCsv(run)).toBe('time,kind,name\n0.1,event,"Go, now"\n');
  expect(stateAt(run, run.tracks[0], 0.025)).toMatchObject({ x: 10.5, y: -2 });
});
