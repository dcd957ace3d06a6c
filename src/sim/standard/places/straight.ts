import { pieceAt } from "../../../geometry/cubic";
import { laneWidth } from "../../../road/lanes";
import type { Direction } from "../../../road/network";
import { steadyCenterOf } from "../../../road/steadyCenter";
import { EPSILON } from "../tolerance";
import { facing, placeInLane, type PlaceOnRoad } from "./place";

/** A stretch on which keeping lane, offset and skew is a straight line. It spares most steps the road's geometry. */
export class Straight {
  private readonly direction: Direction;
  private readonly cos: number;
  private readonly sin: number;

  private constructor(
    private readonly origin: PlaceOnRoad,
    heading: number,
    private readonly start: number,
    private readonly end: number,
  ) {
    this.direction = facing(origin);
    this.cos = Math.cos(heading);
    this.sin = Math.sin(heading);
  }

  static through({ lane, s, offset, skew }: PlaceOnRoad): Straight | undefined {
    const { road, section } = lane;
    const curve = pieceAt(road.curves, s);
    if (curve.kind !== "arc" || curve.curvature !== 0 || road.superelevation.length > 0) return undefined;
    if (Number.isNaN(steadyCenterOf(lane)) || laneWidth(lane, s) < EPSILON) return undefined;
    const nextCurve = road.curves[road.curves.indexOf(curve) + 1];
    const end = Math.min(section.end, nextCurve?.s ?? Infinity);
    const start = Math.max(section.s, curve.s);
    return s > start && s < end
      ? new Straight(placeInLane(lane, s, offset, skew), curve.heading, start, end)
      : undefined;
  }

  holds({ lane, s, offset, skew }: PlaceOnRoad): boolean {
    const { origin } = this;
    return lane === origin.lane && offset === origin.offset && skew === origin.skew && this.spans(s);
  }

  /** Undefined where that leads off the stretch. */
  placeAfter(from: PlaceOnRoad, metres: number): PlaceOnRoad | undefined {
    const s = from.s + metres * this.direction;
    if (!this.spans(s)) return undefined;
    const { x, y, heading, lane, offset, skew, t } = this.origin;
    const along = s - this.origin.s;
    return { x: x + along * this.cos, y: y + along * this.sin, heading, lane, s, offset, skew, t };
  }

  private spans(s: number): boolean {
    return s > this.start && s < this.end;
  }
}
