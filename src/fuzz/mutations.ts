import { editFile, type Project, withFile } from "../project/project";
import { resolveProject } from "../project/resolve";
import { networkOf } from "../project/testing";
import type { Random } from "../scenario/distribution/random";
import { addEvent } from "../scenario/edits/events";
import { actionKindsFor, newAction } from "../scenario/kinds/actions";
import { conditionKindsFor, newCondition } from "../scenario/kinds/conditions";
import { positionKindsFor } from "../scenario/kinds/positions";
import type { Situation } from "../scenario/kinds/situation";
import { situationOf } from "../scenario/kinds/situationOf";
import { afterTime } from "../scenario/tags/conditions";
import { buildElement } from "../xml/build";
import { insertElement, removeElement, renameElement, replaceElement, setAttributes } from "../xml/edit";
import { parentOf } from "../xml/find";
import { readXml } from "../xml/parse";
import { children, copyElement, descendants, type XmlDocument, type XmlElement } from "../xml/tree";

const AWKWARD_VALUES = [
  ...["", " ", "0", "-1", "-0.5", "1e-300", "1e9", "-1e9", "1e308", "-1e308", "1e999", "NaN", "INF", "1,5"],
  ...["$Missing", "$", "${", "${1 / 0}", "${sqrt(-1)}", "${constructor(1)}", "$constructor"],
  ...["__proto__", "constructor", "toString", "true", "<&>", "x".repeat(10_000)],
];
const AWKWARD_NAMES = ["__proto__", "constructor", "toString", "Unknown"];
/** The share of mutants whose road is damaged too. */
const ROAD_SHARE = 0.3;

interface Mutant {
  readonly project: Project;
  /** What was done, for the report of a failure. */
  readonly steps: readonly string[];
}

interface Site {
  readonly document: XmlDocument;
  readonly element: XmlElement;
  readonly pick: <Item>(items: readonly Item[]) => Item;
}

type Mutation = (site: Site) => readonly [step: string, document: XmlDocument];

const setAwkwardValue: Mutation = (site) => setValue(site, site.pick(AWKWARD_VALUES));

/** Another element's value makes wrong and circular references. */
const borrowValue: Mutation = (site) => {
  const { name = "", ...others } = site.pick(withAttributes(site.document)).attributes;
  return setValue(site, site.pick([name, `$${name}`, ...Object.values(others)]));
};

const dropAttribute: Mutation = (site) => setValue(site, undefined);

const addAttribute: Mutation = ({ document, element, pick }) => {
  const name = pick(AWKWARD_NAMES);
  return [`${element.name}.${name} added`, setAttributes(document, element.id, { [name]: "1" })];
};

const drop: Mutation = ({ document, element }) => [
  `drop ${element.name}`,
  removeElement(document, element.id),
];

const double: Mutation = ({ document, element }) => [
  `double ${element.name}`,
  insertElement(document, (parentOf(document, element.id) ?? document.root).id, copyElement(element)),
];

const rename: Mutation = ({ document, element, pick }) => {
  const name = pick([...AWKWARD_NAMES, pick(descendants(document.root)).name]);
  return [`rename ${element.name} to ${name}`, renameElement(document, element.id, name)];
};

const swap: Mutation = ({ document, element, pick }) => {
  const other = pick(descendants(document.root));
  return [
    `replace ${element.name} by ${other.name}`,
    replaceElement(document, element.id, copyElement(other)),
  ];
};

const MUTATIONS = [
  ...Array<Mutation>(6).fill(setAwkwardValue),
  ...[borrowValue, borrowValue, dropAttribute, addAttribute, drop, double, rename, swap],
];

/** Adds parts of any kind to the scenario, then damages its files, most often in those parts. */
export function mutate(original: Project, random: Random): Mutant {
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)] as Item;
  const grown = withNewParts(original, pick);
  const steps = [...grown.steps];
  const known = new Set(elementsIn(original).map(({ element }) => element.id));
  const road = random() < ROAD_SHARE ? resolveProject(original).road : undefined;
  let project = road
    ? withFile(grown.project, road.path, { kind: "xml", document: readXml(road.bytes, road.path) })
    : grown.project;
  for (let left = pick([1, 2, 4, 8]); left > 0; left--) {
    const all = elementsIn(project);
    const own = all.filter(({ path }) => path === project.scenarioPath);
    const added = all.filter(({ element }) => !known.has(element.id));
    const { path, element } = pick(pick([all, own, added, added].filter(({ length }) => length > 0)));
    project = editFile(project, path, (document) => {
      const [step, mutated] = pick(MUTATIONS)({ document, element, pick });
      steps.push(`${path}: ${step}`);
      return mutated;
    });
  }
  return { project, steps };
}

function withNewParts(original: Project, pick: Site["pick"]): Mutant {
  const { scenario } = resolveProject(original);
  const names = scenario.entities.map(({ name }) => name);
  if (names.length === 0) return { project: original, steps: [] };
  // An entity that is its own `other` is placed relative to itself, follows itself, and so on.
  const situation: Situation = {
    ...situationOf(scenario, pick(names), networkOf(original)),
    other: pick(names),
  };
  const action = pick(actionKindsFor(scenario));
  const condition = pick(conditionKindsFor(scenario));
  const position = pick(positionKindsFor(scenario, "zone"));
  const project = editFile(original, original.scenarioPath, (document) => {
    const { document: extended } = addEvent(document, situation.actor, {
      name: "Added",
      conditions: [pick([afterTime(0), newCondition(condition, situation)])],
      action: newAction(action, situation),
    });
    const place = pick(descendants(extended.root, "Position").flatMap((holder) => children(holder)));
    return place ? replaceElement(extended, place.id, buildElement(position.create(situation))) : extended;
  });
  return { project, steps: [`add ${action.label}, ${condition.label}, ${position.label}`] };
}

function elementsIn({ files }: Project): { readonly path: string; readonly element: XmlElement }[] {
  return [...files].flatMap(([path, file]) =>
    file.kind === "xml" ? descendants(file.document.root).map((element) => ({ path, element })) : [],
  );
}

function withAttributes({ root }: XmlDocument, within = root): XmlElement[] {
  return [within, ...descendants(within)].filter(({ attributes }) => Object.keys(attributes).length > 0);
}

function setValue({ document, element, pick }: Site, value: string | undefined): ReturnType<Mutation> {
  const holder = withAttributes(document, element)[0] ?? element;
  const attribute = pick(Object.keys(holder.attributes)) ?? pick(AWKWARD_NAMES);
  return [
    `${holder.name}.${attribute} = ${value?.slice(0, 30)}`,
    setAttributes(document, holder.id, { [attribute]: value }),
  ];
}
