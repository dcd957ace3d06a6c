import { interpolate } from "../../../geometry/scalar";
import { distance, headingBetween, offsetPose, pointBetween, type Pose } from "../../../geometry/vector";
import type { Repeat, RoadObject, Taper } from "../../../road/furniture";
import { sectionAt } from "../../../road/lanes";
import type { Road, RoadNetwork } from "../../../road/network";
import { referencePose } from "../../../road/referenceLine";
import { memoize } from "../../../support/memoize";
import type { Body } from "../../core/collisions";
import { quadsOfLane } from "./polygonLanes";

const MOST_COPIES = 2000;

/** The road objects that openPASS treats as obstacles, each as a box about its centre. */
export const sceneryOf = memoize((network: RoadNetwork): readonly Body[] =>
  [...network.roads.values()].flatMap((road) => road.objects.flatMap((object) => bodiesOf(road, object))),
);

function bodiesOf(road: Road, object: RoadObject): Body[] {
  const { radius, s, t } = object;
  const sized = radius > 0 ? { ...object, length: 2 * radius, width: 2 * radius } : object;
  if (object.type === "crosswalk" || !(sized.length > 0 && sized.width > 0)) return [];
  if (object.repeats.length === 0) return standing(road, sized, s, t);
  return object.repeats.flatMap((repeat) =>
    repeat.distance > 0 ? copies(road, sized, repeat) : rail(road, sized, repeat),
  );
}

function standing(road: Road, object: RoadObject, s: number, t: number): Body[] {
  if (s < 0 || s > road.length) return [];
  const { x, y, heading } = placed(road, s, t);
  return [body(object, { x, y, heading: heading + object.heading })];
}

function copies(road: Road, object: RoadObject, repeat: Repeat): Body[] {
  const count = Math.min(MOST_COPIES, Math.floor(repeat.length / repeat.distance));
  return Array.from({ length: count }, (_, index) => {
    const tapered = ([start, end]: Taper): number => interpolate(start, end, index / (count - 1 || 1));
    const width = tapered(repeat.objectWidth) || object.width;
    return standing(road, { ...object, width }, repeat.s + index * repeat.distance, tapered(repeat.t));
  }).flat();
}

/** A continuous object is one box for each quad, and ends with the lane section in which it starts. */
function rail(road: Road, object: RoadObject, { s, length, t: [t], objectWidth }: Repeat): Body[] {
  const [lane] = sectionAt(road, s).lanes;
  return (lane ? quadsOfLane(lane) : []).flatMap((quad) => {
    const [start, end] = [Math.max(s, quad.s), Math.min(s + length, quad.end)];
    if (start >= end) return [];
    const [from, to] = [placed(road, start, t), placed(road, end, t)];
    const piece = { ...object, length: distance(from, to), width: objectWidth[0] || object.width };
    return [body(piece, { ...pointBetween(from, to, 0.5), heading: headingBetween(from, to) })];
  });
}

function placed(road: Road, s: number, t: number): Pose {
  return offsetPose(referencePose(road, s), 0, t);
}

function body({ id, name, length, width }: RoadObject, { x, y, heading }: Pose): Body {
  const box = { centerX: 0, centerY: 0, length, width, height: 0 };
  return { name: `object ${name || id}`, box, present: true, x, y, heading, speed: 0, isScenery: true };
}
