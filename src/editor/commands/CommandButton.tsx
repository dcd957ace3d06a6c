import type { ReactElement } from "react";
import { useEditor } from "../store/store";
import { Button, IconButton } from "../ui/Button";
import { type Command, isEnabled, runCommand } from "./command";

/** A command as a button: its icon where it has one, else its label. */
export function CommandButton({ command }: { command: Command }): ReactElement {
  const enabled = useEditor((state) => isEnabled(command, state));
  const checked = useEditor((state) => command.checked?.(state));
  const shared = { disabled: !enabled, "aria-pressed": checked, onClick: () => void runCommand(command) };
  return command.icon ? (
    <IconButton icon={command.icon} label={command.label} shortcut={command.shortcuts?.[0]} {...shared} />
  ) : (
    <Button {...shared}>{command.label}</Button>
  );
}
