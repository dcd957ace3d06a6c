import { Fragment, type ReactElement } from "react";
import { useEditor } from "../store/store";
import { MenuItem, MenuSeparator } from "../ui/Menu";
import { type Command, isEnabled, runCommand } from "./command";

/** A command as an entry of any menu. */
export function CommandItem({ command }: { command: Command }): ReactElement {
  const enabled = useEditor((state) => isEnabled(command, state));
  const checked = useEditor((state) => command.checked?.(state));
  const detail = useEditor((state) => command.detail?.(state));
  return (
    <MenuItem
      icon={command.icon}
      shortcut={command.shortcuts?.[0]}
      disabled={!enabled}
      checked={checked}
      detail={detail}
      onSelect={() => void runCommand(command)}
    >
      {command.label}
    </MenuItem>
  );
}

/** With a line between sections. */
export function CommandItems({ commands }: { commands: readonly Command[] }): ReactElement[] {
  return commands.map((command, index) => (
    <Fragment key={command.name}>
      {index > 0 && command.section !== commands[index - 1]?.section && <MenuSeparator />}
      <CommandItem command={command} />
    </Fragment>
  ));
}
