import { normalizeAngle } from "../../../geometry/angle";
import {
  DEFAULT_DRIVER,
  HAND_BACK,
  type DriverValues,
  type FollowerSettings,
} from "../../../scenario/profiles/driver";
import type { Agent } from "../agents/agent";
import type { TimedPose } from "../agents/positions";
import { placeOn, type Place } from "../map/footprint";
import { PathFollower } from "../pathFollower";
import { STEP } from "../step";
import { gapAlong } from "../story/distances";
import type { Order, World } from "../world";
import { accelerationWish } from "./carFollowing";
import { DriveTrain } from "./driveTrain";
import { Steering } from "./steering";
import type { Traffic } from "./traffic";

/** What openPASS reports as the speed of scenery, which makes drivers brake hard on sight. */
const SCENERY_SPEED = -999;
/** How fast a wreck slows down, in m/s². */
const SLIDING_DECELERATION = 10;

/** One agent with its driver, its trajectory follower and its crash dynamics, in rising order of priority. */
export class Vehicle {
  readonly agent: Agent;
  readonly follower: FollowerSettings | undefined;
  /** False for a static profile. */
  readonly hasDriver: boolean;
  readonly reactsToCollisions: boolean;
  /** True once the driver has moved it, which leaves rounding noise in its place. */
  hasDriven = false;
  private readonly world: World;
  private readonly habits: DriverValues;
  private readonly driveTrain: DriveTrain;
  private readonly steering: Steering;
  private front: Place | undefined = undefined;
  private wish = NaN;
  private path: PathFollower | undefined = undefined;
  private order: Order | undefined = undefined;
  private isFollowerSpent = false;
  private hasFollowed = false;
  private slide: { speed: number; readonly direction: number } | undefined = undefined;

  constructor(agent: Agent, world: World, friction: number) {
    const { profile, model } = agent.entity;
    const equipment = profile?.vehicles[0]?.value;
    this.agent = agent;
    this.world = world;
    // An entity whose profile is missing is previewed with the usual equipment.
    this.follower = equipment ? equipment.follower : HAND_BACK;
    this.hasDriver = profile?.type !== "static";
    this.reactsToCollisions = equipment?.reactsToCollisions ?? true;
    this.habits = profile?.drivers[0]?.value ?? DEFAULT_DRIVER;
    this.driveTrain = new DriveTrain(model, friction);
    this.steering = new Steering(model);
    this.report(agent.speed, agent.acceleration);
  }

  /** Whether a trajectory given now would move it. */
  get obeysFollower(): boolean {
    return this.follower !== undefined && !this.isFollowerSpent && !this.slide;
  }

  follow(order: Order, vertices: readonly TimedPose[]): void {
    const { world, agent } = this;
    if (this.slide) return order.span.end(world.time, "noEffect", `${agent.name} had crashed.`);
    if (this.isFollowerSpent) {
      const reason = `${agent.name}'s trajectory follower has handed back to the driver, and openPASS never starts it again.`;
      world.note(
        "warning",
        "follower-spent",
        order.action.node,
        `${reason} This action does nothing at ${world.time} s. Bake the motion, or join both moves in one trajectory.`,
      );
      return order.span.end(world.time, "noEffect", reason);
    }
    this.interrupt("A later trajectory replaced it.");
    this.path = new PathFollower(vertices, this.path?.clock);
    this.order = order;
  }

  crash(speed: number, direction: number): void {
    if (!this.reactsToCollisions) return;
    this.slide = { speed, direction };
    this.interrupt("A collision ended it.");
  }

  interrupt(reason: string): void {
    this.order?.span.end(
      this.world.time,
      this.path?.isFinished ? "completed" : "interrupted",
      this.path?.isFinished ? undefined : reason,
    );
  }

  /** Reads the traffic. Every vehicle does so before any of them moves. */
  perceive(traffic: Traffic): void {
    const { agent } = this;
    const leg = agent.legs[agent.legIndex];
    this.front = leg && placeOn(agent.footprint.front, leg.road);
    if (!this.hasDriver || this.slide) return;
    if (leg && this.front) this.steering.steer(agent, this.front, leg.direction);
    const leader = this.front && traffic.leaderOf(agent, this.front);
    const gap = leader ? gapAlong(agent.legs, agent.legIndex, agent.footprint, leader) : Infinity;
    this.wish = accelerationWish(
      this.habits,
      agent.speed,
      gap,
      leader?.body.isScenery ? SCENERY_SPEED : (leader?.body.speed ?? 0),
    );
  }

  move(): void {
    if (this.slide) return this.slideOn(this.slide);
    if (this.path && this.followOn(this.path)) return this.steering.release();
    if (this.hasDriver) this.drive();
    else this.idle();
  }

  private drive(): void {
    const { x, y, heading, speed } = this.agent;
    const acceleration = this.driveTrain.accelerationFor(this.wish, speed, this.world.time === 0);
    const unclamped = speed + acceleration * STEP;
    const newSpeed = Math.max(0, unclamped);
    const distance = newSpeed * STEP;
    const turn = this.steering.turnOver(distance);
    this.hasDriven ||= distance > 0;
    this.update(
      x + distance * Math.cos(heading),
      y + distance * Math.sin(heading),
      heading + turn,
      newSpeed,
      unclamped < 0 ? 0 : acceleration,
    );
  }

  /** False once the follower has handed the agent back. */
  private followOn(path: PathFollower): boolean {
    const { agent, world } = this;
    const { isFinished } = path;
    const stride = path.advance(agent);
    if (!stride && !isFinished && this.order) {
      const message = `openPASS stops at ${world.time} s: the last two vertices of ${agent.name}'s trajectory have the same time. Give each vertex a later time than the one before.`;
      world.note("error", "trajectory-times", this.order.action.node, message);
    }
    if (stride) {
      const before = this.hasFollowed ? Math.abs(agent.speed) : agent.speed;
      this.hasFollowed = true;
      this.hasDriven = false;
      this.update(stride.x, stride.y, stride.heading, stride.speed, (stride.speed - before) / STEP);
      if (path.isFinished) this.order?.span.end(world.time + STEP);
      return true;
    }
    this.order?.span.end(world.time);
    if (this.follower?.automaticDeactivation) {
      this.path = undefined;
      this.isFollowerSpent = true;
      return false;
    }
    this.halt();
    return true;
  }

  private slideOn(slide: NonNullable<Vehicle["slide"]>): void {
    const { agent } = this;
    const { x, y, heading, yawRate } = agent;
    const unclamped = slide.speed - SLIDING_DECELERATION * STEP;
    slide.speed = Math.max(0, unclamped);
    const distance = slide.speed * STEP;
    const acceleration = unclamped < 0 ? 0 : -SLIDING_DECELERATION;
    this.update(
      x + distance * Math.cos(slide.direction),
      y + distance * Math.sin(slide.direction),
      heading,
      slide.speed,
      acceleration,
    );
    agent.yawRate = yawRate;
  }

  /** A static profile has nothing to move it between trajectories. */
  private idle(): void {
    const { agent, world } = this;
    const { x, y, heading, speed, name, entity } = agent;
    if (!this.follower)
      return this.update(
        x + speed * STEP * Math.cos(heading),
        y + speed * STEP * Math.sin(heading),
        heading,
        speed,
        0,
      );
    if (!this.reactsToCollisions) {
      if (!this.hasFollowed)
        world.note(
          "warning",
          "static-agent-at-origin",
          entity.node,
          `${name} has no driver and no trajectory at ${world.time} s, so openPASS puts it at the world's origin. Start its trajectory at time 0.`,
        );
      return this.halt();
    }
    const message = `openPASS stops at ${world.time} s: ${name} has no driver and no trajectory then. Start its trajectory at time 0, and let it outlast the run or turn off automatic deactivation.`;
    world.note("error", "static-agent-idle", entity.node, message);
    this.update(x, y, heading, 0, 0);
  }

  /** The follower repeats its last output, which is all zeros if it has never had one. */
  private halt(): void {
    const { x, y, heading } = this.hasFollowed ? this.agent : { x: 0, y: 0, heading: 0 };
    this.update(x, y, heading, 0, 0);
    this.agent.yawRate = 0;
  }

  private update(x: number, y: number, heading: number, speed: number, acceleration: number): void {
    const { agent } = this;
    const turn = heading - agent.heading;
    agent.course = agent.heading;
    agent.yawRate = turn / STEP;
    agent.moveTo(x, y, heading);
    this.report(speed, acceleration);
  }

  /**
   * openPASS keeps both as vectors along the old heading, and signs them by comparing their wrapped
   * angle with the unwrapped new one. So beyond ±π speeding up reads as braking, and a standstill may be −0.
   */
  private report(speed: number, acceleration: number): void {
    const { agent } = this;
    const wrapped = Math.abs(agent.course) <= Math.PI ? agent.course : normalizeAngle(agent.course);
    const skew = Math.abs((speed === 0 ? 0 : wrapped) - agent.heading);
    agent.speed = skew > Math.PI / 2 && skew < (3 * Math.PI) / 2 ? -speed : speed;
    agent.acceleration = acceleration > 0 && skew > Math.PI / 2 && speed !== 0 ? -acceleration : acceleration;
  }
}
