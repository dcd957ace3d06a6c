import type { Command } from "../commands/command";

export const canvasCommands: readonly Command[] = [];
