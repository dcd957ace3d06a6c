import { nextRoads } from "../../../road/links";
import type { RoadNetwork } from "../../../road/network";
import type { Action, FollowTrajectoryAction, LaneChangeAction } from "../../../scenario/model/action";
import { DEFAULT_SURROUNDINGS } from "../../../scenario/profiles/readSurroundings";
import type { Body, Contact } from "../../core/collisions";
import type { Agent } from "../agents/agent";
import { bestAligned, findLeg, planLegs } from "../agents/itinerary";
import { resolveVertices } from "../agents/positions";
import { noteDeparture, noteOpenJunction, OUTSIDE_SUBSET } from "../notes";
import type { Mover, Order, World } from "../world";
import { laneChangePath } from "./laneChangePath";
import { Traffic } from "./traffic";
import { Vehicle } from "./vehicle";
import { Wrecks } from "./wrecks";

/** "As openPASS drives". */
export class DriverMover implements Mover {
  private readonly world: World;
  private readonly network: RoadNetwork;
  private readonly bodies: readonly Body[];
  private readonly vehicles: readonly Vehicle[];
  private readonly vehicleOf: ReadonlyMap<Body, Vehicle>;
  private readonly traffic: Traffic;
  private readonly wrecks: Wrecks;
  /** The lane change or trajectory that each agent has been given on this step. */
  private readonly steered = new Map<Agent, Action>();
  private readonly deleted = new Set<Agent>();

  constructor(
    world: World,
    network: RoadNetwork,
    bodies: readonly Body[],
    { friction, visibilityDistance } = DEFAULT_SURROUNDINGS,
  ) {
    this.world = world;
    this.network = network;
    this.bodies = bodies;
    this.vehicles = world.agents.map((agent) => new Vehicle(agent, world, friction));
    this.vehicleOf = new Map(this.vehicles.map((vehicle) => [vehicle.agent, vehicle]));
    this.traffic = new Traffic(network, world.agents, visibilityDistance);
    this.wrecks = new Wrecks(world, this.vehicleOf);
    for (const vehicle of this.vehicles) if (vehicle.agent.present) this.followRoute(vehicle);
  }

  readonly touches = (a: Body, b: Body): boolean => this.wrecks.touches(a, b);

  collide(contacts: readonly Contact[]): void {
    this.wrecks.add(
      contacts.flatMap(({ first, second }) => {
        const [a, b] = [this.bodies[first], this.bodies[second]];
        return a && b ? [[a, b] as const] : [];
      }),
    );
  }

  /** Even a deletion goes to the actors, whichever entity it names. */
  subjectsOf(_action: Action, actors: readonly Agent[]): readonly Agent[] {
    return actors;
  }

  perform({ action, agent, span }: Order): void {
    const { world } = this;
    switch (action.kind) {
      case "laneChange":
      case "followTrajectory":
        return this.steer({ action, agent, span });
      case "deleteEntity":
        this.deleted.add(agent);
        return span.end(world.time);
      case "speed": {
        const other = action.target.relative?.entity;
        if (other !== undefined && !world.poseOf(other)) {
          const message = `openPASS stops at ${world.time} s: ${agent.name}'s target speed counts from ${other}, but ${world.absenceOf(other)}. Use an absolute speed.`;
          world.note("error", "reference-missing", action.node, message);
        }
        return span.end(
          world.time,
          "noEffect",
          "openPASS's driver ignores speed actions; only an FMU receives them.",
        );
      }
      case "acquirePosition":
        return span.end(
          world.time,
          "noEffect",
          "openPASS's driver ignores the position; only an FMU receives it.",
        );
      default:
        return span.end(world.time, "noEffect", OUTSIDE_SUBSET);
    }
  }

  advance(): void {
    this.traffic.update();
    for (const vehicle of this.vehicles) if (vehicle.agent.present) vehicle.perceive(this.traffic);
    for (const vehicle of this.vehicles) {
      if (!vehicle.agent.present) continue;
      vehicle.move();
      this.relocate(vehicle);
    }
    if (this.steered.size > 0) this.steered.clear();
    if (this.deleted.size > 0) this.deleted.clear();
  }

  private steer(order: Order<LaneChangeAction | FollowTrajectoryAction>): void {
    const { world } = this;
    const { action, agent, span } = order;
    const vehicle = this.vehicleOf.get(agent);
    const earlier = this.steered.get(agent);
    if (earlier && earlier.kind !== action.kind) {
      const message = `openPASS stops at ${world.time} s: ${agent.name} is given a lane change and a trajectory on the same step. Trigger them at different times.`;
      world.note("error", "lane-change-with-trajectory", action.node, message);
    }
    if (earlier)
      return span.end(world.time, "noEffect", `An earlier event had steered ${agent.name} on the same step.`);
    this.steered.set(agent, action);

    const path =
      action.kind === "laneChange"
        ? laneChangePath({ action, agent, span }, world, vehicle?.obeysFollower ?? false)
        : resolveVertices(action.trajectory, world);
    if (typeof path === "string") span.end(world.time, "noEffect", path);
    else if (vehicle?.follower) vehicle.follow(order, path);
    else span.end(world.time, "noEffect", `${agent.name}'s profile has no trajectory follower.`);
  }

  private relocate(vehicle: Vehicle): void {
    const { agent } = vehicle;
    if (this.deleted.size > 0 && this.deleted.has(agent)) {
      agent.remove(`${agent.name} was removed at ${this.world.time} s`);
    } else if (!agent.footprint.reference || !agent.footprint.front) {
      noteDeparture(this.world, agent);
    } else {
      return this.followRoute(vehicle);
    }
    vehicle.interrupt(`${agent.absence}.`);
  }

  /** Moves on to the leg under the front point, and plans anew when the route is left or used up. */
  private followRoute({ agent, hasDriver }: Vehicle): void {
    const { front } = agent.footprint;
    const index = findLeg(agent.legs, agent.legIndex, front);
    if (index === agent.legIndex) return;
    const left = agent.legs[index - 1];
    if (
      hasDriver &&
      left &&
      !agent.isRouted &&
      nextRoads(this.network, left.road, left.direction).length > 1
    ) {
      noteOpenJunction(this.world, agent);
    }
    agent.legIndex = Math.max(0, index);
    if (index >= 0) return;
    const start = bestAligned(front, agent.heading);
    const options = { random: this.world.random, ignoresLanes: true };
    agent.legs = start ? planLegs(this.network, start.lane, start.direction, options) : [];
    agent.isRouted = false;
  }
}
