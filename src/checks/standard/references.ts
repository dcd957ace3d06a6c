import type { Project } from "../../project/project";
import { freeName } from "../../scenario/edits/names";
import type { Action } from "../../scenario/model/action";
import type { Test } from "../../scenario/model/condition";
import type { Scenario } from "../../scenario/model/scenario";
import type { Named } from "../../scenario/model/storyboard";
import { groupBy } from "../../support/groupBy";
import { inWords } from "../../support/wording";
import { descendants } from "../../xml/tree";
import { withoutDollar } from "../../scenario/read/declarations";
import { setFix } from "../fixes";
import { locateName } from "../mentions";
import { contentsOf, type Mention } from "../parts";
import { error, type Problem, type ProblemMaker, warning } from "../problem";
import type { StoryElement, StoryParts } from "./storyParts";

/** Names that lead to nothing, or to more than one thing. */
export function referenceProblems(project: Project, scenario: Scenario, parts: StoryParts): Problem[] {
  const leaves = [...parts.actions, ...parts.conditions.map(({ test }) => test)];
  return [
    ...entityProblems(project, scenario, parts, leaves),
    ...valueProblems(project, scenario, leaves),
    ...elementProblems(project, parts),
    ...repeated([...scenario.entities, ...scenario.selections], "entity", error),
    ...repeated(scenario.parameters, "parameter", warning),
    ...repeated(scenario.variables, "variable", warning),
  ];
}

function unknown(
  project: Project,
  mention: Mention,
  what: string,
  known: Iterable<string>,
  report = error,
): Problem {
  const { node, ...details } = locateName(project, mention, known);
  const outcome = report === error ? "simulators refuse the file" : "this has no effect";
  const code = `${what === "parameter" || what === "variable" || what === "entity" ? what : "reference"}-unknown`;
  return report(
    node,
    code,
    `There is no ${what} "${mention.name}", so ${outcome}. Name one that exists.`,
    details,
  );
}

function entityProblems(
  project: Project,
  scenario: Scenario,
  { conditions }: StoryParts,
  leaves: readonly (Action | Test)[],
): Problem[] {
  const { entities, selections, storyboard } = scenario;
  const known = new Set([...entities, ...selections].map(({ name }) => name));
  const actors = storyboard.stories
    .flatMap(({ acts }) => acts)
    .flatMap(({ groups }) => groups.map((group) => group.actors));
  const lists = [
    ...actors,
    ...conditions.map(({ triggering }) => triggering),
    ...selections.map(({ node, members }) => ({ node, names: members })),
  ];
  const mentions = [
    ...storyboard.init.blocks.map(({ node, entity }) => ({ node, name: entity })),
    ...lists.flatMap((list) => list?.names.map((name) => ({ node: list.node, name })) ?? []),
    ...leaves.flatMap((leaf) => contentsOf(leaf).entities),
  ];
  // An empty name is an attribute that could not be read, which is reported as such.
  return mentions
    .filter(({ name }) => name && !known.has(name))
    .map((mention) => unknown(project, mention, "entity", known));
}

function valueProblems(
  project: Project,
  { variables }: Scenario,
  leaves: readonly (Action | Test)[],
): Problem[] {
  const uses = leaves.flatMap((leaf) => (leaf.kind === "parameter" || leaf.kind === "variable" ? leaf : []));
  if (uses.length === 0) return [];
  const declarations = [...project.files.values()].flatMap((file) =>
    file.kind === "xml" ? descendants(file.document.root, "ParameterDeclaration") : [],
  );
  const known = {
    parameter: new Set(declarations.map(({ attributes }) => withoutDollar(attributes.name ?? ""))),
    variable: new Set(variables.map(({ name }) => name)),
  };
  return uses
    .filter(({ kind, name }) => name && !known[kind].has(name))
    .map((use) => unknown(project, use, use.kind, known[use.kind]));
}

function elementProblems(project: Project, { elements, conditions }: StoryParts): Problem[] {
  const tests = conditions.flatMap(({ test }) => (test.kind === "elementState" && test.element ? test : []));
  const byName = groupBy(tests.length > 0 ? elements : [], ({ name }) => name);
  return tests.flatMap(({ node, element: name, elementType }) => {
    const ofType = ({ type }: StoryElement): boolean => type === elementType;
    const namesakes = [
      ...(byName.get(name) ?? []),
      ...(name.includes("::") ? (byName.get(name.split("::").at(-1) ?? "") ?? []) : []),
    ];
    const matches = namesakes.filter((element) => ofType(element) && element.path.endsWith(`::${name}`));
    if (matches.length === 0)
      return unknown(
        project,
        { node, name },
        inWords(elementType),
        elements.filter(ofType).map((each) => each.name),
      );
    if (matches.length === 1) return [];
    const message = `There are ${matches.length} of "${name}", and only the first one counts. Give them different names, or write the path, as in ${matches[0]?.path.split("::").slice(-2).join("::")}.`;
    return warning(node, "reference-ambiguous", message, { attribute: "storyboardElementRef" });
  });
}

function repeated(declared: readonly Named[], what: string, report: ProblemMaker): Problem[] {
  const groups = groupBy(declared, ({ name }) => name);
  const taken = new Set(groups.keys());
  return [...groups.values()].flatMap(([, ...twins]) =>
    twins.map(({ node, name: old }) => {
      const name = freeName(taken, old);
      taken.add(name);
      const message = `The name "${old}" is taken, so nothing can refer to this ${what}. Rename it.`;
      return report(node, `${what}-duplicate`, message, {
        attribute: "name",
        fixes: [setFix(`Rename to ${name}`, node, { name })],
      });
    }),
  );
}
