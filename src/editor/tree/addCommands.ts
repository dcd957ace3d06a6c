import { Zap } from "lucide-react";
import type { Addition } from "../../scenario/edits/children";
import { addEntitySelection } from "../../scenario/edits/entities";
import { addAct, addManeuverGroup, addStory } from "../../scenario/edits/events";
import { addParameter, addVariable } from "../../scenario/edits/parameters";
import { scenarioDocument } from "../../project/project";
import { descendants, type NodeId, type XmlDocument } from "../../xml/tree";
import type { Command } from "../commands/command";
import { edit, inScenario } from "../store/edit";
import { selectedEntities, selectedSubject } from "../store/selection";
import { type EditorState, useEditor } from "../store/store";
import { addEventAt } from "./newEvent";

/** A command that adds a part, selects it, and lets the user type its name. */
function adding(
  noun: string,
  add: (document: XmlDocument, state: EditorState) => XmlDocument | Addition,
  rest: Partial<Command> = {},
): Command {
  return {
    name: `add-${noun.replaceAll(" ", "-")}`,
    label: `Add ${noun}`,
    menu: "Edit",
    section: 2,
    run(state): void {
      edit(
        `add ${noun}`,
        inScenario((document) => add(document, state)),
      );
      useEditor.setState(({ selection }) => ({ renaming: selection[0] }));
    },
    ...rest,
  };
}

/** The element of this name around the selection, else the file's last. */
function nearest(state: EditorState, name: string): NodeId | undefined {
  const around = selectedSubject(state)?.path.find((element) => element.name === name);
  return (around ?? descendants(scenarioDocument(state.project).root, name).at(-1))?.id;
}

function selectedNames(state: EditorState): string[] {
  return selectedEntities(state).map(({ name }) => name);
}

export const addEventCommand: Command = {
  name: "add-event",
  label: "Add event",
  menu: "Edit",
  section: 2,
  icon: Zap,
  shortcuts: ["E"],
  run: addEventAt,
};

export const addSelectionCommand = adding("entity selection", (document, state) =>
  addEntitySelection(document, selectedNames(state)),
);

export const ADD_TO_STORYBOARD: readonly Command[] = [
  addEventCommand,
  adding("maneuver group", (document, state) => {
    const act = nearest(state, "Act");
    return act ? addManeuverGroup(document, act, selectedNames(state)) : addStory(document);
  }),
  adding("act", (document, state) => {
    const story = nearest(state, "Story");
    return story ? addAct(document, story) : addStory(document);
  }),
  adding("story", addStory),
];

export const ADD_DECLARATION: readonly Command[] = [
  adding("parameter", (document) => addParameter(document, "Parameter", "double", 0)),
  adding("variable", (document) => addVariable(document, "Variable", "double", 0), {
    enabled: ({ resolved: { scenario } }) => scenario.target === "standard" && scenario.version >= "1.2",
  }),
];

export const addCommands: readonly Command[] = [
  ...ADD_TO_STORYBOARD,
  addSelectionCommand,
  ...ADD_DECLARATION,
];
