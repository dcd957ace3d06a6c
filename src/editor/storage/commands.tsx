import type { Command } from "../commands/command";

export const storageCommands: readonly Command[] = [];
