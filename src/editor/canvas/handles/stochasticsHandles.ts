import { clamp, interpolate } from "../../../geometry/scalar";
import { toLocal, type Vector } from "../../../geometry/vector";
import { laneAt, lanePose } from "../../../road/lanes";
import { locate } from "../../../road/locate";
import type { Road } from "../../../road/network";
import { plain } from "../../../scenario/kinds/quantity";
import type { Stochastics } from "../../../scenario/model/part";
import { rounded } from "../../../support/numbers";
import { carried } from "../placing/destination";
import type { Start } from "../placing/moveEntities";
import type { Handle, Overlay } from "./handle";

interface Range {
  readonly quantity: "s" | "offset";
  readonly stochastics: Stochastics;
  readonly mean: number;
  /** Where the handle of a bound is shown, and what value a point stands for. */
  readonly pointAt: (value: number) => Vector;
  readonly valueAt: (point: Vector) => number;
}

const BAND_SAMPLES = 24;

/** The band in which openPASS may start an entity, with a handle on each bound. */
export function stochasticsHandles({ scene: { network }, position, entity }: Start, colour: string): Overlay {
  if (position.kind !== "lane" || !network) return [];
  const road = network.roads.get(position.road);
  const own = road && laneAt(road, position.lane, position.s);
  const { s: along, offset: across } = position.stochastics ?? {};
  if (!road || !own || !(along ?? across)) return [];

  const place = (s: number, offset: number): Vector =>
    lanePose(laneAt(road, position.lane, s) ?? own, onRoad(road, s), offset);
  const side = entity.model.box.width / 2;
  const [from, to] = along ? [along.lower, along.upper] : [position.s - 1, position.s + 1];
  const [right, left] = across ? [across.lower, across.upper] : [position.offset, position.offset];
  const edge = (offset: number): Vector[] =>
    Array.from({ length: BAND_SAMPLES + 1 }, (_, index) =>
      place(interpolate(from, to, index / BAND_SAMPLES), offset),
    );
  // The handles of the offset sit on the band's edges, which are half a vehicle further out than the bounds.
  const ranges: (Range | undefined)[] = [
    along && {
      quantity: "s",
      stochastics: along,
      mean: position.s,
      pointAt: (s) => place(s, position.offset),
      valueAt: (point) =>
        rounded(locate(network, point, { accepts: (lane) => lane.road === road })?.s ?? position.s, 1),
    },
    across && {
      quantity: "offset",
      stochastics: across,
      mean: position.offset,
      pointAt: (offset) => place(position.s, offset),
      valueAt: (point) => rounded(toLocal(lanePose(own, position.s), point).y, 2),
    },
  ];
  const shown = ranges
    .flatMap((range) => range ?? [])
    .flatMap((range) =>
      (["lower", "upper"] as const).map((bound): Handle => {
        const value = range.stochastics[bound];
        const outwards = range.quantity === "offset" ? (bound === "lower" ? -side : side) : 0;
        return boundHandle(range, bound, range.pointAt(value + outwards), entity.name, colour);
      }),
    );
  return [
    { kind: "area", points: [...edge(left + side), ...edge(right - side).reverse()], colour },
    ...shown,
  ];
}

function boundHandle(
  range: Range,
  bound: "lower" | "upper",
  at: Vector,
  owner: string,
  colour: string,
): Handle {
  const { quantity, stochastics, mean } = range;
  return {
    kind: "dot",
    look: "bound",
    at,
    colour,
    name: `${bound} ${quantity} bound of ${owner}`,
    hint: "drag to change where it may start",
    node: stochastics.node,
    revise(draft, aim) {
      const wanted = range.valueAt(carried(range.pointAt(stochastics[bound]), aim));
      const limited = bound === "lower" ? Math.min(wanted, mean) : Math.max(wanted, mean);
      const value = draft.set(stochastics.node, `${bound}Bound`, stochastics[bound], limited);
      const [lower, upper] = bound === "lower" ? [value, stochastics.upper] : [stochastics.lower, value];
      draft.summary = `${quantity} from ${plain(lower)} to ${plain(upper)} m`;
    },
  };
}

function onRoad(road: Road, s: number): number {
  return clamp(s, 0, road.length);
}
