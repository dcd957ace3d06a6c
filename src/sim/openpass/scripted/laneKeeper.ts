import { normalizeAngle, turnBetween } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import { toLocal } from "../../../geometry/vector";
import { laneCenter, lanePose, laneWidth, nearestLane, VANISHING_WIDTH } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import { entryS, entrySection, exitS, nextLanes, nextRoads, opposite } from "../../../road/links";
import { locateAll, type Location } from "../../../road/locate";
import type { Direction, Lane, RoadNetwork } from "../../../road/network";
import { curvatureAt, roadPose } from "../../../road/referenceLine";
import { steadyCenterOf } from "../../../road/steadyCenter";
import type { Agent } from "../agents/agent";
import { isSameLeg, planLegs } from "../agents/itinerary";
import { noteOpenJunction } from "../notes";
import type { World } from "../world";

/** An agent that is turned further than this from its lane is crossing it, not following it. */
const LARGEST_SKEW = Math.PI / 4;
const MOST_LINKS_A_STEP = 100;

interface Onward {
  readonly lane: Lane;
  readonly direction: Direction;
}

/** Carries an agent along the exact middle of its lane, through links and along its route. */
export class LaneKeeper {
  lane: Lane;
  s: number;
  /** The way that the agent faces. */
  direction: Direction;
  /** From the lane's middle, to the agent's left. */
  offset: number;
  /** Set when its lane ended and it had to take the next one over. Whoever deals with that clears it. */
  isDisplaced = false;
  private readonly agent: Agent;
  private readonly world: World;
  private readonly network: RoadNetwork;

  /** Undefined for an agent that is off the road or crossing it. `preferred` settles which of overlapping lanes it is in. */
  static find(agent: Agent, world: World, preferred?: Lane): LaneKeeper | undefined {
    const { network } = world;
    if (!network) return undefined;
    const candidates = locateAll(network, agent, { heading: agent.heading }).filter(
      ({ roadHeading }) => Math.abs(Math.cos(agent.heading - roadHeading)) > Math.cos(LARGEST_SKEW),
    );
    const location =
      candidates.find(({ road }) => road === preferred?.road) ??
      candidates.find(({ road }) => agent.isRouted && agent.legs.some((leg) => leg.road === road)) ??
      candidates[0];
    return location && new LaneKeeper(agent, world, network, location);
  }

  private constructor(
    agent: Agent,
    world: World,
    network: RoadNetwork,
    { lane, s, offset, roadHeading }: Location,
  ) {
    this.agent = agent;
    this.world = world;
    this.network = network;
    this.lane = lane;
    this.s = s;
    this.direction = Math.abs(turnBetween(roadHeading, agent.heading)) < Math.PI / 2 ? 1 : -1;
    this.offset = offset * this.direction;
    this.joinRoute();
  }

  /** Counts from another lane of the same section from now on, without moving. */
  adopt(lane: Lane): void {
    this.offset += (laneCenter(this.lane, this.s) - laneCenter(lane, this.s)) * this.direction;
    this.lane = lane;
  }

  /** The lane that the agent is really in, which differs from `lane` during a lane change. */
  laneUnder(): Lane {
    const { lane, s, offset, direction } = this;
    return nearestLane(lane.road, s, laneCenter(lane, s) + offset * direction) ?? lane;
  }

  /** Backwards when negative. False where the road ends. */
  advance(distance: number): boolean {
    const { road } = this.lane;
    const curvature = curvatureAt(road, this.s);
    const t =
      curvature === 0
        ? 0
        : (steadyCenterOf(this.lane) || laneCenter(this.lane, this.s)) + this.offset * this.direction;
    const isForward = distance >= 0;
    let left = Math.abs(distance) / Math.max(0.1, 1 - curvature * t);
    for (let link = 0; link < MOST_LINKS_A_STEP; link++) {
      const travel = isForward ? this.direction : opposite(this.direction);
      const room = (exitS(this.lane.section, travel) - this.s) * travel;
      if (left <= room) {
        this.s += left * travel;
        return !isForward || room - left >= this.agent.frontDistance || this.goesOn();
      }
      left -= room;
      this.s = exitS(this.lane.section, travel);
      if (!this.crossLink(travel, isForward)) return false;
    }
    return true;
  }

  /** Puts the agent where the keeper is, turned `skew` to the left of its lane. */
  place(skew: number): void {
    const { lane, s } = this;
    const center = steadyCenterOf(lane);
    const offset = this.offset * this.direction;
    const { x, y, heading } = Number.isNaN(center)
      ? lanePose(lane, s, offset)
      : roadPose(lane.road, s, center + offset);
    this.agent.moveTo(x, y, normalizeAngle(heading + skew + (this.direction === 1 ? 0 : Math.PI)));
  }

  /** Goes on with the agent's route if this road is on it, and else plans one. */
  joinRoute(): void {
    const { agent, lane, direction } = this;
    const here = { road: lane.road, direction };
    const index = agent.legs.findIndex((leg, at) => at >= agent.legIndex && isSameLeg(leg, here));
    agent.legIndex = Math.max(0, index);
    if (index < 0) this.plan();
  }

  /** The way ahead depends on the lane, so a route that nobody assigned is planned again after a lane change. */
  plan(): void {
    const { agent } = this;
    agent.legs = planLegs(this.network, this.lane, this.direction, { random: this.world.random });
    agent.legIndex = 0;
    agent.isRouted = false;
  }

  private goesOn(): boolean {
    const { lane, direction } = this;
    return (
      lane.road.sections[lane.section.index + direction] !== undefined ||
      nextRoads(this.network, lane.road, direction).length > 0
    );
  }

  private crossLink(travel: Direction, isForward: boolean): boolean {
    const { agent, lane, network } = this;
    const leavesRoad = !lane.road.sections[lane.section.index + travel];
    if (leavesRoad && isForward && !agent.legs[agent.legIndex + 1]) this.plan();
    const leg = leavesRoad && isForward ? agent.legs[agent.legIndex + 1] : undefined;
    const links = nextLanes(network, lane, travel);
    const linked = links.find((next) => !leg || next.lane.road === leg.road);
    const onward = linked ?? this.nearestOnward(travel, leg);
    if (!onward) return false;
    if (leg && links.length > 1 && !agent.isRouted) noteOpenJunction(this.world, agent);

    const before = lanePose(lane, this.s, this.offset * this.direction);
    this.lane = onward.lane;
    this.s = entryS(onward.lane.section, onward.direction);
    this.direction = isForward ? onward.direction : opposite(onward.direction);
    if (leg) agent.legIndex++;
    else if (leavesRoad) this.plan();
    if (!linked) {
      this.offset = toLocal(lanePose(this.lane, this.s), before).y * this.direction;
      this.isDisplaced = true;
    }
    return true;
  }

  /** Where no link leads on, the like lane that begins nearest. */
  private nearestOnward(travel: Direction, leg: Agent["legs"][number] | undefined): Onward | undefined {
    const { lane, s } = this;
    const direction = leg?.direction ?? travel;
    const section = leg ? entrySection(leg.road, direction) : lane.road.sections[lane.section.index + travel];
    if (!section) return undefined;
    const entry = clamp(entryS(section, direction) + direction, section.s, section.end);
    const here = lanePose(lane, s);
    const isWithTraffic = lane.direction === travel;
    const [nearest] = section.lanes
      .filter(
        (next) => isDrivable(next) === isDrivable(lane) && (next.direction === direction) === isWithTraffic,
      )
      .filter((next) => laneWidth(next, entry) > VANISHING_WIDTH)
      .map((next) => ({ lane: next, direction, apart: Math.abs(toLocal(here, lanePose(next, entry)).y) }))
      .sort((a, b) => a.apart - b.apart);
    return nearest;
  }
}
