import type { Command } from "../commands/command";

export const variationCommands: readonly Command[] = [];
