import { Dices, Grid3x3 } from "lucide-react";
import type { Command } from "../commands/command";
import { showTab } from "../store/shell";
import { drawAgain, hasRandomness } from "./trials";

const drawAgainCommand: Command = {
  name: "draw-again",
  label: "Draw again",
  menu: "Play",
  section: 3,
  icon: Dices,
  enabled: ({ resolved }) => hasRandomness(resolved.scenario),
  run: drawAgain,
};

export const variationCommands: readonly Command[] = [
  drawAgainCommand,
  {
    name: "variations",
    label: "Run variations…",
    menu: "Play",
    section: 3,
    icon: Grid3x3,
    run: () => showTab("variations"),
  },
];
