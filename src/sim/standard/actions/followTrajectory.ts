import { clamp } from "../../../geometry/scalar";
import { offsetPose } from "../../../geometry/vector";
import type { FollowTrajectoryAction } from "../../../scenario/model/action";
import type { Shape } from "../../../scenario/model/path";
import type { Actor } from "../actor";
import { layOutPath } from "../paths/layOutPath";
import { pointAfter, pointAt, type Path, type PathPoint, type Turning } from "../paths/path";
import { progressAt, smoothSchedule, steadySchedule, timeAt } from "../paths/schedule";
import { resolvePosition } from "../places/resolvePosition";
import { EPSILON, signOf } from "../tolerance";
import type { World } from "../world";
import { idle, type Activity } from "./activity";

type Timing = NonNullable<FollowTrajectoryAction["timing"]>;

/** By the following mode, or by the entity property with which esmini overrules it. */
const TURNINGS = new Map<string, Turning>([
  ["follow", "alongSegments"],
  ["position", "nearVertices"],
  ["segment", "alongSegments"],
  ["corner", "nearVertices"],
]);

/** Undefined also where the trajectory's times span nothing. */
export function timingOf({ timing, trajectory }: FollowTrajectoryAction): Timing | undefined {
  return timing && durationOf(trajectory.shape) > EPSILON ? timing : undefined;
}

export function followTrajectory(action: FollowTrajectoryAction, actor: Actor, world: World): Activity {
  const path = layOutPath(
    action.trajectory,
    (position) => resolvePosition(position, world, actor),
    actor.place,
  );
  if (!path) return idle("Its trajectory has no points, or one of them is on no road of this map.");
  const timing = timingOf(action);
  const follower = new Follower(actor, path, action, !timing && actor.speed < 0);
  const step = timing ? onTime(action, timing, follower, world) : atOwnSpeed(action, follower, world);
  return {
    step() {
      actor.isMoved = true;
      return step();
    },
    release() {
      if (actor.trajectory?.path === path) actor.trajectory = undefined;
    },
  };
}

/** Keeps an actor on a path. */
class Follower {
  readonly turning: Turning;
  s = 0;
  /** −1 while it faces against the path. */
  facing: 1 | -1;

  constructor(
    readonly actor: Actor,
    readonly path: Path,
    { mode, initialDistanceOffset }: FollowTrajectoryAction,
    startsBackwards: boolean,
  ) {
    const { properties } = actor.entity.model;
    this.turning = TURNINGS.get(properties.plineInterpolation ?? mode) ?? "atVertices";
    const start = pointAt(path, initialDistanceOffset, this.turning);
    if (!start.hasOwnHeading) this.facing = startsBackwards ? -1 : 1;
    else this.facing = properties.ignoreHeadingForTrajMotion === "true" ? 1 : facingOn(start, start.heading);
    this.goTo(start);
  }

  goTo(point: PathPoint): void {
    const { x, y, s, heading, hasOwnHeading } = point;
    this.s = s;
    this.actor.trajectory = { path: this.path, s };
    this.actor.moveToPose({ x, y, heading: heading + (!hasOwnHeading && this.facing < 0 ? Math.PI : 0) });
  }

  /** Spends what is left of a step straight on. */
  overshoot(metres: number): void {
    if (Math.abs(metres) > EPSILON) this.actor.moveToPose(offsetPose(this.actor.place, metres, 0));
  }
}

function facingOn({ course }: PathPoint, heading: number): 1 | -1 {
  return Math.cos(heading - course) < -EPSILON ? -1 : 1;
}

function atOwnSpeed({ trajectory }: FollowTrajectoryAction, follower: Follower, world: World): () => boolean {
  const { actor, path, turning } = follower;
  return () => {
    const travel = actor.speed * follower.facing * world.step;
    const wanted = follower.s + travel;
    follower.goTo(pointAt(path, clamp(wanted, 0, path.last.s), turning));
    if (travel > 0 ? wanted < path.last.s - EPSILON : travel === 0 || wanted > EPSILON) return false;
    if (trajectory.closed) world.remarks?.depart("closed-trajectory", trajectory);
    else follower.overshoot(signOf(actor.speed) * Math.abs(wanted - follower.s));
    return !trajectory.closed;
  };
}

function onTime(
  action: FollowTrajectoryAction,
  timing: Timing,
  follower: Follower,
  world: World,
): () => boolean {
  const { actor, path, turning } = follower;
  const { domain, scale, offset } = timing;
  const isSmooth = action.mode === "follow" && !path.isCurve;
  const schedule = isSmooth ? smoothSchedule(path, actor.speed) : steadySchedule(path);
  let clock = timeAt(path, follower.s);
  actor.speed = follower.facing * (progressAt(schedule, clock)?.speed ?? 0);
  if (scale !== 1 || offset !== 0) world.remarks?.depart("trajectory-timing", action);

  return () => {
    clock = domain === "absolute" ? (world.time + world.step) * scale : clock + world.step * scale;
    const late = clock + offset - path.last.time;
    const progress = progressAt(schedule, clock + offset);
    const point = progress && late < 0 ? pointAfter(path, progress.node, progress.along, turning) : path.last;
    if (point.hasOwnHeading) follower.facing = facingOn(point, point.heading);
    if (world.step > 0 && late < EPSILON)
      actor.speed = (follower.facing * (point.s - follower.s)) / world.step;
    follower.goTo(point);
    if (late < -EPSILON) return false;
    follower.overshoot(late * actor.speed);
    return true;
  };
}

function durationOf(shape: Shape): number {
  switch (shape.kind) {
    case "polyline":
      return (shape.vertices.at(-1)?.time ?? 0) - (shape.vertices[0]?.time ?? 0);
    case "nurbs":
      return (shape.controlPoints.at(-1)?.time ?? 0) - (shape.controlPoints[0]?.time ?? 0);
    case "clothoid":
      return (shape.stopTime ?? 0) - (shape.startTime ?? 0);
    case "clothoidSpline":
      return (shape.endTime ?? 0) - (shape.segments[0]?.startTime ?? 0);
  }
}
