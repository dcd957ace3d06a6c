const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Readonly<Record<string, string>> = {
  Mod: IS_APPLE ? "⌘" : "Ctrl",
  Alt: IS_APPLE ? "⌥" : "Alt",
  Shift: IS_APPLE ? "⇧" : "Shift",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  Delete: "Del",
};

type Keystroke = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

/** The parts of a shortcut. `+` is a key as well as the joiner. */
function partsOf(shortcut: string): string[] {
  return shortcut.split(/\+(?=.)/);
}

export function matchesShortcut(event: Keystroke, shortcut: string): boolean {
  const parts = partsOf(shortcut);
  const key = parts.at(-1) ?? "";
  // Which symbols need Shift depends on the keyboard's layout.
  const isSymbol = /^[^a-z]$/i.test(key);
  return (
    (event.key === " " ? "space" : event.key.toLowerCase()) === key.toLowerCase() &&
    (event.ctrlKey || event.metaKey) === parts.includes("Mod") &&
    event.altKey === parts.includes("Alt") &&
    (isSymbol || event.shiftKey === parts.includes("Shift"))
  );
}

export function formatShortcut(shortcut: string): string {
  return partsOf(shortcut)
    .map((part) => KEY_NAMES[part] ?? part)
    .join(IS_APPLE ? "" : "+");
}
