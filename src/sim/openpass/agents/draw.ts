import { boxesOverlap, type Box } from "../../../geometry/box";
import { laneIn, lanePose, laneWidth } from "../../../road/lanes";
import type { RoadNetwork } from "../../../road/network";
import { drawNormal, drawWeighted, seededRandom, type Random } from "../../../scenario/distribution/random";
import type { Action, SpeedAction } from "../../../scenario/model/action";
import type { Entity } from "../../../scenario/model/entity";
import type { Stochastics, Weighted } from "../../../scenario/model/part";
import type { LanePosition } from "../../../scenario/model/position";
import type { Scenario } from "../../../scenario/model/scenario";
import { worldBox } from "../../core/collisions";
import type { DrawnValue, RunNote } from "../../run";
import type { Draw } from "../../target";
import { laneOf, resolvePosition } from "./positions";
import { startsOf, type Start } from "./starts";

const NORMAL_ATTEMPTS = 10;
const SPAWN_ATTEMPTS = 5;

/** openPASS's truncated normal: the first of ten draws that lies within the bounds, or else the mean. */
export function drawStochastic(
  random: Random,
  mean: number,
  { deviation, lower, upper }: Stochastics,
): number {
  if (lower === upper) return lower;
  for (let attempt = 0; attempt < NORMAL_ATTEMPTS; attempt++) {
    const value = drawNormal(random, mean, deviation);
    if (value >= lower && value <= upper) return value;
  }
  return mean;
}

/** Draws profiles, then s, offset, velocity and rate, for one entity after another. */
export function drawScenario(
  scenario: Scenario,
  network: RoadNetwork | undefined,
  seed: number,
  attempts = SPAWN_ATTEMPTS,
): Draw {
  const drawing = new Drawing(network, seededRandom(seed), attempts);
  const starts = startsOf(scenario);
  const entities = scenario.entities.map((entity) =>
    drawing.drawEntity(entity, starts.get(entity.name) ?? {}),
  );
  const { storyboard } = scenario;
  const actions = storyboard.init.actions.map((item) => ({
    ...item,
    action: drawing.replaced.get(item.action) ?? item.action,
  }));
  return {
    scenario: { ...scenario, entities, storyboard: { ...storyboard, init: { ...storyboard.init, actions } } },
    values: drawing.values,
    notes: drawing.notes,
  };
}

class Drawing {
  readonly values: DrawnValue[] = [];
  readonly notes: RunNote[] = [];
  readonly replaced = new Map<Action, Action>();
  private readonly taken: Box[] = [];
  private readonly network: RoadNetwork | undefined;
  private readonly random: Random;
  private readonly attempts: number;

  constructor(network: RoadNetwork | undefined, random: Random, attempts: number) {
    this.network = network;
    this.random = random;
    this.attempts = attempts;
  }

  drawEntity(declared: Entity, { teleport, speed, isHidden }: Start): Entity {
    if (isHidden) return declared;
    const entity = this.drawProfile(declared);
    if (teleport) {
      const { position: given } = teleport;
      const position = given.kind === "lane" ? this.drawPosition(entity, given) : given;
      const pose = resolvePosition(position, { network: this.network, poseOf: () => undefined });
      if (pose) this.taken.push(worldBox(pose, entity.model.box));
      this.replaced.set(teleport, { ...teleport, position });
    }
    if (speed) this.replaced.set(speed, this.drawSpeed(entity, speed));
    return entity;
  }

  private drawProfile(entity: Entity): Entity {
    const { profile, name } = entity;
    if (!profile) return entity;
    const drivers = this.drawOne(profile.drivers, `${name}.driver`);
    const vehicles = this.drawOne(profile.vehicles, `${name}.vehicle`);
    return {
      ...entity,
      model: vehicles[0]?.value.model ?? entity.model,
      profile: { ...profile, drivers, vehicles },
    };
  }

  private drawOne<Value extends { readonly name: string }>(
    choices: readonly Weighted<Value>[],
    name: string,
  ): readonly Weighted<Value>[] {
    const chosen = choices.length > 1 && drawWeighted(this.random, choices, ({ probability }) => probability);
    if (!chosen) return choices;
    this.values.push({ name, value: chosen.value.name });
    return [{ value: chosen.value, probability: 1 }];
  }

  private drawPosition(entity: Entity, given: LanePosition): LanePosition {
    const { s, offset } = given.stochastics ?? {};
    if (!s && !offset) return given;
    let position = given;
    let fault: string | undefined;
    for (let attempt = 0; attempt < this.attempts; attempt++) {
      position = { ...given, s: this.draw(given.s, s), offset: this.draw(given.offset, offset) };
      fault = this.faultOf(entity, position);
      if (!fault) break;
    }
    if (fault) {
      const message = `openPASS stops: five draws found no valid start for ${entity.name}; in the last, ${fault}. Move or narrow its bounds.`;
      this.notes.push({ severity: "error", code: "spawn-failed", node: given.node, time: 0, message });
    }
    if (s) this.values.push({ name: `${entity.name}.s`, value: position.s });
    if (offset) this.values.push({ name: `${entity.name}.offset`, value: position.offset });
    return position;
  }

  private drawSpeed({ name }: Entity, action: SpeedAction): SpeedAction {
    const { velocity, rate } = action.stochastics ?? {};
    const target = { ...action.target, value: this.draw(action.target.value, velocity) };
    const dynamics = { ...action.dynamics, value: this.draw(action.dynamics.value, rate) };
    if (velocity) this.values.push({ name: `${name}.velocity`, value: target.value });
    if (rate) this.values.push({ name: `${name}.rate`, value: dynamics.value });
    return { ...action, target, dynamics };
  }

  private draw(mean: number, stochastics: Stochastics | undefined): number {
    return stochastics ? drawStochastic(this.random, mean, stochastics) : mean;
  }

  private faultOf({ model: { box } }: Entity, position: LanePosition): string | undefined {
    if (!this.network) return undefined;
    const lane = laneOf(this.network, position);
    if (!lane) return "its lane does not exist at that s";
    const { s, offset } = position;
    const width = laneWidth(lane, s);
    const shift = Math.abs(offset);
    if (shift > width / 2) return "its offset leaves the lane";
    if (box.width > width + shift) return "it is wider than its lane";
    const protrudes = shift + box.width / 2 > width / 2;
    if (protrudes && !laneIn(lane.section, lane.id + (offset >= 0 ? 1 : -1)))
      return "it sticks out where no lane is beside it";
    const own = worldBox(lanePose(lane, s, offset), box);
    return this.taken.some((other) => boxesOverlap(own, other)) ? "it overlaps an earlier entity" : undefined;
  }
}
