import { ClipboardPaste, Copy, CopyPlus, Scissors, TextCursorInput, Trash2 } from "lucide-react";
import { scenarioDocument } from "../../project/project";
import { shiftPart } from "../../scenario/edits/arrange";
import { clip } from "../../scenario/edits/clipping";
import { sourceOf } from "../../xml/write";
import type { Command } from "../commands/command";
import { edit, inScenario } from "../store/edit";
import { select } from "../store/selection";
import { type EditorState, useEditor } from "../store/store";
import { deleteSelection } from "./deleteSelection";
import { nameParts, selectedParts } from "./parts";
import { type Copied, pasteClippings } from "./pasteClippings";

/** Outlives the open project, so parts can be carried from one scenario to the next. */
let clipboard: readonly Copied[] = [];

function clipSelection(state: EditorState): Copied[] {
  return selectedParts(state).flatMap(({ id }) => {
    const clipping = clip(scenarioDocument(state.project), id);
    return clipping
      ? { ...clipping, entity: state.resolved.scenario.entities.find(({ node }) => node === id) }
      : [];
  });
}

function copy(state: EditorState): void {
  clipboard = clipSelection(state);
  // The XML is a courtesy for other programs. Pasting here does not depend on it.
  if (isSecureContext)
    navigator.clipboard
      .writeText(clipboard.map(({ element }) => sourceOf(element)).join("\n"))
      .catch(() => undefined);
}

function shift(state: EditorState, direction: -1 | 1): void {
  const parts = selectedParts(state);
  const ordered = direction < 0 ? parts : parts.toReversed();
  edit(
    `move ${nameParts(parts)}`,
    inScenario((document) => ordered.reduce((moved, { id }) => shiftPart(moved, id, direction), document)),
  );
}

const onParts = {
  menu: "Edit",
  section: 1,
  enabled: (state: EditorState) => state.selection.length > 0 && selectedParts(state).length > 0,
} as const;

const onClippings = {
  ...onParts,
  // Selected text is what the user means to copy.
  enabled: (state: EditorState) =>
    state.selection.length > 0 && !getSelection()?.toString() && clipSelection(state).length > 0,
};

export const renameCommand: Command = {
  ...onParts,
  name: "rename",
  label: "Rename",
  icon: TextCursorInput,
  shortcuts: ["F2"],
  enabled: (state) => state.selection.length === 1 && selectedParts(state)[0]?.attributes.name !== undefined,
  run: (state) => useEditor.setState({ renaming: selectedParts(state)[0]?.id }),
};

/** Those that a part's context menu offers. */
export const PART_MENU: readonly Command[] = [
  {
    ...onClippings,
    name: "cut",
    label: "Cut",
    icon: Scissors,
    shortcuts: ["Mod+X"],
    run(state): Promise<void> {
      copy(state);
      return deleteSelection(state);
    },
  },
  { ...onClippings, name: "copy", label: "Copy", icon: Copy, shortcuts: ["Mod+C"], run: copy },
  {
    ...onParts,
    name: "paste",
    label: "Paste",
    icon: ClipboardPaste,
    shortcuts: ["Mod+V"],
    enabled: () => clipboard.length > 0,
    run: (state) => pasteClippings(state, "paste", clipboard),
  },
  {
    ...onClippings,
    name: "duplicate",
    label: "Duplicate",
    icon: CopyPlus,
    shortcuts: ["Mod+D"],
    run: (state) => pasteClippings(state, "duplicate", clipSelection(state)),
  },
  renameCommand,
  {
    ...onParts,
    name: "delete",
    label: "Delete",
    icon: Trash2,
    shortcuts: ["Delete", "Backspace"],
    run: deleteSelection,
  },
];

export const partCommands: readonly Command[] = [
  ...PART_MENU,
  {
    ...onClippings,
    name: "move-up",
    label: "Move up in the tree",
    unlisted: true,
    shortcuts: ["Alt+ArrowUp"],
    run: (state) => shift(state, -1),
  },
  {
    ...onClippings,
    name: "move-down",
    label: "Move down in the tree",
    unlisted: true,
    shortcuts: ["Alt+ArrowDown"],
    run: (state) => shift(state, 1),
  },
  {
    name: "select-all",
    label: "Select all entities",
    menu: "Edit",
    section: 1,
    shortcuts: ["Mod+A"],
    run: ({ resolved }) => select(...resolved.scenario.entities.map(({ node }) => node)),
  },
];
