import { assignParameters } from "../../project/assignments";
import { editOwnAgent } from "../../project/profiles/ownProfile";
import { editScenario, type Project } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import type { RoadNetwork } from "../../road/network";
import type { Action } from "../../scenario/model/action";
import type { Entity } from "../../scenario/model/entity";
import type { Stochastics } from "../../scenario/model/part";
import { choicesOf } from "../../scenario/profiles/profileCatalog";
import type { Overrides } from "../../scenario/read/declarations";
import { removeElement, removeElements, setAttributes } from "../../xml/edit";
import type { NodeId, XmlDocument } from "../../xml/tree";
import { TARGETS } from "../targets";

/** The project with one variation written into it: parameters set, draws in place of stochastics, profiles narrowed. */
export function concreteProject(
  project: Project,
  network: RoadNetwork | undefined,
  overrides: Overrides = new Map(),
  seed?: number,
): Project {
  const declared = new Set(resolveProject(project).scenario.parameters.map(({ name }) => name));
  const values = new Map([...overrides].filter(([name]) => declared.has(name)));
  const assigned = editScenario(project, (document) =>
    assignParameters(document, values, project.scenarioPath),
  );
  const { scenario } = resolveProject(assigned);
  const drawn =
    seed === undefined ? undefined : TARGETS[scenario.target].draw?.(scenario, network, seed).scenario;
  if (!drawn) return assigned;
  const fixed = editScenario(assigned, (document) =>
    drawn.storyboard.init.actions.reduce((edited, { action }) => withDraws(edited, action), document),
  );
  return drawn.entities.reduce(withDrawnProfile, fixed);
}

function withDraws(document: XmlDocument, action: Action): XmlDocument {
  const draws: [Stochastics | undefined, NodeId, Record<string, number>][] = [];
  if (action.kind === "teleport" && action.position.kind === "lane") {
    const { node, s, offset, stochastics } = action.position;
    draws.push([stochastics?.s, node, { s }], [stochastics?.offset, node, { offset }]);
  } else if (action.kind === "speed") {
    const { target, dynamics, stochastics } = action;
    draws.push(
      [stochastics?.velocity, target.node, { value: target.value }],
      [stochastics?.rate, dynamics.node, { value: dynamics.value }],
    );
  }
  return draws.reduce(
    (edited, [stochastics, node, attributes]) =>
      stochastics ? removeElement(setAttributes(edited, node, attributes), stochastics.node) : edited,
    document,
  );
}

function withDrawnProfile(project: Project, { node, profile }: Entity): Project {
  const written = resolveProject(project).scenario.entities.find((entity) => entity.node === node)?.profile;
  if (!profile || !written || Math.max(written.drivers.length, written.vehicles.length) < 2) return project;
  const chosen = { Driver: profile.drivers[0]?.value.name, Vehicle: profile.vehicles[0]?.value.name };
  return editOwnAgent(project, node, (catalog, agent) =>
    (["Driver", "Vehicle"] as const).reduce((edited, part) => {
      const choices = choicesOf(agent, part);
      const kept = choices.find(({ attributes }) => attributes.Name === chosen[part]);
      if (!kept) return edited;
      const others = choices.filter((choice) => choice !== kept).map(({ id }) => id);
      return setAttributes(removeElements(edited, others), kept.id, { Probability: 1 });
    }, catalog),
  );
}
