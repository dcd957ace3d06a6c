import { toDegrees, toRadians, turnBetween } from "../../../geometry/angle";
import { headingBetween, offsetPose } from "../../../geometry/vector";
import { drivingPose } from "../../../road/lanes";
import { locate } from "../../../road/locate";
import { plain } from "../../../scenario/kinds/quantity";
import type { Camera } from "../view/camera";
import { visibleBox } from "../entities/paintBody";
import type { Start } from "../placing/moveEntities";
import { poseOf } from "../placing/movePosition";
import { canTurn, countsFromRoad, turnPosition } from "../placing/turnPosition";
import type { Overlay } from "./handle";

/** In pixels, from the nose. */
const REACH = 22;
/** In pixels for each metre: from further away, the handle would cover the neighbours. */
const LEAST_SCALE = 2.5;
/** In degrees: within this of a multiple of 45, the angle snaps to it. */
const MAGNET = 4;

/** Turns an entity about its reference point. */
export function turnHandle(start: Start, colour: string, { scale }: Camera): Overlay {
  const { pose, entity, position } = start;
  if (!canTurn(position) || scale < LEAST_SCALE) return [];
  const box = visibleBox(pose, entity.model.box, scale);
  return [
    {
      kind: "dot",
      look: "turn",
      at: offsetPose(box, box.length / 2 + REACH / scale, -entity.model.box.centerY),
      colour,
      name: `heading of ${entity.name}`,
      hint: "drag to turn it · Alt turns it without snapping",
      revise(draft, { point, isFree }) {
        const straight = straightOn(start);
        const degrees = toDegrees(turnBetween(straight, headingBetween(pose, point)));
        const nearest = Math.round(degrees / 45) * 45;
        const chosen = !isFree && Math.abs(degrees - nearest) < MAGNET ? nearest : Math.round(degrees);
        turnPosition(draft, start, straight + toRadians(chosen));
        draft.summary = `${entity.name} is turned by ${plain(chosen)}°`;
      },
    },
  ];
}

/** The heading of the traffic there, in the target's own version of the road. */
function straightOn(start: Start): number {
  const { scene, pose, position } = start;
  const location = scene.network && locate(scene.network, pose, { heading: pose.heading });
  const traffic = location ? drivingPose(location.lane, location.s).heading : 0;
  const unturned =
    position.kind === "lane" && countsFromRoad(start)
      ? poseOf({ ...start, position: { ...position, orientation: undefined } })
      : undefined;
  if (!unturned) return traffic;
  return unturned.heading + (Math.abs(turnBetween(unturned.heading, traffic)) > Math.PI / 2 ? Math.PI : 0);
}
