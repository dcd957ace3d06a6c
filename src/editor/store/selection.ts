import { findNode } from "../../project/project";
import type { Entity } from "../../scenario/model/entity";
import { eventsOf, type PlacedEvent } from "../../scenario/model/storyboard";
import { cacheRecent } from "../../support/cacheRecent";
import { pathTo } from "../../xml/find";
import type { NodeId, XmlElement } from "../../xml/tree";
import type { DocumentState } from "./documentState";
import { useEditor } from "./store";

/** What a selected element belongs to, in the user's terms. */
export interface Subject {
  /** From its file's root down to the element. */
  readonly path: readonly XmlElement[];
  /** Set for anything in an entity's definition or among its Init actions. */
  readonly entity?: Entity;
  /** Set for anything in an event. */
  readonly event?: PlacedEvent;
}

type Source = Pick<DocumentState, "project" | "resolved">;

export function select(...nodes: readonly NodeId[]): void {
  useEditor.setState({ selection: nodes });
}

export function toggleSelected(node: NodeId): void {
  const { selection } = useEditor.getState();
  select(...(selection.includes(node) ? selection.filter((id) => id !== node) : [...selection, node]));
}

const eventsByNode = cacheRecent(
  1,
  ({ scenario }: Source["resolved"]) =>
    new Map(
      eventsOf(scenario.storyboard)
        .reverse()
        .map((placed) => [placed.event.node, placed]),
    ),
);

const knownSubjects = cacheRecent<Source["resolved"], Map<NodeId, Subject>>(1, () => new Map());

/** Selectors ask on every frame of playback, so the answer is kept until the next edit. */
export function subjectOf(source: Source, node: NodeId): Subject {
  const known = knownSubjects(source.resolved);
  const subject = known.get(node) ?? findSubject(source, node);
  known.set(node, subject);
  return subject;
}

function findSubject({ project, resolved }: Source, node: NodeId): Subject {
  const found = findNode(project, node);
  const path = found ? pathTo(found.document, node) : [];
  const ids = new Set(path.map(({ id }) => id));
  const { entities, storyboard } = resolved.scenario;
  const initialised = storyboard.init.blocks.find((block) => ids.has(block.node))?.entity;
  const event = path.find(({ name }) => name === "Event");
  return {
    path,
    entity: entities.find((entity) => ids.has(entity.node) || entity.name === initialised),
    event: event && eventsByNode(resolved).get(event.id),
  };
}

/** The subject of the element selected last. */
export function selectedSubject(state: Source & Pick<DocumentState, "selection">): Subject | undefined {
  const node = state.selection.at(-1);
  return node && subjectOf(state, node);
}

export function selectedEntities(state: Source & Pick<DocumentState, "selection">): Entity[] {
  return [...new Set(state.selection.flatMap((node) => subjectOf(state, node).entity ?? []))];
}
