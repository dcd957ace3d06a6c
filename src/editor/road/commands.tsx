import { FilePlus2, Route } from "lucide-react";
import type { Command } from "../commands/command";
import { openDialog } from "../store/shell";

const newScenario: Command = {
  name: "new-scenario",
  label: "New scenario…",
  menu: "File",
  section: 0,
  icon: FilePlus2,
  // Browsers keep Ctrl+N for themselves.
  shortcuts: ["Alt+N"],
  async run() {
    const { NewScenarioDialog } = await import("./dialogs/NewScenarioDialog");
    openDialog(<NewScenarioDialog />);
  },
};

export const swapRoad: Command = {
  name: "swap-road",
  label: "Swap road…",
  menu: "File",
  section: 4,
  icon: Route,
  async run() {
    const { SwapRoadDialog } = await import("./dialogs/SwapRoadDialog");
    openDialog(<SwapRoadDialog />);
  },
};

export const roadCommands: readonly Command[] = [newScenario, swapRoad];
