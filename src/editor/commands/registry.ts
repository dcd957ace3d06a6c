import { canvasCommands } from "../canvas/commands";
import { paletteCommands } from "../canvas/palette/commands";
import { exampleCommands } from "../examples/commands";
import { exportCommands } from "../export/commands";
import { previewCommands } from "../preview/commands";
import { roadCommands } from "../road/commands";
import { fileCommands } from "../files/commands";
import { addCommands } from "../tree/addCommands";
import { partCommands } from "../tree/partCommands";
import { variationCommands } from "../variations/commands";
import type { Command } from "./command";
import { helpCommands } from "./helpCommands";
import { historyCommands } from "./historyCommands";
import { viewCommands } from "./viewCommands";

export const COMMANDS: readonly Command[] = [
  ...roadCommands,
  ...fileCommands,
  ...exportCommands,
  ...historyCommands,
  ...partCommands,
  ...addCommands,
  ...paletteCommands,
  ...canvasCommands,
  ...viewCommands,
  ...previewCommands,
  ...variationCommands,
  ...exampleCommands,
  ...helpCommands,
].toSorted((a, b) => a.section - b.section);
