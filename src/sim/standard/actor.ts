import type { Box } from "../../geometry/box";
import { hypotenuse, type Pose } from "../../geometry/vector";
import { centerLine, outerEdge, type LaneFilter } from "../../road/lanes";
import { isDrivable, isWalkable } from "../../road/laneTypes";
import type { Lane, RoadNetwork } from "../../road/network";
import type { SpeedAction } from "../../scenario/model/action";
import type { BoundingBox, Entity } from "../../scenario/model/entity";
import { worldBox, type Body } from "../core/collisions";
import { limitsOf, type Limits } from "./limits";
import type { Path } from "./paths/path";
import { advance, sForDistance } from "./places/advance";
import { ORIGIN, placeAt, type Place } from "./places/place";
import { enterRoad, type RouteProgress } from "./places/route";
import { Straight } from "./places/straight";
import type { Remarks } from "./remarks";
import { EPSILON } from "./tolerance";

const STANDSTILL_SPEED = 1e-3;

/** One entity's changing state. */
export class Actor implements Body {
  readonly name: string;
  readonly box: BoundingBox;
  readonly limits: Limits;
  /** The lanes that it counts as being in. */
  readonly accepts: LaneFilter;
  present = false;
  place: Place = ORIGIN;
  /** Along its heading; negative when it reverses. */
  speed = 0;
  route: RouteProgress | undefined;
  trajectory: { readonly path: Path; s: number } | undefined;
  /** How long each of its speed changes by distance last took. */
  readonly storedDurations = new Map<SpeedAction, number>();
  /** An action has moved it in this step, so default motion must not. */
  isMoved = false;

  // Measured from its motion at the end of each step, and updated in place.
  readonly velocity = { x: 0, y: 0 };
  readonly acceleration = { x: 0, y: 0 };
  odometer = 0;
  /** The times since which these have been so, or NaN. */
  standingSince = NaN;
  offRoadSince = NaN;
  atDeadEndSince = NaN;

  private knownOutline: Box | undefined = undefined;
  private straight: Straight | undefined = undefined;
  private isAtDeadEnd = false;
  private isTeleported = true;
  private lastPlace: Place = ORIGIN;

  constructor(
    readonly entity: Entity,
    private readonly network: RoadNetwork | undefined,
    private readonly remarks?: Remarks,
  ) {
    this.name = entity.name;
    this.box = entity.model.box;
    this.limits = limitsOf(entity.model);
    this.accepts = lanesFor(entity);
  }

  get x(): number {
    return this.place.x;
  }

  get y(): number {
    return this.place.y;
  }

  get heading(): number {
    return this.place.heading;
  }

  get outline(): Box {
    return (this.knownOutline ??= worldBox(this.place, this.box));
  }

  /** A place that overflowed is refused, so that nothing downstream sees NaN. */
  moveTo(place: Place): void {
    if (!Number.isFinite(place.x + place.y + place.heading)) return;
    const road = place.lane?.road;
    if (this.route && road && road !== this.place.lane?.road) this.route = enterRoad(this.route, road);
    this.place = place;
    this.knownOutline = undefined;
  }

  moveToPose(pose: Pose): void {
    this.moveTo(placeAt(this.network, pose, this.accepts, this.place));
    this.isAtDeadEnd = false;
  }

  /** A jump, which does not count as motion. */
  teleport(place: Place): void {
    this.moveTo(place);
    this.isTeleported = true;
    this.isAtDeadEnd = false;
  }

  /** Moves along its lane, the way it faces. Returns false where there is no way on. */
  drive(metres: number, isChangingLane = false): boolean {
    const { network, place } = this;
    if (!network || !place.lane) return false;
    if (!this.straight?.holds(place)) this.straight = isChangingLane ? undefined : Straight.through(place);
    const ahead = this.straight?.placeAfter(place, metres);
    if (ahead) {
      this.moveTo(ahead);
      this.isAtDeadEnd = false;
      return true;
    }
    const arrival = advance(network, place, sForDistance(place, metres), this);
    this.moveTo(arrival.place);
    this.isAtDeadEnd = arrival.atDeadEnd;
    if (arrival.fork === "tied" || (arrival.fork && isChangingLane))
      this.remarks?.depart("random-way", this.entity);
    return !arrival.atDeadEnd;
  }

  /** Ends a step of `step` seconds, at `time`. */
  finishStep(time: number, step: number): void {
    if (!Number.isFinite(this.speed)) this.speed = 0;
    if (!this.isMoved && Math.abs(this.speed) > EPSILON) {
      if (this.place.lane) this.drive(this.speed * step);
      else this.speed = 0;
    }
    const wasHeld =
      !Number.isNaN(this.atDeadEndSince) && hypotenuse(this.velocity.x, this.velocity.y) < EPSILON;
    if (this.isAtDeadEnd && wasHeld) this.speed = 0;

    this.atDeadEndSince = since(this.atDeadEndSince, this.isAtDeadEnd, time);
    this.offRoadSince = since(this.offRoadSince, isOffRoad(this.place), time);
    this.standingSince = since(this.standingSince, Math.abs(this.speed) < STANDSTILL_SPEED, time);
    this.measureMotion(step);
    this.isMoved = this.isTeleported = false;
  }

  private measureMotion(step: number): void {
    const { place, lastPlace, velocity, acceleration } = this;
    const hasJumped = this.isTeleported || step === 0;
    const x = hasJumped ? this.speed * Math.cos(place.heading) : (place.x - lastPlace.x) / step;
    const y = hasJumped ? this.speed * Math.sin(place.heading) : (place.y - lastPlace.y) / step;
    if (!hasJumped) this.odometer += hypotenuse(place.x - lastPlace.x, place.y - lastPlace.y);
    if (step > 0) {
      acceleration.x = (x - velocity.x) / step;
      acceleration.y = (y - velocity.y) / step;
    }
    velocity.x = x;
    velocity.y = y;
    this.lastPlace = place;
  }
}

function lanesFor({ model }: Entity): LaneFilter {
  return model.type === "pedestrian" ? isWalkable : isDrivable;
}

function since(start: number, isSo: boolean, time: number): number {
  return isSo ? (Number.isNaN(start) ? time : start) : NaN;
}

function isOffRoad(place: Place): boolean {
  if (!place.lane) return true;
  const { lane, s, t, offset } = place;
  if (offset === 0 && lane.type !== "none") return false;
  const side = t > centerLine(lane.road, lane.section, s) ? 1 : -1;
  // Lanes of the type "none" at the edge are verges, not road.
  const isPaved = ({ id, type }: Lane): boolean => id * side > 0 && type !== "none";
  const outermost = side > 0 ? lane.section.lanes.find(isPaved) : lane.section.lanes.findLast(isPaved);
  return !outermost || (t - outerEdge(outermost, s)) * side > 0;
}
