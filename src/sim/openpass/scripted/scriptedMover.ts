import { laneIn, shiftLaneId } from "../../../road/lanes";
import { locate } from "../../../road/locate";
import { shortestRoute } from "../../../road/route";
import type {
  AcquirePositionAction,
  Action,
  LaneChangeAction,
  SpeedAction,
} from "../../../scenario/model/action";
import type { Scenario } from "../../../scenario/model/scenario";
import type { Agent } from "../agents/agent";
import type { Leg } from "../agents/itinerary";
import { laneOf, resolvePosition, resolveVertices } from "../agents/positions";
import { speedWanted } from "../agents/spawn";
import { startsOf } from "../agents/starts";
import { OUTSIDE_SUBSET } from "../notes";
import type { Mover, Order, World } from "../world";
import { Performer } from "./performer";

/** "As written": each action does what it says, and nothing else moves an agent off its speed and lane. */
export class ScriptedMover implements Mover {
  private readonly world: World;
  private readonly performers: ReadonlyMap<Agent, Performer>;
  private readonly deleted: Performer[] = [];

  constructor(world: World, scenario: Scenario) {
    const starts = startsOf(scenario);
    this.world = world;
    this.performers = new Map(
      world.agents.map((agent) => {
        const position = starts.get(agent.name)?.teleport?.position;
        const lane = position?.kind === "lane" && world.network ? laneOf(world.network, position) : undefined;
        return [agent, new Performer(agent, world, lane)];
      }),
    );
  }

  subjectsOf(action: Action, actors: readonly Agent[]): readonly Agent[] {
    const named = action.kind === "deleteEntity" ? this.world.agentNamed(action.entity) : undefined;
    return named ? [named].filter(({ present }) => present) : actors;
  }

  perform(order: Order): void {
    const performer = this.performers.get(order.agent);
    if (!performer) return;
    const obstacle = performer.isPerforming(order)
      ? "It was still running from an earlier firing."
      : this.start(performer, order);
    if (obstacle) order.span.end(this.world.time, "noEffect", obstacle);
  }

  advance(): void {
    for (const performer of this.deleted.splice(0)) {
      const { agent } = performer;
      agent.remove(`${agent.name} was removed at ${this.world.time} s`);
      performer.interrupt(`${agent.absence}.`);
    }
    for (const performer of this.performers.values()) if (performer.agent.present) performer.move();
  }

  /** Each of these returns a sentence on why the action cannot be performed, if it cannot. */
  private start(performer: Performer, { action, agent, span }: Order): string | undefined {
    switch (action.kind) {
      case "speed":
        return this.changeSpeed(performer, { action, agent, span });
      case "laneChange":
        return this.changeLane(performer, { action, agent, span });
      case "acquirePosition":
        return this.acquirePosition(performer, { action, agent, span });
      case "followTrajectory": {
        const vertices = resolveVertices(action.trajectory, this.world);
        if (vertices.length < 2) return "A trajectory needs at least two vertices.";
        performer.followPath({ action, agent, span }, vertices);
        return undefined;
      }
      case "deleteEntity":
        this.deleted.push(performer);
        span.end(this.world.time);
        return undefined;
      default:
        return OUTSIDE_SUBSET;
    }
  }

  private changeSpeed(performer: Performer, order: Order<SpeedAction>): string | undefined {
    const { target, dynamics } = order.action;
    const speed = speedWanted(target, this.world);
    if (speed === undefined)
      return `It has no target speed, because ${this.world.absenceOf(target.relative?.entity ?? "")}.`;
    performer.changeSpeed(order, target.relative ? Math.max(0, speed) : speed, dynamics);
    return undefined;
  }

  private changeLane(performer: Performer, order: Order<LaneChangeAction>): string | undefined {
    const { world } = this;
    const { action, agent } = order;
    const { target, dynamics, targetOffset, node } = action;
    performer.leavePath();
    const { keeper } = performer;
    if (!keeper) return `${agent.name} was not following a lane.`;

    const base = target.entity === undefined ? undefined : this.laneIdOf(target.entity);
    if (target.entity !== undefined && base === undefined)
      return `Its target lane counts from ${target.entity}, which was in no lane.`;
    const id = base === undefined ? target.value : shiftLaneId(base, target.value);
    const lane = laneIn(keeper.lane.section, id);
    if (!lane) {
      const reason = `Road ${keeper.lane.road.id} has no lane ${id} where ${agent.name}'s lane change starts.`;
      world.note("warning", "lane-change-no-lane", node, `${reason} Choose a lane that exists.`);
      return reason;
    }
    if (lane === keeper.lane && targetOffset === 0)
      return `${agent.name} was already in lane ${id}, or on its way there.`;
    if (!(dynamics.value > 0) && dynamics.shape !== "step") {
      world.note(
        "warning",
        "lane-change-zero-length",
        node,
        `${agent.name}'s lane change has no length, so it jumps, and openPASS would stop. Give it a time or a distance above 0.`,
      );
    }
    if (agent.speed === 0) {
      world.note(
        "warning",
        "lane-change-at-standstill",
        node,
        `${agent.name} stands still when its lane change starts at ${world.time} s, so the change waits until it moves.`,
      );
    }
    performer.changeLane(order, keeper, lane, dynamics, targetOffset || undefined);
    return undefined;
  }

  private laneIdOf(name: string): number | undefined {
    const agent = this.world.agentNamed(name);
    if (!agent?.present) return undefined;
    return (agent.footprint.reference?.quad.lane ?? this.performers.get(agent)?.keeper?.laneUnder())?.id;
  }

  /** Takes the shortest way to the position. Like a route, it chooses roads and leaves the lane alone. */
  private acquirePosition(performer: Performer, order: Order<AcquirePositionAction>): string | undefined {
    const { network } = this.world;
    const { agent, action } = order;
    const { keeper } = performer;
    const pose = resolvePosition(action.position, this.world);
    const goal = pose && network && locate(network, pose);
    if (!network || !goal) return "Its position could not be placed on the map.";
    if (!keeper) return `${agent.name} was not following a lane.`;
    const route = shortestRoute(network, keeper, goal, { direction: keeper.direction, anyGoalLane: true });
    if (!route) return `No way leads from ${agent.name} to the position.`;
    const legs = route.legs.map(({ lane, direction }): Leg => ({ road: lane.road, direction }));
    agent.legs = legs.filter((leg, index) => leg.road !== legs[index - 1]?.road);
    agent.legIndex = 0;
    agent.isRouted = true;
    performer.headFor(order, goal.lane, goal.s);
    return undefined;
  }
}
