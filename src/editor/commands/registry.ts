import { canvasCommands } from "../canvas/commands";
import { exampleCommands } from "../examples/commands";
import { exportCommands } from "../export/commands";
import { previewCommands } from "../preview/commands";
import { roadCommands } from "../road/commands";
import { storageCommands } from "../storage/commands";
import { variationCommands } from "../variations/commands";
import type { Command } from "./command";
import { historyCommands } from "./historyCommands";
import { viewCommands } from "./viewCommands";

export const COMMANDS: readonly Command[] = [
  ...roadCommands,
  ...storageCommands,
  ...exportCommands,
  ...historyCommands,
  ...canvasCommands,
  ...viewCommands,
  ...previewCommands,
  ...variationCommands,
  ...exampleCommands,
].toSorted((a, b) => a.section - b.section);
