import { describe, expect, it } from "vitest";
import {
  after,
  event,
  inLane,
  laneChange,
  mapOf,
  noteCodes,
  reportOf,
  runSketch,
  speed,
  start,
  stateOf,
  straightRoad,
  within,
} from "../testing";

/** The action starts at 0. */
function perform(action, cars = { Ego: start(-2, 100, 10) }, end = 10) {
  const run = runSketch({ cars, events: event("Go", after(-1), action), end });
  return { run, at: (time, name = "Ego") => stateOf(run, name, time)!, span: reportOf(run, "Go").spans[0]! };
}

const withLead = { Ego: start(-2, 100, 10), Lead: start(-1, 150, 15) };
const longitudinal = (action) => within("PrivateAction/LongitudinalAction", action);
const lateral = (action) => within("PrivateAction/LateralAction", action);

describe("speed", () => {
  it.each([
    ["linear time 4", 4, 11],
    ["cubic time 4", 4, 10.625],
    ["sinusoidal time 4", 4, 10.586],
    ["linear rate 1", 4, 11],
    ["cubic rate 1.5", 4, 10.625],
    ["linear distance 48", 4, 11],
  ])("changes by %s", (dynamics, duration, afterASecond) => {
    const { at, span } = perform(speed(14, dynamics));
    expect([span.end, at(1).speed, at(5).speed]).toEqual([duration, expect.closeTo(afterASecond), 14]);
  });

  it("is stretched in time to fit the vehicle's performance, and says so", () => {
    const { run, span } = perform(speed(30, "linear time 1"));
    expect([span.end, noteCodes(run)]).toEqual([4, ["esmini-speed-stretched"]]);
  });

  it("takes its last duration for its distance when it is repeated, and says so", () => {
    const events =
      event("Go", after(-1), speed(14, "linear distance 48"), { count: 2 }) +
      event("Back", after(1), speed(10));
    const run = runSketch({ cars: { Ego: start(-2, 100, 10) }, events });
    expect([stateOf(run, "Ego", 2.1)!.speed, noteCodes(run)]).toEqual([
      14,
      expect.arrayContaining(["esmini-repeated-distance"]),
    ]);
  });

  it("tracks a continuous relative target without end", () => {
    const { at, span } = perform(
      speed(
        '<RelativeTargetSpeed entityRef="Lead" value="2" speedTargetValueType="factor" continuous="true"/>',
      ),
      withLead,
    );
    expect([at(1).speed, span.outcome]).toEqual([30, "unfinished"]);
  });
});

describe("speed profile", () => {
  const profile = (mode, entries, constraints = "") =>
    longitudinal(
      `<SpeedProfileAction followingMode="${mode}">${constraints}${entries.map(([time, value]) => `<SpeedProfileEntry time="${time}" speed="${value}"/>`).join("")}</SpeedProfileAction>`,
    );
  const gentle = '<DynamicConstraints maxAccelerationRate="2" maxDecelerationRate="2"/>';

  it("joins its entries by straight lines", () => {
    const { at, span } = perform(
      profile("position", [
        [0, 4],
        [2, 8],
        [4, 0],
      ]),
    );
    expect([at(1).speed, at(4).speed, span.end]).toEqual([expect.closeTo(6), expect.closeTo(4), 6]);
  });

  it("ends where a closing hold begins, and at once if it has nothing to change", () => {
    const { run, span } = perform(
      profile("position", [
        [2, 14],
        [5, 14],
      ]),
    );
    expect([span.end, noteCodes(run)]).toEqual([2, ["esmini-profile-hold"]]);
    expect(perform(profile("position", [[4, 10]])).span.end).toBe(0);
  });

  it("arrives on time within a limit on jerk", () => {
    const { at, span } = perform(profile("follow", [[4, 16]], gentle));
    expect([at(1).speed, at(2).speed, at(4).speed, span.end]).toEqual([
      expect.closeTo(11),
      expect.closeTo(13),
      16,
      4,
    ]);
  });

  it("rounds the corner between two entries", () => {
    const { at } = perform(
      profile(
        "follow",
        [
          [3, 10],
          [4, 18],
        ],
        gentle,
      ),
    );
    expect([2.5, 3, 5].map((time) => at(time).speed)).toEqual(
      [10, 10.25, 14].map((value) => expect.closeTo(value)),
    );
  });
});

describe("lane change and offset", () => {
  it.each(["linear time 4", "cubic time 4", "sinusoidal distance 40", "linear rate 0.875"])(
    "is halfway after 2 s by %s",
    (dynamics) => {
      const { at } = perform(laneChange(-1, dynamics));
      expect(at(2).y).toBeCloseTo(-3.5, 1);
      expect(at(5)).toMatchObject({ y: -1.75, heading: 0 });
      expect(at(5).x).toBeLessThan(150);
    },
  );

  it("counts lanes to the left of the reference entity, also for an oncoming one", () => {
    const left = laneChange('<RelativeTargetLane entityRef="Ego" value="1"/>');
    expect(perform(left).at(3).y).toBe(-1.75);
    expect(perform(left, { Ego: start(1, 500, 10) }).at(3).y).toBeCloseTo(-1.75);
  });

  it("waits while the entity stands, and says so", () => {
    const { run, at, span } = perform(laneChange(-1), { Ego: start(-2, 100, 0) });
    expect([at(5).y, span.outcome, noteCodes(run)]).toEqual([
      -5.25,
      "unfinished",
      ["esmini-lane-change-paused"],
    ]);
  });

  it("takes as long over an offset as its lateral acceleration allows", () => {
    const { at, span } = perform(
      lateral(
        `<LaneOffsetAction continuous="false"><LaneOffsetActionDynamics dynamicsShape="cubic" maxLateralAcc="1.5"/>${within("LaneOffsetTarget", '<AbsoluteTargetLaneOffset value="1"/>')}</LaneOffsetAction>`,
      ),
    );
    expect([at(1.1).y, at(3).y, span.end]).toEqual([expect.closeTo(-4.75), -4.25, 2.1]);
  });
});

describe("keeping a distance", () => {
  const behind = (constraints = "") =>
    longitudinal(
      `<LongitudinalDistanceAction entityRef="Lead" distance="20" freespace="true" continuous="true">${constraints}</LongitudinalDistanceAction>`,
    );

  it("jumps into place without constraints, and settles there with them", () => {
    const rigid = perform(behind(), withLead);
    expect(rigid.at(1, "Lead").x - rigid.at(1).x).toBeCloseTo(24);
    const sprung = perform(
      behind('<DynamicConstraints maxAcceleration="3" maxDeceleration="3"/>'),
      withLead,
      20,
    );
    expect(sprung.at(1).speed).toBeCloseTo(13);
    expect(sprung.at(20, "Lead").x - sprung.at(20).x).toBeCloseTo(24);
  });

  it.each([
    ["road", '<DynamicConstraints maxSpeed="1"/>'],
    ["road", '<DynamicConstraints maxAcceleration="4"/>'],
    ["entity", '<DynamicConstraints maxAcceleration="4"/>'],
  ])("moves beside another entity in %s coordinates with %s", (system, constraints) => {
    const { at } = perform(
      lateral(
        `<LateralDistanceAction entityRef="Lead" distance="4" freespace="true" continuous="true" coordinateSystem="${system}" displacement="rightToReferencedEntity">${constraints}</LateralDistanceAction>`,
      ),
      withLead,
    );
    expect(at(0.5).y).toBeGreaterThan(-6);
    expect(at(10).y).toBeCloseTo(-7.75, 1);
  });

  it.each([0.3, 1.2, 1.6, 2.5, 4])(
    "a jump to a lateral distance never turns it round, on a road at %d rad",
    (heading) => {
      const action = lateral(
        '<LateralDistanceAction entityRef="Lead" distance="6" freespace="false" continuous="true" coordinateSystem="road" displacement="rightToReferencedEntity"/>',
      );
      const map = mapOf(straightRoad({ heading }));
      const run = runSketch({ cars: withLead, events: event("Go", after(-1), action), end: 2, map });
      expect(Math.cos(stateOf(run, "Ego", 2)!.heading - heading)).toBeCloseTo(1);
    },
  );
});

describe("synchronize", () => {
  it.each([
    ["at any speed", 240, ""],
    ["after a rush", 280, '<FinalSpeed><AbsoluteSpeed value="10"/></FinalSpeed>'],
    ["after a stop", 120, '<FinalSpeed><AbsoluteSpeed value="10"/></FinalSpeed>'],
    [
      "after a steady stretch",
      240,
      '<FinalSpeed><AbsoluteSpeed value="10"><TargetTimeSteadyState time="2"/></AbsoluteSpeed></FinalSpeed>',
    ],
  ])("arrives with its master %s", (_, goal, finalSpeed) => {
    const targets =
      within("TargetPositionMaster", inLane(-1, 300)) + within("TargetPosition", inLane(-2, goal));
    const { at } = perform(
      within(
        "PrivateAction",
        `<SynchronizeAction masterEntityRef="Lead">${targets}${finalSpeed}</SynchronizeAction>`,
      ),
      withLead,
      11,
    );
    expect(Math.abs(at(10).x - goal)).toBeLessThan(0.5);
    if (finalSpeed) expect(at(10.5).speed).toBe(10);
  });
});

describe("trajectories", () => {
  const timed = '<Timing domainAbsoluteRelative="relative" scale="1" offset="0"/>';
  const follow = (shape, timing = "<None/>", mode = "position") =>
    within(
      "PrivateAction/RoutingAction/FollowTrajectoryAction",
      `<TrajectoryRef><Trajectory name="Path" closed="false">${within("Shape", shape)}</Trajectory></TrajectoryRef>${within("TimeReference", timing)}<TrajectoryFollowingMode followingMode="${mode}"/>`,
    );
  const point = (element, x, y, attributes = "") =>
    `<${element} ${attributes}><Position><WorldPosition x="${x}" y="${y}"/></Position></${element}>`;
  const corner = within(
    "Polyline",
    point("Vertex", 0, 0, 'time="0"') +
      point("Vertex", 30, 0, 'time="2"') +
      point("Vertex", 30, 10, 'time="4"'),
  );
  const onCircle = ({ x, y }) => Math.hypot(x, y - 20);

  it("takes its speed from its times, or keeps the entity's", () => {
    expect(perform(follow(corner, timed)).at(3)).toMatchObject({
      x: 30,
      y: expect.closeTo(5),
      speed: expect.closeTo(5),
    });
    expect(perform(follow(corner)).at(3)).toMatchObject({
      x: 30,
      y: expect.closeTo(0),
      heading: expect.closeTo(Math.PI / 4),
    });
  });

  it("speeds up evenly within a segment in follow mode", () => {
    expect(perform(follow(corner, timed, "follow")).at(1).x).toBeCloseTo(12.5);
  });

  it("lays out a clothoid and a clothoid spline", () => {
    const origin = '<WorldPosition x="0" y="0" h="0"/>';
    const arc = perform(
      follow(
        `<Clothoid curvature="0.05" curvaturePrime="0" length="40">${within("Position", origin)}</Clothoid>`,
      ),
    ).at(3);
    expect([onCircle(arc), arc.heading]).toEqual([expect.closeTo(20), expect.closeTo(1.5)]);
    const segments =
      '<ClothoidSplineSegment curvatureStart="0" curvatureEnd="0" length="10"/><ClothoidSplineSegment curvatureStart="0" curvatureEnd="0.1" length="20"/>';
    const { at } = perform(follow(within("ClothoidSpline", segments)));
    expect([at(1).x, at(2).heading]).toEqual([expect.closeTo(110), expect.closeTo(0.25)]);
  });

  it("draws an exact quarter circle from a weighted NURBS", () => {
    const points =
      point("ControlPoint", 0, 0) +
      point("ControlPoint", 20, 0, `weight="${Math.SQRT1_2}"`) +
      point("ControlPoint", 20, 20);
    const { at } = perform(
      follow(
        `<Nurbs order="3">${points}${[0, 0, 0, 1, 1, 1].map((value) => `<Knot value="${value}"/>`).join("")}</Nurbs>`,
      ),
    );
    expect([onCircle(at(2)), at(2).heading]).toEqual([expect.closeTo(20, 1), expect.closeTo(1)]);
  });

  it("has no effect where the knots do not fit", () => {
    const { span } = perform(
      follow(`<Nurbs order="3">${point("ControlPoint", 0, 0)}<Knot value="0"/></Nurbs>`),
    );
    expect(span.outcome).toBe("noEffect");
  });
});

describe("extreme values", () => {
  it.each([
    laneChange(-1, "sinusoidal time 0"),
    laneChange(-1, "linear rate 0"),
    laneChange(-1, "cubic distance -5"),
    laneChange(-1, "linear time 1e-5"),
    speed(1e300, "linear distance 0"),
    speed(-10, "linear distance 10"),
    speed(20, "cubic rate 0"),
    longitudinal(
      '<LongitudinalDistanceAction entityRef="Ego" distance="1e300" freespace="false" continuous="true"/>',
    ),
    longitudinal(
      '<SpeedProfileAction followingMode="follow"><DynamicConstraints maxAcceleration="0" maxAccelerationRate="0"/><SpeedProfileEntry speed="20"/></SpeedProfileAction>',
    ),
  ])("keeps every sample a number: %#", (action) => {
    const { run } = perform(action);
    const { x, y, heading, speed: speeds } = run.tracks[0]!;
    expect([x, y, heading, speeds].every((values) => values.every(Number.isFinite))).toBe(true);
    expect([run.endedBy, noteCodes(run).includes("preview-failed")]).toEqual(["stopTrigger", false]);
  });
});
