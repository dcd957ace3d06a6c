import { Tabs } from "radix-ui";
import type { ComponentType, ReactElement } from "react";
import { showTab } from "../store/shell";
import type { BottomTab } from "../store/shellState";
import { useEditor } from "../store/store";
import { PreviewNotes } from "../timeline/PreviewNotes";
import { Transport } from "../timeline/Transport";
import styles from "./BottomPanel.module.css";
import { deferred } from "./deferred";
import { Guard } from "./Guard";
import { TAB_LABELS } from "./tabs";

const PANELS: Readonly<Record<BottomTab, ComponentType>> = {
  timeline: deferred(async () => (await import("../timeline/Timeline")).Timeline),
  plots: deferred(async () => (await import("../plots/Plots")).Plots),
  problems: deferred(async () => (await import("../problems/ProblemsPanel")).ProblemsPanel),
  variations: deferred(async () => (await import("../variations/VariationsPanel")).VariationsPanel),
  xml: deferred(async () => (await import("../xml/XmlPanel")).XmlPanel),
};

export function BottomPanel(): ReactElement {
  const tab = useEditor((state) => state.bottomTab);
  const Content = PANELS[tab];
  return (
    <Tabs.Root value={tab} onValueChange={(value) => showTab(value as BottomTab)} className={styles.panel}>
      <div className={styles.bar}>
        <Transport />
        <Tabs.List aria-label="Bottom panel" className={styles.tabs}>
          {Object.entries(TAB_LABELS).map(([value, label]) => (
            <Tabs.Trigger key={value} value={value}>
              {label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
      </div>
      <Tabs.Content value={tab} tabIndex={-1} className={styles.content}>
        <Guard key={tab} name={`${TAB_LABELS[tab]} tab`}>
          <Content />
        </Guard>
      </Tabs.Content>
      {/* Below, so that a note does not move what has just been clicked. */}
      <PreviewNotes />
    </Tabs.Root>
  );
}
