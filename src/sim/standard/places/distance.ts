import { boxDistance, boxesOverlap, boxReach, gapAlongAxis, type Box } from "../../../geometry/box";
import { distance, toLocal } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import type { Metric } from "../../../scenario/model/condition";
import { nearestDistanceAlong, pointAt, type Path } from "../paths/path";
import { signOf } from "../tolerance";
import type { Place } from "./place";
import { freeSeparation, separation } from "./separation";

/** An entity, or a position as a box without size. */
export interface Solid {
  readonly place: Place;
  readonly outline: Box;
  readonly trajectory?: { readonly path: Path; readonly s: number } | undefined;
}

export function solidAt(place: Place): Solid {
  return { place, outline: { x: place.x, y: place.y, heading: place.heading, length: 0, width: 0 } };
}

/** Positive where `to` is ahead or to the left. Infinite along roads that are not linked. */
export function signedDistance(
  network: RoadNetwork | undefined,
  from: Solid,
  to: Solid,
  { type, coordinateSystem, freespace }: Omit<Metric, "alongRoute">,
): number {
  if (type === "euclidean") return straightDistance(from, to, freespace);
  if (freespace && boxesOverlap(from.outline, to.outline)) return 0;
  const lateral = type === "lateral";
  switch (coordinateSystem) {
    case "lane":
    case "road": {
      const apart = freespace ? freeSeparation(network, from, to) : separation(network, from.place, to.place);
      return (lateral ? apart?.aside : apart?.ahead) ?? Infinity;
    }
    case "trajectory":
      return alongTrajectory(from, to, lateral, freespace);
    case "entity":
    case "world": {
      const forward = coordinateSystem === "entity" ? from.place.heading : 0;
      return alongAxis(from, to, forward + (lateral ? Math.PI / 2 : 0), freespace);
    }
  }
}

function straightDistance(from: Solid, to: Solid, freespace: boolean): number {
  if (!freespace) return distance(from.place, to.place) * (toLocal(from.place, to.place).x > 0 ? 1 : -1);
  const isBehind =
    toLocal(from.outline, to.outline).x < 0 && gapAlongAxis(from.outline, to.outline, from.place.heading) > 0;
  return boxDistance(from.outline, to.outline) * (isBehind ? -1 : 1);
}

function alongAxis(from: Solid, to: Solid, heading: number, freespace: boolean): number {
  const origin = freespace ? from.outline : from.place;
  const point = freespace ? to.outline : to.place;
  const apart = toLocal({ x: origin.x, y: origin.y, heading }, point).x;
  return freespace ? Math.max(0, gapAlongAxis(from.outline, to.outline, heading)) * signOf(apart) : apart;
}

function alongTrajectory(from: Solid, to: Solid, lateral: boolean, freespace: boolean): number {
  if (!from.trajectory) return straightDistance(from, to, freespace);
  const { path, s } = from.trajectory;
  const foot = nearestDistanceAlong(path, freespace ? to.outline : to.place);
  const point = pointAt(path, foot);
  const frame = { x: point.x, y: point.y, heading: point.course };
  if (!freespace) return lateral ? toLocal(frame, to.place).y : foot - s;
  const apart = lateral ? toLocal(frame, to.outline).y : foot - s - toLocal(from.place, from.outline).x;
  const reach = lateral
    ? from.outline.width / 2 + boxReach(to.outline, point.course + Math.PI / 2)
    : from.outline.length / 2 + boxReach(to.outline, point.course);
  return Math.max(0, Math.abs(apart) - reach) * signOf(apart);
}
