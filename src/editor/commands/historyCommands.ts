import { Redo2, Undo2 } from "lucide-react";
import { redo, undo } from "../store/edit";
import type { Command } from "./command";

export const undoCommand: Command = {
  name: "undo",
  label: "Undo",
  menu: "Edit",
  section: 0,
  icon: Undo2,
  shortcuts: ["Mod+Z"],
  enabled: ({ past }) => past.length > 0,
  detail: ({ past }) => past.at(-1)?.label,
  run: undo,
};

export const redoCommand: Command = {
  name: "redo",
  label: "Redo",
  menu: "Edit",
  section: 0,
  icon: Redo2,
  shortcuts: ["Mod+Shift+Z", "Mod+Y"],
  enabled: ({ future }) => future.length > 0,
  detail: ({ future }) => future.at(-1)?.label,
  run: redo,
};

export const historyCommands: readonly Command[] = [undoCommand, redoCommand];
