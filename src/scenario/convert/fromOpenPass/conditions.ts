import { rounded } from "../../../support/numbers";
import { mapSubtree, withAttributes } from "../../../xml/edit";
import { copyElement, type XmlElement } from "../../../xml/tree";
import type { Condition, ReachPositionTest, TimeToCollisionTest } from "../../model/condition";
import { isComputed } from "../../parameters/resolve";
import { entityRef } from "../../tags/conditions";
import { renamed, withRenamedAttribute } from "../rewrite";
import { OPENPASS_STEP } from "../tags";
import { attributesOf, type Translation } from "../translation";

const ALONG_ROAD = { coordinateSystem: "road", relativeDistanceType: "longitudinal", alongRoute: undefined };
/** In metres: of a usual lane. */
const HALF_LANE = 1.75;

export function translateCondition(condition: Condition, translation: Translation): void {
  const { scenario, patch, report } = translation;
  const { node, test, triggering } = condition;
  if (condition.edge !== "none" || condition.delay !== 0) {
    report.changed(node, "Edges and delays were removed from conditions, since openPASS ignores them.");
  }
  patch.set(node, { conditionEdge: "none", delay: 0 });
  if (triggering) patch.set(triggering.node, { triggeringEntitiesRule: "any" });
  if (triggering?.names.length === 0) {
    report.changed(node, "Empty lists of triggering entities now name every entity.");
    patch.append(triggering.node, ...scenario.entities.map(({ name }) => entityRef(name)));
  }

  if (test.kind === "timeHeadway") {
    report.changed(node, "Headways are now measured along the road, and hold only for an entity ahead.");
    patch.set(test.node, ALONG_ROAD);
  } else if (test.kind === "timeToCollision") {
    translateTimeToCollision(test, translation);
  } else if (test.kind === "reachPosition") {
    translateZone(condition, test, translation);
  }
}

/** openPASS looks ahead in whole steps, so its time is the true one rounded up. */
function translateTimeToCollision(test: TimeToCollisionTest, translation: Translation): void {
  const { patch, report } = translation;
  report.changed(
    test.node,
    "Times to collision now come from the gap between the boxes, in whichever lane the other is.",
  );
  patch.set(test.node, { freespace: true, alongRoute: undefined });
  if (test.rule !== "lessThan" || isComputed(attributesOf(translation, test).value ?? "") || test.value > 60)
    return;
  let lastBelow = 0;
  while (lastBelow + OPENPASS_STEP < test.value) lastBelow += OPENPASS_STEP;
  const value = rounded(lastBelow, 1);
  if (value === test.value) return;
  report.changed(
    test.node,
    `A time to collision of ${test.value} s is now ${value} s, since openPASS rounds it up to 0.1 s.`,
  );
  patch.set(test.node, { value });
}

/** openPASS's zones are stretches of a road or a lane. The standard's would be circles. */
function translateZone(
  condition: Condition,
  test: ReachPositionTest,
  { patch, report, to }: Translation,
): void {
  report.changed(test.node, "Zones are now distances along the road.");
  patch.on(test.node, (element) =>
    withAttributes(renamed(withRenamedAttribute(element, "tolerance", "value"), "DistanceCondition"), {
      rule: "lessOrEqual",
      freespace: false,
      ...ALONG_ROAD,
    }),
  );
  if (test.position.kind !== "relativeLane" || to === "1.0") return;
  const sideways = (element: XmlElement): XmlElement =>
    element.name === "DistanceCondition"
      ? withAttributes(element, { relativeDistanceType: "lateral", value: HALF_LANE })
      : element;
  patch.on(condition.node, (element) => [
    element,
    withAttributes(mapSubtree(copyElement(element), sideways), { name: `${condition.name} (lane)` }),
  ]);
}
