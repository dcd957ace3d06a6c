import type { Command } from "../commands/command";

export const roadCommands: readonly Command[] = [];
