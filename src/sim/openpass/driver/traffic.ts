import { nextLanes } from "../../../road/links";
import { memoize } from "../../../road/memoize";
import type { Direction, Lane, RoadNetwork } from "../../../road/network";
import { insertionSort } from "../../core/collisions";
import type { Agent } from "../agents/agent";
import { footprintOf, type Footprint, type Place } from "../map/footprint";
import { polygonMapOf } from "../map/polygonMap";
import { sceneryOf } from "../map/scenery";

/** Something that a driver may have to follow. */
export interface Obstacle {
  readonly footprint: Footprint;
  readonly speed: number;
}

interface Occupant {
  readonly obstacle: Obstacle;
  readonly low: number;
  readonly high: number;
}

/** What openPASS reports as the speed of scenery, which makes drivers brake hard on sight. */
const SCENERY_SPEED = -999;

/** Who covers one lane, in order of `low`. */
class LaneTraffic {
  readonly occupants: Occupant[] = [];
  longest = 0;

  add(occupant: Occupant): void {
    this.occupants.push(occupant);
    this.longest = Math.max(this.longest, occupant.high - occupant.low);
  }

  /** Of those that reach `s` or beyond in `direction`, the one whose near end comes first. */
  firstFrom(s: number, direction: Direction, self: Obstacle): Occupant | undefined {
    const { occupants, longest } = this;
    if (direction === 1) {
      for (let index = this.countUpTo(s - longest - 1e-9); index < occupants.length; index++) {
        const occupant = occupants[index];
        if (occupant && occupant.high >= s && occupant.obstacle !== self) return occupant;
      }
      return undefined;
    }
    let first: Occupant | undefined;
    for (let index = this.countUpTo(s) - 1; index >= 0; index--) {
      const occupant = occupants[index];
      if (!occupant || (first && occupant.low + longest < first.high)) break;
      if (occupant.obstacle !== self && (!first || occupant.high > first.high)) first = occupant;
    }
    return first;
  }

  private countUpTo(s: number): number {
    let low = 0;
    let high = this.occupants.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.occupants[middle]?.low ?? Infinity) <= s) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Only scenery whose centre lies on a lane is seen by drivers. */
const sceneryOnLanes = memoize((network: RoadNetwork): readonly Obstacle[] =>
  sceneryOf(network)
    .map((body) => ({ footprint: footprintOf(polygonMapOf(network), body, body.box), speed: SCENERY_SPEED }))
    .filter(({ footprint }) => footprint.reference),
);

/** Who is in which lane at the start of a step, for finding each driver's leader without looking at everyone. */
export class Traffic {
  private readonly network: RoadNetwork;
  private readonly visibility: number;
  private readonly lanes = new Map<Lane, LaneTraffic>();
  /** Kept in order of s from step to step, so that the lanes' lists come out nearly sorted. */
  private readonly queue: { readonly obstacle: Obstacle & { readonly present?: boolean }; low: number }[];

  constructor(network: RoadNetwork, agents: readonly Agent[], visibility: number) {
    this.network = network;
    this.visibility = visibility;
    this.queue = [...agents, ...sceneryOnLanes(network)].map((obstacle) => ({ obstacle, low: Infinity }));
  }

  update(): void {
    for (const entry of this.queue) {
      entry.low =
        entry.obstacle.present === false ? Infinity : (entry.obstacle.footprint.covers?.low ?? Infinity);
    }
    insertionSort(this.queue);
    for (const lane of this.lanes.values()) lane.occupants.length = 0;
    for (const { obstacle, low } of this.queue) {
      if (low === Infinity) break;
      for (let cover = obstacle.footprint.covers; cover; cover = cover.next) {
        this.trafficIn(cover.lane).add({ obstacle, low: cover.low, high: cover.high });
      }
    }
    for (const lane of this.lanes.values()) insertionSort(lane.occupants);
  }

  /** The nearest thing that overlaps the front point's lane, however slightly, within sight along the route. */
  leaderOf(agent: Agent, front: Place): Obstacle | undefined {
    let { legIndex } = agent;
    let lane: Lane | undefined = front.quad.lane;
    let { s } = front;
    let sight = this.visibility;
    for (let leg = agent.legs[legIndex]; lane && leg && sight >= 0;) {
      const { direction } = leg;
      const occupant = this.lanes.get(lane)?.firstFrom(s, direction, agent);
      if (occupant)
        return (direction === 1 ? occupant.low - s : s - occupant.high) <= sight
          ? occupant.obstacle
          : undefined;
      sight -= direction === 1 ? lane.section.end - s : s - lane.section.s;
      if (sight < 0) break;
      if (!lane.road.sections[lane.section.index + direction]) leg = agent.legs[++legIndex];
      const road = leg?.road;
      lane = road && nextLanes(this.network, lane, direction).find((next) => next.lane.road === road)?.lane;
      s = (leg?.direction === 1 ? lane?.section.s : lane?.section.end) ?? 0;
    }
    return undefined;
  }

  private trafficIn(lane: Lane): LaneTraffic {
    let traffic = this.lanes.get(lane);
    if (!traffic) {
      traffic = new LaneTraffic();
      this.lanes.set(lane, traffic);
    }
    return traffic;
  }
}
