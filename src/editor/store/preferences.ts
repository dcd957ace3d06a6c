import { shallow } from "zustand/shallow";
import type { Preferences } from "./shellState";
import { useEditor } from "./store";

const KEY = "lanecraft.preferences";
const FORMAT_VERSION = 1;
const CHOICES: { readonly [Key in keyof Preferences]: readonly Preferences[Key][] } = {
  theme: ["system", "light", "dark"],
  speedUnit: ["km/h", "m/s", "mph"],
  showHints: [true, false],
};

export function setPreferences(preferences: Partial<Preferences>): void {
  useEditor.setState(preferences);
}

/** Restores the stored preferences, stores their changes, and keeps the page's theme in step. */
export function watchPreferences(): void {
  useEditor.setState(load());
  useEditor.subscribe(({ theme, speedUnit, showHints }) => ({ theme, speedUnit, showHints }), save, {
    equalityFn: shallow,
  });

  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const applyTheme = (): void => {
    const { theme } = useEditor.getState();
    const dark = theme === "system" ? systemDark.matches : theme === "dark";
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    useEditor.setState({ dark });
  };
  systemDark.addEventListener("change", applyTheme);
  useEditor.subscribe((state) => state.theme, applyTheme, { fireImmediately: true });
}

function load(): Partial<Preferences> {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? "{}") as Record<string, unknown>;
    const valid = Object.entries<readonly unknown[]>(CHOICES).filter(([key, choices]) =>
      choices.includes(stored[key]),
    );
    return Object.fromEntries(valid.map(([key]) => [key, stored[key]]));
  } catch {
    return {};
  }
}

function save(preferences: Preferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: FORMAT_VERSION, ...preferences }));
  } catch {
    // Blocked storage is reported where work would be lost. Preferences then just last for this visit.
  }
}
