import type { ReactElement } from "react";
import { Palette } from "../canvas/Palette";
import { ScenarioTree } from "../tree/ScenarioTree";
import styles from "./Sidebar.module.css";

export function Sidebar(): ReactElement {
  return (
    <div className={styles.sidebar}>
      <Palette />
      <ScenarioTree />
    </div>
  );
}
