import type { ReactElement } from "react";
import { type Command, isEnabled, runCommand } from "../../commands/command";
import { formatShortcut } from "../../commands/keys";
import { useEditor } from "../../store/store";
import { Button } from "../../ui/Button";
import { cameraCommands, toolCommands } from "../commands";
import styles from "./Controls.module.css";

export function Toolbar(): ReactElement {
  const buttons = (commands: Record<string, Command>): ReactElement[] =>
    Object.entries(commands).map(([text, command]) => (
      <ToolButton key={text} text={text} command={command} />
    ));
  return (
    <div role="group" aria-label="View tools" className={styles.toolbar}>
      {buttons(toolCommands)}
      <span className={styles.divider} />
      {buttons(cameraCommands)}
    </div>
  );
}

function ToolButton({ text, command }: { text: string; command: Command }): ReactElement {
  const enabled = useEditor((state) => isEnabled(command, state));
  const checked = useEditor((state) => command.checked?.(state));
  return (
    <Button
      variant="quiet"
      icon={command.icon}
      aria-label={text}
      aria-pressed={checked}
      title={`${command.label} (${formatShortcut(command.shortcuts?.[0] ?? "")})`}
      disabled={!enabled}
      className={styles.tool}
      onClick={() => void runCommand(command)}
    >
      <span>{text}</span>
    </Button>
  );
}
