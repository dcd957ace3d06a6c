import type { ReactElement } from "react";
import { Caption } from "../ui/blocks";
import { Dialog } from "../ui/Dialog";
import { MENUS } from "./command";
import { formatShortcut } from "./keys";
import { COMMANDS } from "./registry";
import styles from "./ShortcutSheet.module.css";

type Entry = readonly [what: string, keys: string];

const GESTURES: Readonly<Record<string, readonly Entry[]>> = {
  "On the road": [
    ["Pan", "Drag the ground"],
    ["Zoom", "Wheel or pinch"],
    ["Place off the lane's centre", "Alt+drag"],
    ["Select several", "Shift+click"],
    ["Nudge the selection", "Arrow keys"],
    ["Cancel a drag", "Escape"],
  ],
  "In a number field": [
    ["Step the value", "↑ ↓"],
    ["Scrub the value", "Drag the label"],
    ["Use a parameter", "$Name"],
  ],
};

export function ShortcutSheet(): ReactElement {
  const ofMenu = (menu: string): Entry[] =>
    COMMANDS.flatMap(({ label, shortcuts: [first] = [], ...command }) =>
      command.menu === menu && first ? [[label, first] as const] : [],
    );
  const groups = [...MENUS.map((menu) => [menu, ofMenu(menu)] as const), ...Object.entries(GESTURES)];
  return (
    <Dialog title="Keyboard shortcuts" width={920}>
      <div className={styles.sheet} tabIndex={0} role="group" aria-label="Shortcuts">
        {groups
          .filter(([, entries]) => entries.length > 0)
          .map(([title, entries]) => (
            <section key={title}>
              <Caption as="h3">{title}</Caption>
              <dl>
                {entries.map(([what, keys]) => (
                  <div key={what}>
                    <dt>{what}</dt>
                    <dd>
                      <kbd>{formatShortcut(keys)}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </section>
          ))}
      </div>
    </Dialog>
  );
}
