import { addChild } from "../../../scenario/edits/children";
import type { Position } from "../../../scenario/model/position";
import { tag } from "../../../xml/tag";
import type { Destination } from "./destination";
import type { Draft } from "./draft";
import { followsRoad, movePosition, type Placed, turnNeeded } from "./movePosition";
import { roundedHeading } from "./rounding";

/** In radians: a turn that nobody would see. */
const NEGLIGIBLE = 1e-3;

export function canTurn({ kind }: Position): boolean {
  return kind !== "trajectory" && kind !== "unreadable";
}

/** Makes the position face `heading`, a direction in the world. */
export function turnPosition(draft: Draft, placed: Placed, heading: number): void {
  turnBy(draft, placed, turnNeeded(placed, heading) ?? 0, heading);
}

/** Moves a position and keeps it facing as the destination does, whatever the target takes as straight on. */
export function moveAndFace(draft: Draft, placed: Placed, to: Destination): Position {
  const moved = { ...placed, position: movePosition(draft, placed, to) };
  const turn = turnNeeded(moved, to.pose.heading) ?? 0;
  // A heading that counts from the road follows a bend by itself, and only ever needs turning round.
  if (!countsFromRoad(moved)) turnBy(draft, moved, turn, to.pose.heading);
  else if (!draft.refusal && Math.abs(turn) > Math.PI / 2) turnBy(draft, moved, Math.PI, to.pose.heading);
  return moved.position;
}

function turnBy(draft: Draft, placed: Placed, turn: number, heading: number): void {
  const { position } = placed;
  if (Math.abs(turn) < NEGLIGIBLE || position.kind === "unreadable" || !canTurn(position)) return;
  if (position.kind === "world") {
    draft.set(position.node, "h", position.heading, roundedHeading(heading));
    return;
  }
  const { node, orientation } = position;
  if (!orientation) {
    const added = tag("Orientation", { type: "relative", h: roundedHeading(turn) });
    draft.edit(node, (document) => addChild(document, node, added).document);
    return;
  }
  const next = isAbsolute(placed) ? heading : (orientation.heading ?? 0) + turn;
  draft.set(orientation.node, "h", orientation.heading, roundedHeading(next));
}

function isAbsolute({ position, scene }: Placed): boolean {
  if (!("orientation" in position) || !position.orientation || position.kind === "route") return false;
  const { target, version } = scene.scenario;
  const { type = target === "standard" && version !== "1.3" ? "absolute" : "relative" } =
    position.orientation;
  return type === "absolute";
}

export function countsFromRoad(placed: Placed): boolean {
  return followsRoad(placed.position) && !isAbsolute(placed);
}
