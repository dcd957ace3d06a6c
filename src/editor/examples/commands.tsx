import type { Command } from "../commands/command";

export const exampleCommands: readonly Command[] = [];
