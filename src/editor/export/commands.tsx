import { Download } from "lucide-react";
import type { Command } from "../commands/command";
import { openExport } from "./openExport";

export const exportCommands: readonly Command[] = [
  {
    name: "export",
    label: "Export or convert…",
    menu: "File",
    section: 3,
    icon: Download,
    shortcuts: ["Mod+E"],
    inFields: true,
    run: () => openExport(),
  },
  {
    name: "bake",
    label: "Make openPASS drive exactly this…",
    menu: "File",
    section: 3,
    enabled: ({ resolved }) => resolved.scenario.entities.length > 0,
    run: ({ resolved }) => openExport({ bake: resolved.scenario.entities.map(({ name }) => name) }),
  },
];
