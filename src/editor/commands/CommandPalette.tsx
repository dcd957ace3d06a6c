import type { ReactElement } from "react";
import { eventsOf, type Named } from "../../scenario/model/storyboard";
import { select } from "../store/selection";
import { closeDialog } from "../store/shell";
import { useEditor } from "../store/store";
import { Dialog } from "../ui/Dialog";
import { FilterList, type ListEntry } from "../ui/FilterList";
import { isEnabled, MENUS, runCommand } from "./command";
import { formatShortcut } from "./keys";
import { COMMANDS } from "./registry";

/** Runs any command, or goes to an entity, event or parameter, by name. */
export function CommandPalette(): ReactElement {
  const state = useEditor.getState();
  const { entities, storyboard, parameters } = state.resolved.scenario;
  const commands = COMMANDS.filter((command) => command.name !== "palette" && isEnabled(command, state))
    .sort((a, b) => MENUS.indexOf(a.menu) - MENUS.indexOf(b.menu))
    .map((command): ListEntry => ({
      key: command.name,
      label: command.label,
      detail: command.menu,
      shortcut: command.shortcuts?.[0] && formatShortcut(command.shortcuts[0]),
      run: () => void runCommand(command),
    }));
  const places = (detail: string, parts: readonly Named[]): ListEntry[] =>
    parts.map(({ node, name }, index) => ({
      key: `${detail} ${index}`,
      label: name,
      detail,
      run: () => select(node),
    }));

  const entries = [
    ...commands,
    ...places("Entity", entities),
    ...places(
      "Event",
      eventsOf(storyboard).map(({ event }) => event),
    ),
    ...places("Parameter", parameters),
  ];
  return (
    <Dialog title="Find a command" width={540}>
      <FilterList
        label="Type a command, or the name of an entity or event"
        entries={entries}
        onChoose={closeDialog}
      />
    </Dialog>
  );
}
