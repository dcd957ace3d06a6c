import { expect, test } from "vitest";
import { lanePosition } from "../../../scenario/tags/positions";
import { useEditor } from "../../store/store";
import { car, elements, open, selectFirst } from "../testing";
import { pathPlanOf, writePath } from "./pathPlan";

function drawAcross(model: "pedestrian_adult" | "car_bmw_3") {
  open([car("Ego", lanePosition({ road: "1", lane: -1, s: 20 }), { model, speed: 1.4 })]);
  selectFirst("ScenarioObject");
  const state = useEditor.getState();
  writePath(state, pathPlanOf(state)!, [{ x: 20, y: 5 }]);
  return elements("WorldPosition").map(({ attributes }) => Number(attributes.h));
}

test("a pedestrian faces along a drawn path from its first point, and can wait there", () => {
  expect(drawAcross("pedestrian_adult")).toEqual([1.5708, 1.5708]);
  useEditor.getState().toasts[0]!.action!.run();
  expect(elements("AbsoluteTargetSpeed").map(({ attributes }) => attributes.value)).toEqual(["0"]);
});

test("a car sets off the way it faces", () => {
  expect(drawAcross("car_bmw_3")).toEqual([0, 1.5708]);
  expect(useEditor.getState().toasts).toEqual([]);
});
