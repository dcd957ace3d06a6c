import { pieceAt } from "../../../geometry/cubic";
import { interpolate } from "../../../geometry/scalar";
import { EPSILON } from "../tolerance";
import type { Path, PathNode } from "./path";

/** The travel from one node to the next, at constant acceleration. */
interface Leg {
  /** The time at which it starts, under the name that `pieceAt` searches by. */
  readonly s: number;
  readonly node: PathNode;
  readonly speed: number;
  readonly acceleration: number;
}

/** When a timed path is where. */
export type Schedule = readonly Leg[];

export function steadySchedule({ nodes }: Path): Schedule {
  return nodes.map((node) => {
    const next = nodes[node.index + 1] ?? node;
    const duration = next.time - node.time;
    return {
      s: node.time,
      node,
      speed: duration > EPSILON ? (next.s - node.s) / duration : 0,
      acceleration: 0,
    };
  });
}

/** The speed has no jumps. Where a segment's time is too long for that, its follower stops early and waits. */
export function smoothSchedule({ nodes }: Path, startSpeed: number): Schedule {
  let arriving = Math.abs(startSpeed);
  return nodes.map((node) => {
    const next = nodes[node.index + 1] ?? node;
    const [length, duration, speed] = [next.s - node.s, next.time - node.time, arriving];
    const moves = length > EPSILON && duration > EPSILON;
    arriving = moves ? Math.max(0, (2 * length) / duration - speed) : 0;
    const acceleration = moves ? (arriving ** 2 - speed ** 2) / (2 * length) : 0;
    return { s: node.time, node, speed: moves ? speed : 0, acceleration };
  });
}

export function progressAt(
  schedule: Schedule,
  time: number,
): { node: PathNode; along: number; speed: number } | undefined {
  const leg = pieceAt(schedule, time);
  if (!leg) return undefined;
  const { node, speed, acceleration } = leg;
  const elapsed = Math.min(
    Math.max(0, time - node.time),
    acceleration < 0 ? -speed / acceleration : Infinity,
  );
  const along = elapsed * (speed + (acceleration * elapsed) / 2);
  return { node, along, speed: speed + acceleration * elapsed };
}

/** Interpolates between the nodes' times. */
export function timeAt({ nodes }: Path, s: number): number {
  const node = pieceAt(nodes, s - EPSILON);
  const next = nodes[node.index + 1];
  if (!next || s <= node.s) return node.time;
  return interpolate(node.time, next.time, (s - node.s) / (next.s - node.s || 1));
}
