import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { addEntityOfCategory } from "../../project/entities";
import { openProject } from "../../project/open";
import { bytesOf, scenarioDocument } from "../../project/project";
import { HOLDERS, shiftPart } from "../../scenario/edits/arrange";
import { clip, paste } from "../../scenario/edits/clipping";
import { setEndTime } from "../../scenario/edits/events";
import { deleteParts } from "../../scenario/edits/remove";
import { rename } from "../../scenario/edits/rename";
import { lanePosition } from "../../scenario/tags/positions";
import { descendants } from "../../xml/tree";
import { firstExample } from "../examples/firstExample";
import { beginGesture, edit, inScenario, redo, showProject, undo } from "./edit";
import { useEditor } from "./store";
import { UNDO_LIMIT } from "./undoLimit";

const example = await firstExample();
const state = useEditor.getState;
const filesOf = (project) => new Map([...project.files].map(([path, file]) => [path, bytesOf(file)]));
const textsOf = (project) =>
  [...filesOf(project)].map(([path, bytes]) => [path, Buffer.from(bytes).toString("latin1")]);
const endAt = (seconds) => inScenario((document) => setEndTime(document, seconds));
const endTime = () => state().resolved.scenario.storyboard.stopTrigger.groups[0].conditions[0].test.value;

beforeEach(() => showProject(example));

test("a drag is one step, and a cancelled one is none", () => {
  const cancelled = beginGesture("drag");
  cancelled.update(endAt(5));
  cancelled.cancel();
  expect([state().project, state().past]).toEqual([example, []]);

  const drag = beginGesture("drag");
  for (const seconds of [5, 6, 7]) drag.update(endAt(seconds));
  drag.commit();
  undo();
  expect(state().project).toBe(example);
  redo();
  expect(endTime()).toBe(7);
});

test("the history keeps the newest steps", () => {
  for (let step = 1; step <= UNDO_LIMIT + 5; step++) edit("end", endAt(100 + step));
  while (state().past.length > 0) undo();
  expect(endTime()).toBe(105);
});

test("an entity keeps its colour when it is renamed and when another goes", () => {
  const [ego, cutter] = state().resolved.scenario.entities;
  const colour = state().colours.get("Cutter");
  edit(
    "rename",
    inScenario((document) => rename(document, cutter.node, "Rogue")),
  );
  edit(
    "delete",
    inScenario((document) => deleteParts(document, [ego.node])),
  );
  expect(state().colours.get("Rogue")).toBe(colour);
});

test("any sequence of edits saves, reopens, and undoes to the original bytes", () => {
  const edits = [
    (id, text) => inScenario((document) => rename(document, id, text)),
    (id) => inScenario((document) => deleteParts(document, [id])),
    (id) => inScenario((document) => shiftPart(document, id, 1)),
    (id) => inScenario((document) => paste(document, clip(document, id), id) ?? document),
    (_, text) => endAt(text),
    () => (project) => addEntityOfCategory(project, "bus", lanePosition({ road: "1", lane: -1, s: 9 })),
  ];
  const steps = fc.array(
    fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.string({ unit: "binary", minLength: 1 })),
  );
  const original = textsOf(example);
  const holds = (sequence) => {
    showProject(example);
    for (const [change, pick, text] of sequence) {
      const parts = descendants(scenarioDocument(state().project).root).filter(({ name }) => name in HOLDERS);
      edit("edit", change(parts[pick % parts.length].id, text));
    }
    const edited = state().project;
    const reopened = openProject(filesOf(edited), edited.scenarioPath);
    expect(textsOf(edited)).toEqual(expect.arrayContaining(textsOf(reopened)));

    while (state().past.length > 0) undo();
    expect(textsOf(state().project)).toEqual(original);
    while (state().future.length > 0) redo();
    expect(state().project).toBe(edited);
  };
  fc.assert(fc.property(steps, holds), { seed: 1, numRuns: 40 });
});
