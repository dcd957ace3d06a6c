import type { Box } from "../../geometry/box";
import { hypotenuse } from "../../geometry/vector";
import type { Track } from "../run";
import { Course, SIGHT, type Foot } from "./course";

/** Collisions further off than this, in seconds, are not foreseen. */
export const LONGEST_TIME_TO_COLLISION = 20;
/** Below this speed, in m/s, a headway means nothing. */
export const CRAWL = 0.1;
/** In metres: how far a course that counts as straight may be off its line, as far as one can see. */
export const STRAIGHT_ENOUGH = 1e-3;

/** An entity's box at one sample, which `moveTo` picks. */
export class Party implements Box {
  readonly track: Track;
  readonly length: number;
  readonly width: number;
  readonly radius: number;
  sample = -1;
  x = NaN;
  y = NaN;
  heading = NaN;
  cos = NaN;
  sin = NaN;
  speed = NaN;
  /** Whether it keeps one heading and one line through the whole run, and never goes back. */
  readonly goesStraight: boolean;
  private laidOut: Course | undefined = undefined;
  private found: Foot | undefined = undefined;

  constructor(track: Track) {
    this.track = track;
    this.length = track.box.length;
    this.width = track.box.width;
    this.radius = hypotenuse(this.length, this.width) / 2;
    this.goesStraight = goesStraight(track);
  }

  get course(): Course {
    return (this.laidOut ??= new Course(this.track));
  }

  /** Where it is on its own course. */
  get foot(): Foot {
    return (this.found ??= this.course.footOf(this.x, this.y, this.course.progress[this.sample] ?? 0));
  }

  /** False where it is absent. */
  moveTo(sample: number): boolean {
    if (sample === this.sample) return !Number.isNaN(this.x);
    const { x, y, heading, speed, box } = this.track;
    const turned = heading[sample] ?? NaN;
    if (turned !== this.heading) {
      this.heading = turned;
      this.cos = Math.cos(turned);
      this.sin = Math.sin(turned);
    }
    this.sample = sample;
    this.found = undefined;
    this.x = (x[sample] ?? NaN) + box.centerX * this.cos - box.centerY * this.sin;
    this.y = (y[sample] ?? NaN) + box.centerX * this.sin + box.centerY * this.cos;
    this.speed = speed[sample] ?? NaN;
    return !Number.isNaN(this.x);
  }
}

type Velocity = Readonly<Record<"speed" | "cos" | "sin", number>>;

/** Each is infinite where it does not apply. */
export interface Encounter {
  /** Box to box, to an entity that is in the way. */
  readonly gap: number;
  readonly headway: number;
  /** If the follower keeps its speed along its course, and the other its velocity relative to that course. */
  readonly timeToCollision: number;
}

const NOTHING_AHEAD: Encounter = { gap: Infinity, headway: Infinity, timeToCollision: Infinity };

/** What `follower` has ahead of it in `other`, measured along the course that it really takes. */
export function encounterOf(follower: Party, other: Party): Encounter {
  const apart = hypotenuse(other.x - follower.x, other.y - follower.y);
  const inFront = (other.x - follower.x) * follower.cos + (other.y - follower.y) * follower.sin;
  if (!(apart <= SIGHT) || inFront * follower.speed < 0) return NOTHING_AHEAD;
  const { course } = follower;
  const own = follower.foot;
  const towards = (other.x - follower.x) * own.cos + (other.y - follower.y) * own.sin;
  if (towards < 0) return NOTHING_AHEAD;
  const foot = course.footOf(other.x, other.y, own.along + towards);
  const ahead = foot.along - own.along;
  const cos = other.cos * foot.cos + other.sin * foot.sin;
  const sin = other.sin * foot.cos - other.cos * foot.sin;
  const lengths = (follower.length + Math.abs(cos) * other.length + Math.abs(sin) * other.width) / 2;
  const widths = (follower.width + Math.abs(sin) * other.length + Math.abs(cos) * other.width) / 2;
  const isKeepingClear =
    Math.abs(foot.left) - Math.abs(other.speed * sin) * LONGEST_TIME_TO_COLLISION > widths;
  if (ahead < 0 || isKeepingClear) return NOTHING_AHEAD;

  const speed = Math.abs(follower.speed);
  // A course that weaves can make two seem nearer than they are, so the straight line sets a floor.
  const clearance = Math.max(0, apart - follower.radius - other.radius);
  const soonest = clearance && clearance / relativeSpeed(follower, other);
  const gap = Math.abs(foot.left) < widths ? Math.max(clearance, ahead - lengths) : Infinity;
  const closing = speed - other.speed * cos;
  const drift = -other.speed * sin;
  const from = Math.max(soonest, entryTime(ahead, closing, lengths), entryTime(foot.left, drift, widths));
  const until = Math.min(-entryTime(ahead, -closing, lengths), -entryTime(foot.left, -drift, widths));
  // One that stands still has no course of its own to be hit on; the other's view of the pair counts.
  const isForeseen = speed > CRAWL && from <= until && from <= LONGEST_TIME_TO_COLLISION;
  return {
    gap,
    headway: speed > CRAWL ? gap / speed : Infinity,
    timeToCollision: isForeseen ? from : Infinity,
  };
}

export function relativeSpeed(a: Velocity, b: Velocity): number {
  return hypotenuse(a.speed * a.cos - b.speed * b.cos, a.speed * a.sin - b.speed * b.sin);
}

/** When a separation that shrinks at `closing` first comes within ±`reach`; negative if that was in the past. */
function entryTime(separation: number, closing: number, reach: number): number {
  if (Math.abs(closing) < 1e-9) return Math.abs(separation) < reach ? -Infinity : Infinity;
  return (separation - Math.sign(closing) * reach) / closing;
}

function goesStraight({ x, y, heading }: Track): boolean {
  const [startX, startY, startHeading] = [x[0] ?? NaN, y[0] ?? NaN, heading[0] ?? NaN];
  const [cos, sin] = [Math.cos(startHeading), Math.sin(startHeading)];
  let reached = 0;
  for (let sample = 0; sample < x.length; sample++) {
    const movedX = (x[sample] ?? NaN) - startX;
    const movedY = (y[sample] ?? NaN) - startY;
    const ahead = movedX * cos + movedY * sin;
    const isOnLine = Math.abs(movedY * cos - movedX * sin) < STRAIGHT_ENOUGH / SIGHT;
    if (!(heading[sample] === startHeading && isOnLine && ahead >= reached)) return false;
    reached = ahead;
  }
  return true;
}
