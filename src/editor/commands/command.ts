import type { LucideIcon } from "lucide-react";
import { notifyError } from "../store/shell";
import { type EditorState, useEditor } from "../store/store";

export const MENUS = ["File", "Edit", "View", "Play", "Examples", "Help"] as const;
type MenuName = (typeof MENUS)[number];

/** One object feeds the menus, the keyboard, the palette and the sheet of shortcuts. */
export interface Command {
  readonly name: string;
  readonly label: string;
  readonly menu: MenuName;
  /** Menus sort by section, and draw a line between sections. */
  readonly section: number;
  /** Left out of the menu, but still in the palette and on the keyboard. */
  readonly unlisted?: boolean;
  readonly icon?: LucideIcon;
  /** Such as `Mod+Shift+Z`, `Space` or `?`. The first is the one that is shown. */
  readonly shortcuts?: readonly string[];
  /** The shortcuts also work while the user is typing. */
  readonly inFields?: boolean;
  readonly enabled?: (state: EditorState) => boolean;
  readonly checked?: (state: EditorState) => boolean;
  /** A few words beside the label, such as what Undo would undo. */
  readonly detail?: (state: EditorState) => string | undefined;
  readonly run: (state: EditorState) => void | Promise<void>;
}

export function isEnabled(command: Command, state: EditorState): boolean {
  return command.enabled?.(state) ?? true;
}

export async function runCommand(command: Command): Promise<void> {
  const state = useEditor.getState();
  try {
    if (isEnabled(command, state)) await command.run(state);
  } catch (error) {
    notifyError(error);
  }
}
