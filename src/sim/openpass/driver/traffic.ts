import { nextLanes } from "../../../road/links";
import type { Direction, Lane, RoadNetwork } from "../../../road/network";
import { memoize } from "../../../support/memoize";
import { insertionSort } from "../../core/collisions";
import type { Agent } from "../agents/agent";
import { Footprint, type Cover, type Place } from "../map/footprint";
import { polygonMapOf } from "../map/polygonMap";
import { sceneryOf } from "../map/scenery";

/** Who covers one lane, in order of `low`. */
class LaneTraffic {
  /** Only the first `count` are in use, since emptying an array would free its storage. */
  private readonly occupants: Cover[] = [];
  count = 0;
  private longest = 0;

  constructor(private readonly lane: Lane) {}

  add(occupant: Cover): void {
    const { occupants } = this;
    let hole = this.count++;
    for (; hole > 0; hole--) {
      const before = occupants[hole - 1];
      if (!before || before.low <= occupant.low) break;
      occupants[hole] = before;
    }
    occupants[hole] = occupant;
    occupant.rank = hole;
    this.longest = Math.max(this.longest, occupant.high - occupant.low);
  }

  /** Of those that reach `s` or beyond in `direction`, the one whose near end comes first. */
  firstFrom(s: number, direction: Direction, self: Footprint): Cover | undefined {
    const { occupants, longest } = this;
    const guess = this.rankOf(self) ?? (direction === 1 ? 0 : this.count);
    if (direction === 1) {
      for (let index = this.countUpTo(s - longest - 1e-9, guess); index < this.count; index++) {
        const occupant = occupants[index];
        if (occupant && occupant.high >= s && occupant.footprint !== self) return occupant;
      }
      return undefined;
    }
    let first: Cover | undefined;
    for (let index = this.countUpTo(s, guess) - 1; index >= 0; index--) {
      const occupant = occupants[index];
      if (!occupant || (first && occupant.low + longest < first.high)) break;
      if (occupant.footprint !== self && (!first || occupant.high > first.high)) first = occupant;
    }
    return first;
  }

  private rankOf({ covers }: Footprint): number | undefined {
    let cover = covers;
    while (cover && cover.lane !== this.lane) cover = cover.next;
    return cover?.rank;
  }

  /** Walks from a guess that is seldom off by more than one, so the cost does not grow with the traffic. */
  private countUpTo(s: number, guess: number): number {
    const { occupants, count } = this;
    let index = Math.min(guess, count);
    while (index > 0 && !((occupants[index - 1]?.low ?? Infinity) <= s)) index--;
    while (index < count && (occupants[index]?.low ?? Infinity) <= s) index++;
    return index;
  }
}

/** Only scenery whose centre lies on a lane is seen by drivers. */
const sceneryOnLanes = memoize((network: RoadNetwork): readonly Footprint[] =>
  sceneryOf(network)
    .map((body) => new Footprint(polygonMapOf(network), body).update())
    .filter(({ reference }) => reference),
);

/** Who is in which lane at the start of a step, for finding each driver's leader without looking at everyone. */
export class Traffic {
  private readonly network: RoadNetwork;
  private readonly visibility: number;
  private readonly lanes = new Map<Lane, LaneTraffic>();
  /** Kept in order of s from step to step, so that the lanes' lists come out nearly sorted. */
  private readonly queue: { readonly footprint: Footprint; low: number }[];

  constructor(network: RoadNetwork, agents: readonly Agent[], visibility: number) {
    this.network = network;
    this.visibility = visibility;
    const footprints = [...agents.map(({ footprint }) => footprint), ...sceneryOnLanes(network)];
    this.queue = footprints.map((footprint) => ({ footprint, low: Infinity }));
  }

  /** The footprints of all present agents must be up to date. */
  update(): void {
    for (const entry of this.queue) {
      const { body, covers } = entry.footprint;
      entry.low = body.present && covers ? covers.low : Infinity;
    }
    insertionSort(this.queue);
    for (const lane of this.lanes.values()) lane.count = 0;
    for (const { footprint, low } of this.queue) {
      if (low === Infinity) break;
      for (let cover = footprint.covers; cover; cover = cover.next) this.trafficIn(cover.lane).add(cover);
    }
  }

  /** The nearest thing that overlaps the front point's lane, however slightly, within sight along the route. */
  leaderOf(agent: Agent, front: Place): Footprint | undefined {
    let { legIndex } = agent;
    let lane: Lane | undefined = front.quad.lane;
    let { s } = front;
    let sight = this.visibility;
    for (let leg = agent.legs[legIndex]; lane && leg && sight >= 0;) {
      const { direction } = leg;
      const occupant = this.lanes.get(lane)?.firstFrom(s, direction, agent.footprint);
      if (occupant)
        return (direction === 1 ? occupant.low - s : s - occupant.high) <= sight
          ? occupant.footprint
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
      traffic = new LaneTraffic(lane);
      this.lanes.set(lane, traffic);
    }
    return traffic;
  }
}
