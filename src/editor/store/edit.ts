import { editScenario, findNode, type Project } from "../../project/project";
import { followStartSpeeds } from "../../project/profiles/followStartSpeeds";
import { resolveProject } from "../../project/resolve";
import type { NodeId, XmlDocument } from "../../xml/tree";
import { assignColours } from "./colours";
import type { DocumentState, Snapshot } from "./documentState";
import { useEditor } from "./store";
import { UNDO_LIMIT } from "./undoLimit";

interface Outcome {
  readonly project: Project;
  /** Becomes the selection. */
  readonly node?: NodeId;
}

export type Change = (project: Project) => Project | Outcome;
export type ScenarioChange = (
  document: XmlDocument,
) => XmlDocument | { readonly document: XmlDocument; readonly node?: NodeId };

export interface EditOptions {
  /** Edits with the same key that follow each other quickly, such as keystrokes, undo as one. */
  readonly merge?: string;
}

export interface Gesture {
  /** Applies `change` to the project as it was when the gesture began. */
  readonly update: (change: Change) => void;
  readonly commit: () => void;
  readonly cancel: () => void;
}

const MERGE_MILLISECONDS = 1000;
let lastMerge: { key: string; project: Project; time: number } | undefined;

/** Replaces the open project and forgets its history. */
export function showProject(
  project: Project,
  { opened = project, saved = opened }: Partial<Pick<DocumentState, "opened" | "saved">> = {},
): void {
  const resolved = resolveProject(project);
  const colours = assignColours(resolved.scenario.entities);
  useEditor.setState(({ generation }) => ({
    project,
    resolved,
    colours,
    opened,
    saved,
    generation: generation + 1,
    past: [],
    future: [],
    dragging: false,
    selection: [],
  }));
}

/** One undoable step. `label` completes "Undo …", as in "move Ego". */
export function edit(label: string, change: Change, { merge }: EditOptions = {}): void {
  const state = useEditor.getState();
  const next = changed(state, applied(change, state.project));
  if (next.project === state.project) return;

  const time = performance.now();
  const continues =
    lastMerge?.key === merge &&
    lastMerge?.project === state.project &&
    time - lastMerge.time < MERGE_MILLISECONDS;
  lastMerge = merge === undefined ? undefined : { key: merge, project: next.project, time };
  useEditor.setState({ ...next, past: continues ? state.past : remembered(state, label), future: [] });
}

/** Turns an edit of the scenario file into a change of the project. */
export function inScenario(change: ScenarioChange): Change {
  return (project) => {
    let node: NodeId | undefined;
    const edited = editScenario(project, (document) => {
      const result = change(document);
      if ("root" in result) return result;
      node = result.node;
      return result.document;
    });
    return { project: edited, node };
  };
}

/** A drag: it shows as it goes, and undoes as one step. */
export function beginGesture(label: string, { panelsMayLag = false } = {}): Gesture {
  const start = useEditor.getState();
  useEditor.setState({ dragging: true, panelsMayLag });
  const whileActive = (act: () => void): void => {
    const { dragging, generation } = useEditor.getState();
    if (dragging && generation === start.generation) act();
  };
  const show = (change: Change): void =>
    useEditor.setState((state) => changed(state, applied(change, start.project)));
  const commit = (): void =>
    useEditor.setState(({ project }) =>
      project === start.project
        ? { dragging: false }
        : { dragging: false, past: remembered(start, label), future: [] },
    );

  return {
    update: (change) => whileActive(() => show(change)),
    commit: () => whileActive(commit),
    cancel: () =>
      whileActive(() => {
        show((project) => project);
        commit();
      }),
  };
}

export function undo(): void {
  travel("past", "future");
}

export function redo(): void {
  travel("future", "past");
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useEditor.getState();
  const target = state[from].at(-1);
  if (!target || state.dragging) return;
  useEditor.setState({
    ...changed(state, { project: target.project }),
    selection: target.selection,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], snapshot(state, target.label)],
  });
}

function applied(change: Change, before: Project): Outcome {
  const result = change(before);
  const { project, node } = "files" in result ? { project: result, node: undefined } : result;
  return { project: project === before ? project : followStartSpeeds(before, project), node };
}

function changed(
  state: DocumentState,
  { project, node }: Outcome,
): Pick<DocumentState, "project" | "resolved" | "colours" | "selection"> {
  const resolved = project === state.project ? state.resolved : resolveProject(project);
  const colours = assignColours(resolved.scenario.entities, state.resolved.scenario.entities, state.colours);
  const surviving = state.selection.filter((id) => findNode(project, id));
  const unchanged = surviving.length === state.selection.length;
  return { project, resolved, colours, selection: node ? [node] : unchanged ? state.selection : surviving };
}

function snapshot({ project, selection }: DocumentState, label: string): Snapshot {
  return { label, project, selection };
}

function remembered(state: DocumentState, label: string): Snapshot[] {
  return [...state.past.slice(1 - UNDO_LIMIT), snapshot(state, label)];
}
