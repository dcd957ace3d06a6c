import { Keyboard, Search } from "lucide-react";
import { version } from "../../../package.json";
import { deferred } from "../shell/deferred";
import { setPreferences } from "../store/preferences";
import { notify, openDialog } from "../store/shell";
import type { Command } from "./command";

const CommandPalette = deferred(async () => (await import("./CommandPalette")).CommandPalette);
const ShortcutSheet = deferred(async () => (await import("./ShortcutSheet")).ShortcutSheet);

export const helpCommands: readonly Command[] = [
  {
    name: "palette",
    label: "Find a command…",
    menu: "Help",
    section: 0,
    icon: Search,
    shortcuts: ["Mod+K"],
    inFields: true,
    run: () => openDialog(<CommandPalette />),
  },
  {
    name: "shortcuts",
    label: "Keyboard shortcuts",
    menu: "Help",
    section: 0,
    icon: Keyboard,
    shortcuts: ["?"],
    run: () => openDialog(<ShortcutSheet />),
  },
  {
    name: "hints",
    label: "Show first steps",
    menu: "Help",
    section: 0,
    checked: ({ showHints }) => showHints,
    run: ({ showHints }) => setPreferences({ showHints: !showHints }),
  },
  {
    name: "about",
    label: "About Lanecraft",
    menu: "Help",
    section: 1,
    run: () =>
      notify(
        "info",
        `Lanecraft ${version}, for openPASS 0.8 and OpenSCENARIO 1.0 to 1.3. Your files never leave this computer.`,
      ),
  },
];
