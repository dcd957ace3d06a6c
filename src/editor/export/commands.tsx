import type { Command } from "../commands/command";

export const exportCommands: readonly Command[] = [];
