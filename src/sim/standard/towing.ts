import { offsetPose, type Pose } from "../../geometry/vector";
import type { Actor } from "./actor";

/** Which vehicle tows which. A trailer has no motion of its own: it is dragged by its coupler. */
export class Couplings {
  private readonly trailers = new Map<Actor, Actor>();
  private readonly tractors = new Map<Actor, Actor>();

  isTowed(actor: Actor): boolean {
    return this.tractors.has(actor);
  }

  /** The actor and all that it tows, from front to rear. */
  trainOf(actor: Actor): Actor[] {
    const trailer = this.trailers.get(actor);
    return trailer ? [actor, ...this.trainOf(trailer)] : [actor];
  }

  /** Returns the reason why that cannot be done, if there is one. */
  couple(tractor: Actor, trailer: Actor): string | undefined {
    if (tractor.entity.model.towing?.hitchX === undefined) return `${tractor.name} has no trailer hitch.`;
    if (trailer.entity.model.towing?.couplerX === undefined) return `${trailer.name} has no trailer coupler.`;
    if (this.trainOf(trailer).includes(tractor)) return `${tractor.name} would be towing itself.`;
    const former = this.tractors.get(trailer);
    if (former) this.uncouple(former);
    this.uncouple(tractor);
    this.trailers.set(tractor, trailer);
    this.tractors.set(trailer, tractor);
    return undefined;
  }

  /** The trailer rolls on along its lane. */
  uncouple(tractor: Actor): void {
    const trailer = this.trailers.get(tractor);
    this.trailers.delete(tractor);
    if (trailer) this.tractors.delete(trailer);
  }

  /** Sets all that it tows in a straight line behind it, as after a jump. */
  lineUp(tractor: Actor): void {
    const trailer = this.trailers.get(tractor);
    if (!trailer) return;
    hang(trailer, tractor, tractor.heading);
    trailer.teleport(trailer.place);
    this.lineUp(trailer);
  }

  /** Ends the step of all that it tows, once its own has ended. */
  drag(tractor: Actor, time: number, step: number): void {
    const trailer = this.trailers.get(tractor);
    if (!trailer?.present) return;
    const hitch = hitchOf(tractor);
    hang(trailer, tractor, Math.atan2(hitch.y - trailer.y, hitch.x - trailer.x));
    trailer.isMoved = true;
    trailer.finishStep(time, step);
    this.drag(trailer, time, step);
  }
}

function hitchOf({ place, entity }: Actor): Pose {
  return offsetPose(place, entity.model.towing?.hitchX ?? 0, 0);
}

function hang(trailer: Actor, tractor: Actor, heading: number): void {
  const couplerX = trailer.entity.model.towing?.couplerX ?? 0;
  trailer.moveToPose(offsetPose({ ...hitchOf(tractor), heading }, -couplerX, 0));
  trailer.speed = tractor.speed;
}
