import { boxesOverlap } from "../../../geometry/box";
import { clamp } from "../../../geometry/scalar";
import { distance, offsetPose, type Pose, type Vector } from "../../../geometry/vector";
import { drivingPose, type LanePoint, laneWidth } from "../../../road/lanes";
import { laneUse } from "../../../road/laneTypes";
import { locate } from "../../../road/locate";
import type { RoadNetwork } from "../../../road/network";
import type { TargetName } from "../../../scenario/model/part";
import { lanePosition, worldPosition } from "../../../scenario/tags/positions";
import { rounded } from "../../../support/numbers";
import type { Tag } from "../../../xml/tag";
import type { EditorState } from "../../store/store";
import { startsOf } from "../entities/starts";
import { boxAt, type Looks } from "../entities/paintBody";
import { lanesFor, trailing } from "../placing/destination";
import { roundedHeading } from "../placing/rounding";
import { isInView } from "../view/camera";

export interface DropPlace {
  /** Of the reference point. */
  readonly pose: Pose;
  /** The lane that it snaps to, or else the nearest. */
  readonly near: LanePoint | undefined;
  readonly isSnapped: boolean;
}

/** In metres. */
const SEARCH_STEP = 3;
const CLEARANCE = 12;
const SEARCH_RINGS = 24;
/** In metres: how much further from the middle of the view it is worth going to avoid each. */
const PENALTIES = {
  occupied: 10_000,
  outOfView: 1000,
  unfitLane: 300,
  walkerInTraffic: 100,
  oncomingLane: 8,
};

/** Where an entity stands whose middle is held at `point`. */
export function dropPlace(
  network: RoadNetwork | undefined,
  { category, box }: Looks,
  point: Vector,
  isFree: boolean,
): DropPlace {
  const accepts = lanesFor(category);
  const under = network && locate(network, point, { accepts });
  if (!under || isFree) {
    const heading = under ? drivingPose(under.lane, under.s).heading : 0;
    return { pose: offsetPose({ ...point, heading }, -box.centerX, 0), near: under, isSnapped: false };
  }
  const { lane, s: exact } = trailing(network, under, box.centerX, accepts);
  const s = clamp(rounded(exact, 1), 0.1, Math.floor(lane.road.length * 10 - 1) / 10);
  return { pose: drivingPose(lane, s), near: { lane, s }, isSnapped: true };
}

export function positionTag({ pose, near, isSnapped }: DropPlace, target: TargetName): Tag {
  if (!near || !isSnapped) {
    return worldPosition({
      x: rounded(pose.x, 2),
      y: rounded(pose.y, 2),
      heading: roundedHeading(pose.heading),
    });
  }
  const { lane, s } = near;
  // openPASS faces everything towards growing s; the standard faces it with the traffic.
  const relativeHeading = target === "openpass" && lane.direction === -1 ? Math.PI : undefined;
  return lanePosition({ road: lane.road.id, lane: lane.id, s, relativeHeading });
}

/** The unoccupied place that is nearest to the middle of the view, on a sidewalk for those who walk. */
export function freePlace(state: EditorState, looks: Looks): DropPlace {
  const { camera, network, resolved } = state;
  const others = resolved.scenario.entities.flatMap(({ name, model }) => {
    const pose = startsOf(state).get(name);
    return pose ? boxAt(pose, model.box) : [];
  });
  const penaltyOf = ({ pose, near }: DropPlace): number => {
    const room = { ...boxAt(pose, looks.box), length: looks.box.length + CLEARANCE };
    const isUnfit =
      near && (near.lane.road.junctionId !== undefined || laneWidth(near.lane, near.s) < looks.box.width);
    const isInTraffic = looks.category === "pedestrian" && near && laneUse(near.lane.type) === "traffic";
    return (
      distance(pose, camera) +
      (others.some((other) => boxesOverlap(other, room)) ? PENALTIES.occupied : 0) +
      (isInView(camera, pose, 20) ? 0 : PENALTIES.outOfView) +
      (isUnfit ? PENALTIES.unfitLane : 0) +
      (isInTraffic ? PENALTIES.walkerInTraffic : 0) +
      (near?.lane.direction === -1 ? PENALTIES.oncomingLane : 0)
    );
  };
  const places = pointsAround(camera).map((point) => dropPlace(network, looks, point, false));
  const ranked = places
    .map((place) => ({ place, penalty: penaltyOf(place) }))
    .sort((a, b) => a.penalty - b.penalty);
  return ranked[0]?.place ?? dropPlace(network, looks, camera, false);
}

function pointsAround({ x, y }: Vector): Vector[] {
  const spokes = Array.from({ length: 12 }, (_, index) => ({ x, y, heading: (index * Math.PI) / 6 }));
  return spokes.flatMap((spoke) =>
    Array.from({ length: SEARCH_RINGS }, (_, ring) => offsetPose(spoke, ring * SEARCH_STEP, 0)),
  );
}
