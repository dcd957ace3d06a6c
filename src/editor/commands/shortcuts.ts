import { useEditor } from "../store/store";
import { isEnabled, runCommand } from "./command";
import { matchesShortcut } from "./keys";
import { COMMANDS } from "./registry";

const FIELDS = "input:not([type=checkbox], [type=radio], [type=range]), textarea, [contenteditable=true]";
const POPUPS = "[role=menu], [role=listbox], [role=dialog]";
const CONTROLS = "button, a, input, summary, [role=slider], [role=separator]";

export function listenForShortcuts(): void {
  window.addEventListener("keydown", (event) => {
    const state = useEditor.getState();
    if (event.defaultPrevented || event.isComposing || state.dialog || state.dragging) return;
    const command = COMMANDS.find(
      (candidate) =>
        candidate.shortcuts?.some((shortcut) => matchesShortcut(event, shortcut)) &&
        (candidate.inFields || !targetNeedsKey(event)) &&
        isEnabled(candidate, state),
    );
    if (!command) return;
    event.preventDefault();
    commitTyping(event.target);
    void runCommand(command);
  });
}

/** Leaving a field commits what was typed, so that Save saves it. The user then goes on where they were. */
function commitTyping(field: EventTarget | null): void {
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.blur();
  if (document.activeElement === document.body) field.focus();
}

function targetNeedsKey({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(FIELDS) ?? target.closest(POPUPS)) return true;
  if (target.matches("select")) return !ctrlKey && !metaKey;
  return /^( |Enter|Arrow.*|Home|End)$/.test(key) && target.matches(CONTROLS);
}
