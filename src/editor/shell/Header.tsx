import type { ReactElement } from "react";
import { CommandButton } from "../commands/CommandButton";
import { redoCommand, undoCommand } from "../commands/historyCommands";
import { ExportButtons } from "../export/ExportButtons";
import { ProblemsButton } from "../problems/ProblemsButton";
import { SaveStatus } from "../storage/SaveStatus";
import styles from "./Header.module.css";
import { MenuBar } from "./MenuBar";

export function Header(): ReactElement {
  return (
    <div className={styles.header}>
      <div className={styles.side}>
        <h1 className={styles.brand}>
          <img src="./icon.svg" alt="" width={20} height={20} />
          Lanecraft
        </h1>
        <MenuBar />
      </div>
      <SaveStatus />
      <div className={styles.side}>
        <CommandButton command={undoCommand} />
        <CommandButton command={redoCommand} />
        <ProblemsButton />
        <ExportButtons />
      </div>
    </div>
  );
}
