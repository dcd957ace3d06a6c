import { laneChangeAction } from "../../scenario/tags/actions";
import { event } from "../../scenario/tags/storyboard";
import { kmh } from "../speeds";
import { ALERT_DRIVER, headwayBelow, inLane, OPENPASS, type Story } from "./example";

export function cutIn(gap = 1.2): Story {
  const cut = event({
    name: "Cut in",
    conditions: [headwayBelow("$CutInGap", "Ego", "Cutter")],
    action: laneChangeAction({ lane: 0, relativeTo: "Ego", seconds: 3 }),
  });
  return {
    description:
      "A slower car cuts in ahead of Ego. As written, Ego closes in; openPASS's driver keeps its distance.",
    dialect: OPENPASS,
    parameters: { CutInGap: gap, CutterSpeed: kmh(90) },
    actors: [
      { name: "Ego", model: "car_bmw_3", position: inLane(-2, 60), speed: kmh(100), driver: ALERT_DRIVER },
      {
        name: "Cutter",
        model: "car_mini_cooper",
        position: inLane(-1, 104),
        speed: "$CutterSpeed",
        events: [cut],
      },
      { name: "Lorry", model: "truck", position: inLane(-3, 90), speed: kmh(80) },
    ],
    endTime: 12,
  };
}
