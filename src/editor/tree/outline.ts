import { fileNameOf } from "../../project/files/paths";
import { findNode, type Project, scenarioDocument } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import type { Entity } from "../../scenario/model/entity";
import type { Declaration, Scenario } from "../../scenario/model/scenario";
import {
  type Act,
  type InitAction,
  initActionsByEntity,
  type Maneuver,
  type ManeuverGroup,
  type Named,
} from "../../scenario/model/storyboard";
import { cacheRecent } from "../../support/cacheRecent";
import { groupBy } from "../../support/groupBy";
import { lookupTable } from "../../support/lookupTable";
import { sameItems } from "../../support/sameItems";
import { findElement } from "../../xml/find";
import { child, children, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";
import { ADD_DECLARATION, ADD_TO_STORYBOARD, addSelectionCommand } from "./addCommands";
import { addEventAt } from "./newEvent";
import type { Branch } from "./row";

/** The children that have a place of their own in the tree or inspector. Any other is listed as it is. */
const SHOWN_ELSEWHERE = lookupTable({
  OpenSCENARIO:
    "FileHeader ParameterDeclarations VariableDeclarations CatalogLocations RoadNetwork Entities Storyboard",
  RoadNetwork: "LogicFile",
  Entities: "ScenarioObject EntitySelection",
  ScenarioObject: "CatalogReference Vehicle Pedestrian MiscObject ObjectController",
  Storyboard: "Init Story StopTrigger",
  Story: "ParameterDeclarations Act",
  Act: "ManeuverGroup StartTrigger StopTrigger",
  ManeuverGroup: "Actors Maneuver CatalogReference",
  Maneuver: "ParameterDeclarations Event",
  Event: "Action StartTrigger",
});

/** The scenario as the tree shows it. */
export const outlineOf = cacheRecent(1, (project: Project): Branch[] => {
  const { scenario, links } = resolveProject(project);
  const document = scenarioDocument(project);
  const { root } = document;
  const header = child(root, "FileHeader");
  const files = links
    .filter(({ holder }) => typeof holder === "object")
    .map((link): Branch => ({
      kind: "file",
      key: link.node,
      node: link.node,
      label: fileNameOf(link.written) || link.written,
      link,
    }));

  return [
    {
      kind: "section",
      key: "entities",
      label: "Entities",
      add: [addSelectionCommand],
      branches: entityBranches(document, scenario),
    },
    {
      kind: "section",
      key: "storyboard",
      label: "Storyboard",
      add: ADD_TO_STORYBOARD,
      branches: storyboardBranches(project, scenario),
    },
    {
      kind: "section",
      key: "parameters",
      label: "Parameters",
      add: ADD_DECLARATION,
      branches: [
        // The editor keeps this one right, so it would only be in the way.
        ...scenario.parameters
          .filter(({ name }) => name !== "OP_OSC_SchemaVersion")
          .map((found) => declaration(found, "$")),
        ...scenario.variables.map((found) => declaration(found, "")),
      ],
    },
    {
      kind: "section",
      key: "files",
      label: "Road and catalogs",
      branches: [
        ...files,
        ...(header
          ? [{ kind: "plain", key: header.id, node: header.id, label: "File header" } as const]
          : []),
        ...otherElements(child(root, "RoadNetwork")),
        ...otherElements(root),
      ],
    },
  ];
});

/** An edit leaves most entities as they were, and their lines need not be rendered again. */
const knownEntityBranches = new WeakMap<Entity, Branch & { readonly kind: "entity" }>();

function entityBranches(document: XmlDocument, { entities, selections, storyboard }: Scenario): Branch[] {
  const actions = initActionsByEntity(storyboard.init);
  const blocks = groupBy(storyboard.init.blocks, ({ entity }) => entity);
  const isInSummary = ({ action }: InitAction): boolean =>
    action.kind === "teleport" || action.kind === "speed";
  const entityBranch = (entity: Entity): Branch => {
    const start = actions.get(entity.name) ?? [];
    const alsoNodes = blocks.get(entity.name)?.map(({ node }) => node);
    const known = knownEntityBranches.get(entity);
    if (known && sameItems(known.start, start) && sameItems(known.alsoNodes, alsoNodes)) return known;
    const branches = [
      ...start.filter((init) => !isInSummary(init)).map(initBranch),
      ...entity.controllers.map(controllerBranch),
      ...otherElements(findElement(document, entity.node)),
    ];
    const branch = {
      ...named(entity),
      kind: "entity",
      entity,
      start,
      alsoNodes,
      startsFolded: true,
      branches,
    } as const;
    knownEntityBranches.set(entity, branch);
    return branch;
  };
  return [
    ...entities.map(entityBranch),
    ...selections.map((selection): Branch => ({ ...named(selection), kind: "selection", selection })),
    ...otherElements(child(document.root, "Entities")),
  ];
}

/** An edit leaves most groups as they were, and there may be thousands of events in them. */
const groupBranches = new WeakMap<ManeuverGroup, { firstEvent: number; branch: Branch }>();

function storyboardBranches(project: Project, { storyboard, entities }: Scenario): Branch[] {
  let eventCount = 0;
  const extras = (node: NodeId): Branch[] => {
    const element = findNode(project, node)?.element;
    return [
      ...children(child(element, "ParameterDeclarations")).map(localParameter),
      ...otherElements(element),
    ];
  };
  const insideManeuver = ({ node, events }: Maneuver): Branch[] => [
    ...events.map((event): Branch => ({
      ...named(event),
      kind: "event",
      event,
      index: eventCount++,
      branches: extras(event.node),
    })),
    ...extras(node),
  ];
  const maneuverBranch = (maneuver: Maneuver): Branch => ({
    ...named(maneuver),
    key: maneuver.reference?.node ?? maneuver.node,
    alsoNodes: maneuver.reference && [maneuver.reference.node],
    kind: "plain",
    detail: maneuver.reference && "from a catalog",
    branches: insideManeuver(maneuver),
  });
  const groupBranch = (group: ManeuverGroup): Branch => {
    // A group's only maneuver adds nothing but depth, so the two share a line.
    const [first, second] = group.maneuvers;
    const only = first && !second && !first.reference ? first : undefined;
    const inner = only ? insideManeuver(only) : group.maneuvers.map(maneuverBranch);
    return {
      ...named(group),
      kind: "group",
      group,
      alsoNodes: only && [only.node],
      branches: [...inner, ...extras(group.node)],
    };
  };
  const rememberedGroupBranch = (group: ManeuverGroup): Branch => {
    const firstEvent = eventCount;
    const known = groupBranches.get(group);
    const branch = known?.firstEvent === firstEvent ? known.branch : groupBranch(group);
    groupBranches.set(group, { firstEvent, branch });
    eventCount = group.maneuvers.reduce((count, { events }) => count + events.length, firstEvent);
    return branch;
  };
  const actBranch = (act: Act): Branch => ({
    ...named(act),
    kind: "plain",
    branches: [...act.groups.map(rememberedGroupBranch), ...extras(act.node)],
  });

  const known = new Set<string | undefined>(entities.map(({ name }) => name));
  const strangers = storyboard.init.actions.filter(({ entity }) => !known.has(entity));
  const { stopTrigger } = storyboard;
  return [
    ...strangers.map(initBranch),
    ...storyboard.stories.map((story): Branch => ({
      ...named(story),
      kind: "plain",
      branches: [...story.acts.map(actBranch), ...extras(story.node)],
    })),
    { kind: "button", key: "add", label: "Add event", run: addEventAt },
    {
      kind: "stop",
      key: "stop",
      label: "Stop",
      node: stopTrigger?.node ?? storyboard.node,
      trigger: stopTrigger,
    },
    ...otherElements(child(scenarioDocument(project).root, "Storyboard")),
  ];
}

function named({ node, name }: Named): Pick<Branch, "key" | "node" | "label"> {
  return { key: node, node, label: name || "(no name)" };
}

function initBranch(init: InitAction): Branch {
  return { kind: "initAction", key: init.node, node: init.node, label: "At the start", init };
}

function controllerBranch({ node, name }: Named): Branch {
  return { kind: "plain", key: node, node, label: "Controller", detail: name };
}

function declaration({ node, name, value }: Declaration, sigil: string): Branch {
  return { kind: "parameter", key: node, node, label: sigil + name, detail: value };
}

function localParameter({ id, attributes }: XmlElement): Branch {
  return {
    kind: "parameter",
    key: id,
    node: id,
    label: `$${attributes.name ?? ""}`,
    detail: attributes.value,
  };
}

function otherElements(parent: XmlElement | undefined): Branch[] {
  const shown = SHOWN_ELSEWHERE[parent?.name ?? ""]?.split(" ") ?? [];
  return children(parent)
    .filter(({ name }) => !shown.includes(name))
    .map(elementBranch);
}

function elementBranch(element: XmlElement): Branch {
  const { id, name, attributes } = element;
  const detail = attributes.name ?? Object.values(attributes)[0];
  return {
    kind: "element",
    key: id,
    node: id,
    label: `<${name}>`,
    detail,
    startsFolded: true,
    branches: children(element).map(elementBranch),
  };
}
