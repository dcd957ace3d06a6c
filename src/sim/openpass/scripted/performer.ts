import { turnBetween } from "../../../geometry/angle";
import { distance } from "../../../geometry/vector";
import type { Lane } from "../../../road/network";
import type { Dynamics } from "../../../scenario/model/action";
import { spanAtRate, Transition } from "../../standard/actions/transition";
import type { Agent } from "../agents/agent";
import type { TimedPose } from "../agents/positions";
import { noteDeparture } from "../notes";
import { PathFollower } from "../pathFollower";
import { STEP } from "../step";
import type { Order, World } from "../world";
import { LaneKeeper } from "./laneKeeper";

/** How long it takes to merge into the next lane where its own ends, in seconds. */
const MERGE_TIME = 2;

/** What an action controls. A new action ends the one that controls the same. */
type Domain = "speed" | "lane" | "path" | "goal";

/** One agent that holds its speed and lane, and does exactly what it is told. */
export class Performer {
  readonly agent: Agent;
  /** Absent while the agent crosses or leaves the road, and so goes straight on. */
  keeper: LaneKeeper | undefined;
  private readonly world: World;
  private readonly orders = new Map<Domain, Order>();
  /** The offset that it started with and returns to after a lane change, to its left. */
  private restingOffset: number;
  private speedChange: Transition | undefined = undefined;
  private laneChange: { readonly offset: Transition; readonly isTimed: boolean } | undefined = undefined;
  private path: PathFollower | undefined = undefined;
  private goal: { readonly lane: Lane; readonly s: number } | undefined = undefined;

  constructor(agent: Agent, world: World, startLane: Lane | undefined) {
    this.agent = agent;
    this.world = world;
    this.keeper = agent.present ? LaneKeeper.find(agent, world, startLane) : undefined;
    this.restingOffset = this.keeper?.offset ?? 0;
  }

  isPerforming({ action }: Order): boolean {
    return [...this.orders.values()].some((order) => order.action === action);
  }

  changeSpeed(order: Order, target: number, { shape, dimension, value }: Dynamics): void {
    const { speed } = this.agent;
    const durations = {
      time: value,
      distance: (2 * value) / (Math.abs(speed) + Math.abs(target) || Infinity),
      rate: value === 0 ? 0 : spanAtRate(shape, target - speed, value),
    };
    this.leavePath();
    this.begin("speed", order);
    this.speedChange = new Transition(shape, speed, target, durations[dimension]);
  }

  /** `offset` is where to end in the lane, to the left of +s; by default as far off its middle as the agent started. */
  changeLane(
    order: Order,
    keeper: LaneKeeper,
    lane: Lane,
    { shape, dimension, value }: Dynamics,
    offset?: number,
  ): void {
    keeper.adopt(lane);
    if (!this.agent.isRouted) keeper.plan();
    if (offset !== undefined) this.restingOffset = offset * keeper.direction;
    const shift = this.restingOffset - keeper.offset;
    const span = dimension === "rate" && value !== 0 ? spanAtRate(shape, shift, value) : value;
    this.begin("lane", order);
    this.laneChange = {
      offset: new Transition(shape, keeper.offset, this.restingOffset, span),
      isTimed: dimension !== "distance",
    };
  }

  followPath(order: Order, vertices: readonly TimedPose[]): void {
    let { heading } = this.agent;
    const shortWay = vertices.map((vertex, index) => {
      if (index > 0) heading += turnBetween(heading, vertex.heading);
      return { ...vertex, heading };
    });
    for (const domain of ["speed", "lane"] as const) this.end(domain, "A trajectory took over.");
    this.begin("path", order);
    this.path = new PathFollower(shortWay);
  }

  /** Ends a trajectory in progress, and takes up the lane that the agent is in. */
  leavePath(): void {
    if (this.path) this.rejoinLane("A later action took over.");
  }

  headFor(order: Order, lane: Lane, s: number): void {
    this.begin("goal", order);
    this.goal = { lane, s };
  }

  interrupt(reason: string): void {
    for (const domain of [...this.orders.keys()]) this.end(domain, reason);
  }

  move(): void {
    const { agent } = this;
    const { heading, speed } = agent;
    if (!(this.path && this.followOn(this.path))) {
      if (this.speedChange) this.accelerate(this.speedChange);
      if (this.keeper) this.keepLane(this.keeper);
      else
        agent.moveTo(
          agent.x + agent.speed * STEP * Math.cos(heading),
          agent.y + agent.speed * STEP * Math.sin(heading),
          heading,
        );
    }
    agent.acceleration = (agent.speed - speed) / STEP;
    agent.yawRate = turnBetween(heading, agent.heading) / STEP;
    agent.course = agent.heading;
  }

  private accelerate(change: Transition): void {
    change.advance(STEP);
    this.agent.speed = change.value;
    if (change.isOver) this.end("speed");
  }

  private keepLane(keeper: LaneKeeper): void {
    const { agent, laneChange } = this;
    const stride = agent.speed * STEP;
    if (stride === 0) return;
    let forward = stride;
    let skew = 0;
    if (laneChange) {
      // The agent keeps its speed, so what it spends sideways it loses along the lane.
      const { offset, isTimed } = laneChange;
      const length = Math.abs(stride);
      const gained = isTimed ? STEP : length / Math.hypot(1, offset.slope);
      offset.advance(gained);
      const sideways = offset.isJump ? 0 : offset.value - keeper.offset;
      const along = isTimed ? Math.sqrt(Math.max(0, length * length - sideways * sideways)) : gained;
      forward = Math.sign(stride) * along;
      skew = offset.isOver ? 0 : Math.sign(stride) * Math.atan2(offset.slope * gained, along);
      keeper.offset = offset.value;
      if (offset.isOver) this.end("lane");
    }
    if (!keeper.advance(forward)) {
      noteDeparture(this.world, agent);
      return this.interrupt(`${agent.absence}.`);
    }
    keeper.place(skew);
    if (keeper.isDisplaced) this.merge(keeper);
    if (this.goal && hasPassed(keeper, this.goal)) this.end("goal");
  }

  private merge(keeper: LaneKeeper): void {
    keeper.isDisplaced = false;
    this.laneChange = {
      offset: new Transition("sinusoidal", keeper.offset, this.restingOffset, MERGE_TIME),
      isTimed: true,
    };
  }

  /** False where the path has nothing more to give. */
  private followOn(path: PathFollower): boolean {
    const { agent } = this;
    const stride = path.advance(agent);
    if (stride) {
      const ahead =
        (stride.x - agent.x) * Math.cos(stride.heading) + (stride.y - agent.y) * Math.sin(stride.heading);
      agent.speed = ahead < -0.5 * distance(agent, stride) ? -stride.speed : stride.speed;
      agent.moveTo(stride.x, stride.y, stride.heading);
    }
    if (!stride || path.isFinished) this.rejoinLane();
    return stride !== undefined;
  }

  private rejoinLane(interruption?: string): void {
    this.end("path", interruption);
    this.keeper = LaneKeeper.find(this.agent, this.world);
    this.restingOffset = this.keeper?.offset ?? 0;
  }

  private begin(domain: Domain, order: Order): void {
    this.end(domain, "A later action of the same kind took over.");
    this.orders.set(domain, order);
  }

  /** Without an interruption, the action is complete at the end of this step. */
  private end(domain: Domain, interruption?: string): void {
    const { time } = this.world;
    const span = this.orders.get(domain)?.span;
    if (interruption) span?.end(time, "interrupted", interruption);
    else span?.end(time + STEP);
    this.orders.delete(domain);
    if (domain === "speed") this.speedChange = undefined;
    else if (domain === "lane") this.laneChange = undefined;
    else if (domain === "path") this.path = undefined;
    else this.goal = undefined;
  }
}

function hasPassed(
  { lane, s, direction }: LaneKeeper,
  goal: { readonly lane: Lane; readonly s: number },
): boolean {
  return lane.road === goal.lane.road && (s - goal.s) * direction >= 0;
}
