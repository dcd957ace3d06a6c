import { clamp } from "../../geometry/scalar";
import { HALT } from "../../scenario/profiles/driver";
import { assignRouteAction, laneChangeAction } from "../../scenario/tags/actions";
import { condition, fromTheStart } from "../../scenario/tags/conditions";
import { lanePosition, roadPosition } from "../../scenario/tags/positions";
import { event } from "../../scenario/tags/storyboard";
import { nest, tag, type Tag } from "../../xml/tag";
import { kmh } from "../speeds";
import { cutIn } from "./cutIn";
import { ALERT_DRIVER, headwayBelow, inLane, OPENPASS, type Story } from "./example";
import { every, followTrack } from "./tracks";

/** openPASS takes only the road from a waypoint, and from the sign of `t` the direction. */
function route(from: string, through: string, to: string): Tag {
  const waypoints = [
    [from, -1],
    [through, -1],
    [to, 1],
  ] as const;
  return assignRouteAction(
    "Route",
    waypoints.map(([road, t]) => roadPosition({ road, s: 0, t })),
  );
}

export function cutOut(): Story {
  const swerve = (name: string, actor: string, headway: string, lane: number): Tag =>
    event({
      name,
      conditions: [headwayBelow(headway, actor, "Lorry")],
      action: laneChangeAction({ lane, seconds: 2.5 }),
    });
  return {
    description: "The car ahead pulls out and reveals a crawling lorry, which Ego then has to get round.",
    dialect: OPENPASS,
    parameters: { CutOutGap: 2.5, EvadeGap: 2.5 },
    actors: [
      {
        name: "Ego",
        model: "car_bmw_3",
        position: inLane(-2, 50),
        speed: kmh(90),
        driver: ALERT_DRIVER,
        events: [swerve("Evade", "Ego", "$EvadeGap", -1)],
      },
      {
        name: "Lead",
        model: "car_bmw_7_1",
        position: inLane(-2, 100),
        speed: kmh(90),
        driver: ALERT_DRIVER,
        events: [swerve("Cut out", "Lead", "$CutOutGap", -1)],
      },
      { name: "Lorry", model: "truck", position: inLane(-2, 220), speed: kmh(40) },
    ],
    endTime: 15,
  };
}

export function brakingLead(): Story {
  const [start, speed, reaction, deceleration] = [90, 20, 3, 5];
  const stop = reaction + speed / deceleration;
  const brake = followTrack("Stop", [0, ...every(0.5, reaction, stop + 0.5)], (time) => {
    const braking = clamp(time - reaction, 0, stop - reaction);
    return { x: start + speed * Math.min(time, stop) - (deceleration * braking ** 2) / 2, y: -5.625 };
  });
  return {
    description:
      "The car ahead brakes to a stop. As written, Ego holds its speed and hits it; openPASS's driver stops in time. " +
      "The braking is a trajectory, since that driver ignores a change of speed.",
    dialect: OPENPASS,
    actors: [
      { name: "Ego", model: "car_bmw_3", position: inLane(-2, 40), speed, driver: ALERT_DRIVER },
      {
        name: "Lead",
        model: "car_mini_cooper",
        position: inLane(-2, start),
        speed,
        follower: HALT,
        events: [event({ name: "Drive, then brake", conditions: [fromTheStart()], action: brake })],
      },
    ],
    endTime: 12,
  };
}

export function overtaking(): Story {
  const [start, speed, laneWidth] = [40, 25, 3.5];
  const crossed = (time: number, from: number): number =>
    (1 - Math.cos(Math.PI * clamp((time - from) / 3, 0, 1))) / 2;
  const pass = followTrack("Pass", [0, ...every(0.5, 1, 4), ...every(0.5, 7, 10), 11], (time) => ({
    x: start + speed * time,
    y: laneWidth * (crossed(time, 1) - crossed(time, 7) - 0.5),
  }));
  return {
    description:
      "Ego passes a lorry and is back in its lane before the oncoming car arrives. " +
      "Out and back is one trajectory, since openPASS performs one lane change for each entity.",
    dialect: OPENPASS,
    actors: [
      {
        name: "Ego",
        model: "car_bmw_3",
        position: inLane(-1, start),
        speed,
        events: [event({ name: "Overtake", conditions: [fromTheStart()], action: pass })],
      },
      { name: "Lorry", model: "truck", position: inLane(-1, 92), speed: kmh(55) },
      {
        name: "Oncoming",
        model: "car_bmw_i3",
        position: lanePosition({ road: "1", lane: 1, s: 560, relativeHeading: Math.PI }),
        speed: kmh(70),
      },
    ],
    endTime: 14,
  };
}

export function pedestrianCrossing(): Story {
  const egoIsNear = tag(
    "ReachPositionCondition",
    { tolerance: 2 },
    nest("Position", roadPosition({ road: "1", s: "$StepOutAt", t: -1.75 })),
  );
  const cross = followTrack("Crossing", [0, 6, 7], (time) => ({
    x: -14.5,
    y: -4.75 + 9.5 * Math.min(time / 6, 1),
    heading: Math.PI / 2,
  }));
  return {
    description:
      "A pedestrian steps onto the crosswalk as Ego nears. As written it is a near miss; openPASS's driver slows down.",
    dialect: OPENPASS,
    parameters: { StepOutAt: 105 },
    actors: [
      {
        name: "Ego",
        model: "car_bmw_3",
        position: inLane(-1, 80),
        speed: kmh(40),
        route: route("1", "113", "3"),
        driver: ALERT_DRIVER,
      },
      {
        name: "Pedestrian",
        model: "pedestrian_adult",
        position: lanePosition({ road: "1", lane: -2, s: 147, relativeHeading: Math.PI / 2 }),
        speed: 0,
        follower: HALT,
        events: [
          event({
            name: "Cross",
            conditions: [condition("Ego is near", egoIsNear, { triggering: ["Ego"] })],
            action: cross,
          }),
        ],
      },
    ],
    endTime: 11,
  };
}

export function junctionTurn(): Story {
  return {
    description:
      "Ego turns left across the path of an oncoming bus, and clears the junction just ahead of it.",
    dialect: OPENPASS,
    parameters: { BusStart: 86 },
    actors: [
      {
        name: "Ego",
        model: "car_bmw_3",
        position: inLane(-1, 120),
        speed: kmh(20),
        route: route("1", "114", "4"),
      },
      {
        name: "Bus",
        model: "bus",
        position: lanePosition({ road: "3", lane: -1, s: "$BusStart" }),
        speed: kmh(25),
        route: route("3", "131", "1"),
      },
    ],
    endTime: 16,
  };
}

export function neverFires(): Story {
  return {
    ...cutIn(0.1),
    description:
      "Cutter should cut in ahead of Ego, but never does. Select its event to see why, and mend it.",
  };
}
