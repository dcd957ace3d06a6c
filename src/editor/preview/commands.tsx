import type { Command } from "../commands/command";

export const previewCommands: readonly Command[] = [];
