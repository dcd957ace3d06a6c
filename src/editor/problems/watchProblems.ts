import { shallow } from "zustand/shallow";
import { type CheckInput, checkProject } from "../../checks/check";
import { scanRoad } from "../../checks/openpass/road/scanRoad";
import { type Problem, warning } from "../../checks/problem";
import { findNode, type Project } from "../../project/project";
import { pathTo } from "../../xml/find";
import { messageOf } from "../../xml/inputError";
import type { NodeId } from "../../xml/tree";
import { Pacer } from "../store/pacing";
import { type EditorState, useEditor } from "../store/store";
import { initialProblems } from "./state";

/** Keeps the store's problems current. It rests during a drag and while a road is loading. */
export function watchProblems(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pacer = new Pacer();
  const schedule = (work: () => void, delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(work, delay);
  };
  const begin = (): void => {
    const state = useEditor.getState();
    if (state.dragging || state.roadProgress !== undefined) return;
    const steps = preparation(state);
    const proceed = (): void => {
      if (!steps.next().done) return schedule(proceed, 0);
      const start = performance.now();
      publish(useEditor.getState());
      pacer.workMilliseconds = performance.now() - start;
    };
    proceed();
  };

  useEditor.subscribe(
    ({ generation }) => generation,
    () => useEditor.setState(initialProblems),
  );
  useEditor.subscribe(
    ({ project }) => project,
    () => pacer.noteEdit(),
  );
  useEditor.subscribe(inputsOf, () => schedule(begin, pacer.pause), {
    equalityFn: shallow,
    fireImmediately: true,
  });
}

function inputsOf({
  project,
  network,
  roadError,
  roadProgress,
  dragging,
  generation,
  ...state
}: EditorState): unknown[] {
  return [project, network, roadError, roadProgress === undefined, dragging, generation, state.checkRun];
}

/** A large map is looked through in steps, so that the page stays responsive. */
function* preparation({ resolved: { scenario, road }, network }: EditorState): Generator<number, void> {
  if (scenario.target === "openpass" && road && network) yield* scanRoad(road.bytes, road.path);
}

function publish({ project, resolved, network, roadError, checkRun: run }: EditorState): void {
  const problems = checkSafely({ project, resolved, network, roadError, run });
  useEditor.setState({ problems, problemsByNode: byNode(project, problems), isChecked: true });
}

/** A fault in the checks must not pass for a scenario without problems. */
function checkSafely(input: CheckInput): Problem[] {
  try {
    return checkProject(input);
  } catch (fault) {
    const message = `The scenario could not be checked, through a fault in Lanecraft: ${messageOf(fault)}. Editing and saving still work.`;
    return [warning(input.resolved.scenario.node, "check-failed", message)];
  }
}

function byNode(project: Project, problems: readonly Problem[]): Map<NodeId, Problem[]> {
  const index = new Map<NodeId, Problem[]>();
  for (const problem of problems) {
    const found = findNode(project, problem.node);
    for (const { id } of found ? pathTo(found.document, problem.node) : []) {
      if (!index.get(id)?.push(problem)) index.set(id, [problem]);
    }
  }
  return index;
}
