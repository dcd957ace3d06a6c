import type { Action } from "../../../scenario/model/action";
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

/** Says beforehand what the run will leave out. */
export function remarkOnScenario({ storyboard, entities }: Scenario, world: World, remarks: Remarks): void {
  const actions = [
    ...storyboard.init.actions,
    ...eventsOf(storyboard).flatMap(({ event }) => event.actions),
  ].map(({ action }) => action);
  const ignored = [
    ...entities.flatMap(({ controllers }) =>
      controllers.map(({ node }) => ({ node, subject: "controllers" })),
    ),
    ...actions.flatMap(({ node, kind }) => (NOT_ACTED_ON[kind] ? { node, subject: NOT_ACTED_ON[kind] } : [])),
  ];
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
    world.actorsNamed([...added, ...storyboard.init.blocks.map(({ entity }) => entity)]),
  );
  for (const actor of world.actors) if (!appearing.has(actor)) remarks.depart("absent-entity", actor.entity);
}
