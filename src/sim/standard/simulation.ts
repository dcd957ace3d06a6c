import type { Trigger } from "../../scenario/model/condition";
import type { Body } from "../core/collisions";
import { roundTime, type EventLog } from "../core/eventLog";
import type { Explanation } from "../run";
import type { RunContext, Simulation } from "../target";
import { Actor } from "./actor";
import { areInContact } from "./contact";
import { explainWithTraps } from "./explain/explainWithTraps";
import { remarkOnScenario } from "./explain/remarkOnScenario";
import { Remarks } from "./remarks";
import { buildStoryboard, type BuiltStoryboard } from "./storyboard/build";
import { startInit } from "./storyboard/init";
import { Tasks, type Task } from "./storyboard/tasks";
import { World } from "./world";

/** The order of a step: triggers, Init's actions, the stories' actions, default motion. */
export class StandardSimulation implements Simulation {
  readonly bodies: readonly Actor[];
  readonly endTime: number | undefined;
  private readonly world: World;
  private readonly storyboard: BuiltStoryboard;
  private readonly step: number;
  private initTasks: readonly Task[];

  constructor({ scenario, network, recorder, step }: RunContext) {
    const remarks = new Remarks(recorder);
    this.world = new World(scenario, network, remarks);
    this.bodies = this.world.actors;
    this.endTime = latestStop(scenario.storyboard.stopTrigger, step);
    this.step = step;
    remarkOnScenario(scenario, this.world, remarks);

    const tasks = new Tasks(this.world);
    this.storyboard = buildStoryboard(scenario.storyboard, this.world, tasks, recorder);
    this.initTasks = startInit(scenario.storyboard.init, this.world, tasks);
    this.storyboard.root.wake();
    // A step of no length comes first, so triggers are evaluated twice at time 0.
    if (this.decide() === "continue") this.advanceBy(0);
  }

  readonly touches = (a: Body, b: Body): boolean =>
    a instanceof Actor && b instanceof Actor && areInContact(a, b);

  decide(): "continue" | "stop" {
    const { root } = this.storyboard;
    // The run ends here, and its actions count as unfinished rather than as stopped.
    if (root.state !== "runningState" || root.stopTrigger?.fires()) {
      root.state = "completeState";
      return "stop";
    }
    for (const story of root.children) story.evaluateTriggers();
    return "continue";
  }

  advance(): void {
    this.advanceBy(this.step);
  }

  explain(log: EventLog, general: Explanation): Explanation {
    const found = this.storyboard.events.get(log);
    return found ? explainWithTraps(found.element, found.act, general, roundTime(this.world.time)) : general;
  }

  private advanceBy(step: number): void {
    const { world } = this;
    world.step = step;
    for (const task of this.initTasks) task.advance();
    if (this.initTasks.length > 0) this.initTasks = this.initTasks.filter((task) => task.isRunning);
    this.storyboard.root.advance();
    world.time += step;
    for (const actor of world.actors) {
      if (!actor.present || world.couplings.isTowed(actor)) continue;
      actor.finishStep(world.time, step);
      world.couplings.drag(actor, world.time, step);
    }
  }
}

/** The time by which a condition on the time alone stops the run, if there is one. */
function latestStop(trigger: Trigger | undefined, step: number): number | undefined {
  const times = (trigger?.groups ?? []).flatMap(({ conditions: [only, another] }) => {
    if (only?.test.kind !== "time" || another || !only.test.rule.startsWith("greater")) return [];
    const comesTrue = only.edge === "none" || (only.edge !== "falling" && only.test.value > 0);
    const lag = only.test.rule === "greaterThan" ? step : 0;
    return comesTrue ? Math.max(0, only.test.value) + lag + only.delay : [];
  });
  return times.length > 0 ? Math.min(...times) : undefined;
}
