import { FilePlus2, Route } from "lucide-react";
import type { Command } from "../commands/command";
import { openDialog } from "../store/shell";
import type { RoadFile } from "./loadRoad";

/** Starts with `map` chosen, where one is given. */
export async function openNewScenario(map?: RoadFile): Promise<void> {
  const { NewScenarioDialog } = await import("./dialogs/NewScenarioDialog");
  openDialog(<NewScenarioDialog map={map} />);
}

export async function openSwapRoad(map?: RoadFile): Promise<void> {
  const { SwapRoadDialog } = await import("./dialogs/SwapRoadDialog");
  openDialog(<SwapRoadDialog map={map} />);
}

export const roadCommands: readonly Command[] = [
  {
    name: "new-scenario",
    label: "New scenario…",
    menu: "File",
    section: 0,
    icon: FilePlus2,
    // Browsers keep Ctrl+N for themselves.
    shortcuts: ["Alt+N"],
    run: () => openNewScenario(),
  },
  {
    name: "swap-road",
    label: "Swap road…",
    menu: "File",
    section: 4,
    icon: Route,
    run: () => openSwapRoad(),
  },
];
