import { laneChangeAction, speedAction } from "../../scenario/tags/actions";
import { afterTime, condition, entityRef, fromTheStart } from "../../scenario/tags/conditions";
import { event } from "../../scenario/tags/storyboard";
import { nest, tag, type Tag } from "../../xml/tag";
import { kmh } from "../speeds";
import { headwayBelow, inLane, type Story } from "./example";

/** Holds once an event has run to its end. */
function after(eventName: string): Tag {
  const state = { storyboardElementType: "event", storyboardElementRef: eventName, state: "completeState" };
  return condition(`After ${eventName}`, tag("StoryboardElementStateCondition", state));
}

export function passAndReturn(): Story {
  const change = (name: string, lane: number, when: Tag): Tag =>
    event({ name, conditions: [when], action: laneChangeAction({ lane, seconds: 3 }) });
  const speedUp = speedAction("${$Speed * 1.25}", { shape: "cubic", dimension: "time", value: 3 });
  const slowDown = speedAction("$Speed", { shape: "linear", dimension: "rate", value: 2 });
  return {
    description:
      "Ego pulls out, speeds up, returns and slows down: each event starts when the one before it has ended.",
    dialect: { target: "standard", version: "1.1" },
    parameters: { Speed: kmh(100) },
    actors: [
      {
        name: "Ego",
        model: "car_bmw_3",
        position: inLane(-3, 50),
        speed: "$Speed",
        events: [
          change("Pull out", -2, headwayBelow(1.2, "Ego", "Lorry")),
          event({ name: "Speed up", conditions: [after("Pull out")], action: speedUp }),
          change("Return", -3, after("Speed up")),
          event({ name: "Slow down", conditions: [after("Return")], action: slowDown }),
        ],
      },
      { name: "Lorry", model: "truck", position: inLane(-3, 105), speed: kmh(70) },
    ],
    endTime: 16,
  };
}

export function emergencyStop(): Story {
  const stop = (rate: string): Tag => speedAction(0, { shape: "linear", dimension: "rate", value: rate });
  const timeToCollision = tag(
    "TimeToCollisionCondition",
    {
      value: "$AlarmTime",
      freespace: true,
      rule: "lessThan",
      coordinateSystem: "entity",
      relativeDistanceType: "longitudinal",
    },
    nest("TimeToCollisionConditionTarget", entityRef("Lead")),
  );
  const alarm = condition("Alarm", timeToCollision, { triggering: ["Ego"] });
  // In the first step no velocity has been measured yet, so the car ahead would count as standing.
  const underWay = afterTime(2, "Under way");
  const delayed = { ...alarm, attributes: { ...alarm.attributes, delay: "$ReactionTime" } };
  return {
    description:
      "The car ahead brakes hard, and Ego reacts after a delay. Vary ReactionTime to find where that is too late.",
    dialect: { target: "standard", version: "1.2" },
    parameters: { LeadBraking: 6, EgoBraking: 8, AlarmTime: 4, ReactionTime: 0.6 },
    actors: [
      {
        name: "Ego",
        model: "car_bmw_3",
        position: inLane(-2, 50),
        speed: kmh(90),
        events: [
          event({ name: "Emergency stop", conditions: [underWay, delayed], action: stop("$EgoBraking") }),
        ],
      },
      {
        name: "Lead",
        model: "car_bmw_7_1",
        position: inLane(-2, 92),
        speed: kmh(90),
        events: [event({ name: "Brake", conditions: [afterTime(2)], action: stop("$LeadBraking") })],
      },
    ],
    endTime: 9,
  };
}

export function timedCrossing(): Story {
  const arriveTogether = tag(
    "SynchronizeAction",
    { masterEntityRef: "Ego" },
    nest("TargetPositionMaster", inLane(-1, 140)),
    nest("TargetPosition", inLane(-1, 149, "2")),
    nest("FinalSpeed", tag("AbsoluteSpeed", { value: kmh(30) })),
  );
  return {
    description:
      "Crosser paces itself to enter the junction just ahead of Ego. Change Ego's speed, and the timing still holds.",
    dialect: { target: "standard", version: "1.3" },
    parameters: { EgoSpeed: kmh(30) },
    actors: [
      { name: "Ego", model: "car_bmw_3", position: inLane(-1, 85), speed: "$EgoSpeed" },
      {
        name: "Crosser",
        model: "car_mini_cooper",
        position: inLane(-1, 110, "2"),
        speed: kmh(10),
        events: [
          event({
            name: "Time the arrival",
            conditions: [fromTheStart()],
            action: nest("PrivateAction", arriveTogether),
          }),
        ],
      },
    ],
    endTime: 13,
  };
}
