import type { ReactElement } from "react";
import { Palette } from "../canvas/Palette";
import { useEditor } from "../store/store";
import { ScenarioTree } from "../tree/ScenarioTree";
import { FirstSteps } from "./FirstSteps";
import styles from "./Sidebar.module.css";

export function Sidebar(): ReactElement {
  const showHints = useEditor((state) => state.showHints);
  return (
    <div className={styles.sidebar}>
      <Palette />
      <ScenarioTree />
      {showHints && <FirstSteps />}
    </div>
  );
}
