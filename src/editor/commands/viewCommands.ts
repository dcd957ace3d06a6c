import { focusView } from "../canvas/view/element";
import { focusInspector } from "../inspector/focus";
import { TAB_LABELS } from "../shell/tabs";
import { setPreferences } from "../store/preferences";
import { showTab } from "../store/shell";
import type { BottomTab, Preferences } from "../store/shellState";
import type { Command } from "./command";

function preference<Key extends keyof Preferences>(
  section: number,
  key: Key,
  value: Preferences[Key],
  label: string,
): Command {
  return {
    name: `${key}-${value}`,
    label,
    menu: "View",
    section,
    checked: (state) => state[key] === value,
    run: () => setPreferences({ [key]: value }),
  };
}

const tabCommands = (Object.keys(TAB_LABELS) as BottomTab[]).map((tab, index): Command => ({
  name: `show-${tab}`,
  label: `Show the ${TAB_LABELS[tab]} tab`,
  menu: "View",
  section: 5,
  unlisted: true,
  shortcuts: [String(index + 1)],
  run: () => showTab(tab),
}));

function focusCommand(panel: string, shortcut: string, run: () => void): Command {
  return {
    name: `focus-${panel.replaceAll(" ", "-")}`,
    label: `Go to the ${panel}`,
    menu: "View",
    section: 5,
    unlisted: true,
    shortcuts: [shortcut],
    run,
  };
}

export const viewCommands: readonly Command[] = [
  ...tabCommands,
  focusCommand("inspector", "I", focusInspector),
  focusCommand("road view", "W", focusView),
  preference(6, "speedUnit", "km/h", "Speeds in km/h"),
  preference(6, "speedUnit", "m/s", "Speeds in m/s"),
  preference(6, "speedUnit", "mph", "Speeds in mph"),
  preference(7, "theme", "system", "System theme"),
  preference(7, "theme", "light", "Light theme"),
  preference(7, "theme", "dark", "Dark theme"),
];
