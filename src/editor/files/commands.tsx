import { FileUp, FolderOpen, History, Save } from "lucide-react";
import type { Command } from "../commands/command";
import { RecentDialog } from "../storage/RecentDialog";
import { openDialog } from "../store/shell";
import { openArrivals } from "./open";
import { pickScenarioFiles, pickScenarioFolder } from "./pick";
import { save, saveToFolder } from "./save";

export const fileCommands: readonly Command[] = [
  {
    name: "open",
    label: "Open files or a zip…",
    menu: "File",
    section: 1,
    icon: FileUp,
    shortcuts: ["Mod+O"],
    inFields: true,
    async run(): Promise<void> {
      const arrivals = await pickScenarioFiles();
      if (arrivals.files.length > 0) await openArrivals(arrivals);
    },
  },
  {
    name: "open-folder",
    label: "Open a folder…",
    menu: "File",
    section: 1,
    icon: FolderOpen,
    async run(): Promise<void> {
      const arrivals = await pickScenarioFolder();
      if (arrivals) await openArrivals(arrivals);
    },
  },
  {
    name: "open-recent",
    label: "Open recent…",
    menu: "File",
    section: 1,
    icon: History,
    run: () => openDialog(<RecentDialog />),
  },
  {
    name: "save",
    label: "Save",
    menu: "File",
    section: 2,
    icon: Save,
    shortcuts: ["Mod+S"],
    inFields: true,
    run: save,
  },
  {
    name: "save-to-folder",
    label: "Save to a folder…",
    menu: "File",
    section: 2,
    shortcuts: ["Mod+Shift+S"],
    inFields: true,
    run: saveToFolder,
  },
];
