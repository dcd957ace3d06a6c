import type { Action } from "../../../scenario/model/action";
import type { Entity } from "../../../scenario/model/entity";
import type { Part } from "../../../scenario/model/part";
import type { Scenario } from "../../../scenario/model/scenario";
import { eventsOf } from "../../../scenario/model/storyboard";
import { listOf } from "../../../support/wording";
import type { Remarks } from "../remarks";
import type { World } from "../world";

const NOT_ACTED_ON: Partial<Record<Action["kind"], string>> = {
  controller: "controllers",
  environment: "the environment",
  animation: "appearance",
  lightState: "appearance",
  traffic: "generated traffic",
  signalController: "signal controllers",
};

interface Ignored extends Part {
  readonly subject: string;
}

/** Says beforehand what the run will leave out. */
export function remarkOnScenario({ storyboard, entities }: Scenario, world: World, remarks: Remarks): void {
  const actions = [
    ...storyboard.init.actions,
    ...eventsOf(storyboard).flatMap(({ event }) => event.actions),
  ].map(({ action }) => action);
  const ignored = [...entities.flatMap(ignoredOf), ...actions.flatMap(ignoredIn)];
  if (ignored[0]) {
    const subjects = listOf([...new Set(ignored.map(({ subject }) => subject))]);
    remarks.inform(
      "not-acted-on",
      ignored[0],
      `The preview does not act on ${subjects}. The file keeps all of it.`,
    );
  }

  const added = actions.flatMap((action) => (action.kind === "addEntity" ? action.entity : []));
  const appearing = new Set(
    world
      .actorsNamed([...added, ...storyboard.init.blocks.map(({ entity }) => entity)])
      .flatMap((actor) => world.couplings.trainOf(actor)),
  );
  for (const actor of world.actors) if (!appearing.has(actor)) remarks.depart("absent-entity", actor.entity);
}

function ignoredOf({ node, model, controllers }: Entity): Ignored[] {
  const { towing, properties } = model;
  const subjects = [
    towing?.trailer && towing.trailer.entity === undefined && "trailers that are not entities of their own",
    Number(properties.refpoint_x_offset ?? 0) !== 0 && "the property refpoint_x_offset",
  ];
  return [
    ...controllers.map((controller) => ({ node: controller.node, subject: "controllers" })),
    ...subjects.flatMap((subject) => (subject ? { node, subject } : [])),
  ];
}

function ignoredIn(action: Action): Ignored[] {
  const isRandomRoute = action.kind === "other" && action.element === "RandomRouteAction";
  const subject = isRandomRoute ? "random routes" : NOT_ACTED_ON[action.kind];
  return subject ? [{ node: action.node, subject }] : [];
}
