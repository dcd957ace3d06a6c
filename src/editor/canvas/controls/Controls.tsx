import { type ReactElement, useEffect, useRef } from "react";
import { CommandItem, CommandItems } from "../../commands/CommandItem";
import { useEditor } from "../../store/store";
import { addEventCommand } from "../../tree/addCommands";
import { PART_MENU } from "../../tree/partCommands";
import { ContextMenu, MenuSeparator } from "../../ui/Menu";
import { cameraCommands, canvasCommands, toolCommands } from "../commands";
import { listenToView } from "../input/listen";
import { watchSelection } from "../view/revealSelection";
import styles from "./Controls.module.css";
import { HintLine } from "./HintLine";
import { PointerReadout } from "./PointerReadout";
import { Toolbar } from "./Toolbar";

/** All that lies over the painted layers: the surface that takes input, the toolbar and the read-outs. */
export function Controls(): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  useEffect(() => (surface.current ? listenToView(surface.current) : undefined), []);
  useEffect(watchSelection, []);
  return (
    <>
      <ContextMenu
        trigger={
          <div
            ref={surface}
            role="application"
            aria-label="Road view"
            aria-description="Arrow keys move the selected entity, or else the view. T turns it."
            tabIndex={0}
            className={styles.surface}
          />
        }
      >
        <MenuEntries />
      </ContextMenu>
      <div className={styles.corner}>
        <Toolbar />
        <HintLine />
      </div>
      <PointerReadout />
    </>
  );
}

/** What can be done with the selection, or without one with the view. */
function MenuEntries(): ReactElement {
  const hasSelection = useEditor((state) => state.selection.length > 0);
  if (!hasSelection) return <CommandItems commands={canvasCommands.filter(({ section }) => section !== 1)} />;
  return (
    <>
      {[addEventCommand, toolCommands.Route, toolCommands.Path, cameraCommands.Follow].map((command) => (
        <CommandItem key={command.name} command={command} />
      ))}
      <MenuSeparator />
      <CommandItems commands={PART_MENU} />
    </>
  );
}
