import { boxesOverlap, type Box } from "../../../geometry/box";
import { hypotenuse } from "../../../geometry/vector";
import { worldBox } from "../../core/collisions";
import type { Agent } from "../agents/agent";
import { STEP } from "../step";

/** Keeps an absurd threshold from stalling the run. */
const FARTHEST_SIGHT = 120;

/** An agent carried forward at its present acceleration and yaw rate, whatever the road does. */
export class Projection {
  x: number;
  y: number;
  heading: number;
  private velocityX: number;
  private velocityY: number;
  private accelerationX: number;
  private accelerationY: number;
  private readonly agent: Agent;
  private readonly cos: number;
  private readonly sin: number;

  constructor(agent: Agent) {
    const { x, y, heading, course, speed, acceleration, yawRate } = agent;
    // The speed's sign is relative to the heading, not to the course.
    const signed = Math.cos(heading - course) < 0 ? -speed : speed;
    this.agent = agent;
    this.x = x;
    this.y = y;
    this.heading = heading;
    this.velocityX = signed * Math.cos(course);
    this.velocityY = signed * Math.sin(course);
    this.accelerationX = acceleration * Math.cos(heading);
    this.accelerationY = acceleration * Math.sin(heading);
    this.cos = Math.cos(yawRate * STEP);
    this.sin = Math.sin(yawRate * STEP);
  }

  get box(): Box {
    return worldBox(this, this.agent.box);
  }

  advance(): void {
    const { cos, sin } = this;
    this.x += (this.velocityX + (this.accelerationX * STEP) / 2) * STEP;
    this.y += (this.velocityY + (this.accelerationY * STEP) / 2) * STEP;
    this.heading += this.agent.yawRate * STEP;
    // Not quite a rotation: openPASS computes each y from the x that it has just changed.
    this.velocityX = cos * this.velocityX - sin * this.velocityY;
    this.velocityY = sin * this.velocityX + cos * this.velocityY;
    this.accelerationX = cos * this.accelerationX - sin * this.accelerationY;
    this.accelerationY = sin * this.accelerationX + cos * this.accelerationY;
    this.velocityX += this.accelerationX * STEP;
    this.velocityY += this.accelerationY * STEP;
  }
}

/** The first step at which the projected boxes meet; infinite if they do not within `sight` seconds. */
export function timeToCollision(first: Agent, second: Agent, sight: number): number {
  const [a, b] = [new Projection(first), new Projection(second)];
  const reach = radiusOf(first) + radiusOf(second);
  const last = Math.min(sight, FARTHEST_SIGHT) + STEP;
  // Summed, not multiplied: the rounding decides on which side of a round threshold a value falls.
  for (let time = 0; time <= last;) {
    time += STEP;
    a.advance();
    b.advance();
    if (Math.abs(a.x - b.x) <= reach && Math.abs(a.y - b.y) <= reach && boxesOverlap(a.box, b.box))
      return time;
  }
  return Infinity;
}

function radiusOf({ box }: Agent): number {
  return hypotenuse(Math.abs(box.centerX) + box.length / 2, box.width / 2);
}
