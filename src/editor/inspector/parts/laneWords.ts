import { plain } from "../../../scenario/kinds/quantity";
import type { Spot } from "../../../scenario/kinds/situation";
import type { TargetName } from "../../../scenario/model/part";
import { countOf } from "../../../support/wording";

function aside(lanesToTheLeft: number): string {
  return `${countOf(Math.abs(lanesToTheLeft), "lane")} ${lanesToTheLeft > 0 ? "left" : "right"}`;
}

/**
 * What a `<RelativeTargetLane>`'s value means to the entity that it counts from. The standard counts to
 * that entity's left; openPASS adds to the lane id, which is to the right of an oncoming one.
 */
export function relativeLaneWords(value: number, target: TargetName, from: Pick<Spot, "direction">): string {
  return value === 0 ? "The same lane" : aside(target === "openpass" ? value * from.direction : value);
}

/** A lane id, and where that lane lies for the actor. There is no lane 0 to cross. */
export function absoluteLaneWords(id: number, actor: Pick<Spot, "lane" | "direction">): string {
  const withoutGap = (lane: number): number => (lane > 0 ? lane - 1 : lane);
  const lanesToTheLeft = (withoutGap(id) - withoutGap(actor.lane)) * actor.direction;
  return `${plain(id)} · ${lanesToTheLeft === 0 ? "own lane" : aside(lanesToTheLeft)}`;
}
