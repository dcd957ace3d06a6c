import type { Pose } from "../../geometry/vector";
import type { RoadNetwork } from "../../road/network";
import { seededRandom, type Random } from "../../scenario/distribution/random";
import type { Action } from "../../scenario/model/action";
import type { NodeId } from "../../xml/tree";
import type { Body, Contact } from "../core/collisions";
import type { OpenSpan } from "../core/eventLog";
import type { Recorder } from "../core/recorder";
import type { RunNote } from "../run";
import type { RunContext } from "../target";
import { Agent } from "./agents/agent";
import { STEP } from "./step";

/** An action that an event has handed to one of its actors. */
export interface Order<Kind extends Action = Action> {
  readonly action: Kind;
  readonly agent: Agent;
  readonly span: OpenSpan;
}

/** How agents move and what actions do to them: "As written" or "As openPASS drives". */
export interface Mover {
  readonly touches?: (a: Body, b: Body) => boolean;
  collide?(contacts: readonly Contact[]): void;
  /** Those whom an action concerns, given its event's actors. */
  subjectsOf(action: Action, actors: readonly Agent[]): readonly Agent[];
  perform(order: Order): void;
  advance(): void;
}

const ROUTE_STREAM = 1;

/** What the storyboard and the movers share during a run. */
export class World {
  readonly network: RoadNetwork | undefined;
  readonly agents: readonly Agent[];
  /** Picks ways at junctions. Absent without a seed. */
  readonly random: Random | undefined;
  private readonly named: ReadonlyMap<string, Agent>;
  private readonly recorder: Recorder;

  constructor({ scenario, network, options, recorder }: RunContext) {
    this.network = network;
    this.agents = scenario.entities.map((entity) => new Agent(entity, network));
    this.named = new Map(this.agents.toReversed().map((agent) => [agent.name, agent]));
    this.random = options.seed === undefined ? undefined : seededRandom(options.seed, ROUTE_STREAM);
    this.recorder = recorder;
  }

  get milliseconds(): number {
    return this.recorder.sample * (STEP * 1000);
  }

  get time(): number {
    return this.milliseconds / 1000;
  }

  /** Present or not. */
  agentNamed(name: string): Agent | undefined {
    return this.named.get(name);
  }

  poseOf(name: string): Pose | undefined {
    const agent = this.named.get(name);
    return agent?.present ? agent : undefined;
  }

  /** Why there is no such agent now, as a clause. */
  absenceOf(name: string): string {
    return this.named.get(name)?.absence ?? `there is no entity named "${name}"`;
  }

  note(severity: RunNote["severity"], code: string, node: NodeId, message: string): void {
    this.recorder.note({ severity, code, node, time: this.time, message });
  }
}
