import { type ReactElement, useEffect } from "react";
import { Group, Panel, Separator, usePanelRef } from "react-resizable-panels";
import { Canvas } from "../canvas/Canvas";
import { useEditor } from "../store/store";
import styles from "./App.module.css";
import { deferred } from "./deferred";
import { Guard } from "./Guard";

const Header = deferred(async () => (await import("./Header")).Header);
const Sidebar = deferred(async () => (await import("./Sidebar")).Sidebar);
const BottomPanel = deferred(async () => (await import("./BottomPanel")).BottomPanel);
const Inspector = deferred(async () => (await import("../inspector/Inspector")).Inspector);
const Overlays = deferred(async () => (await import("./Overlays")).Overlays);

const KEEP_SIZE = "preserve-pixel-size";
const SIDE_WIDTHS = innerWidth < 1400 ? { tree: 256, inspector: 304 } : { tree: 276, inspector: 324 };
const TIMELINE_HEIGHT = 204;
/** The share of the window that the other tabs need to be of use. */
const ROOMY_SHARE = 0.42;

export function App(): ReactElement {
  return (
    <div className={styles.app}>
      <header className={styles.header}>
        <Guard name="menu">
          <Header />
        </Guard>
      </header>
      <Group orientation="horizontal" className={styles.columns}>
        <Panel defaultSize={SIDE_WIDTHS.tree} minSize={220} maxSize="35%" groupResizeBehavior={KEEP_SIZE}>
          <aside aria-label="Scenario" className={styles.panel}>
            <Guard name="scenario tree">
              <Sidebar />
            </Guard>
          </aside>
        </Panel>
        <Separator aria-label="Resize the scenario tree" className={styles.separator} />
        <Panel minSize={420}>
          <Middle />
        </Panel>
        <Separator aria-label="Resize the inspector" className={styles.separator} />
        <Panel
          defaultSize={SIDE_WIDTHS.inspector}
          minSize={280}
          maxSize="40%"
          groupResizeBehavior={KEEP_SIZE}
        >
          <aside aria-label="Inspector" className={styles.panel}>
            <Guard name="inspector">
              <Inspector />
            </Guard>
          </aside>
        </Panel>
      </Group>
      <Guard name="dialog">
        <Overlays />
      </Guard>
    </div>
  );
}

function Middle(): ReactElement {
  const bottom = usePanelRef();
  // The timeline and the roomier tabs each keep the height that they were last given.
  useEffect(() => {
    let otherHeight = innerHeight * ROOMY_SHARE;
    return useEditor.subscribe(
      (state) => state.bottomTab === "timeline",
      () => {
        const height = bottom.current?.getSize().inPixels ?? otherHeight;
        bottom.current?.resize(otherHeight);
        otherHeight = height;
      },
    );
  }, [bottom]);

  return (
    <main className={styles.middle}>
      <Group orientation="vertical">
        <Panel minSize={140}>
          <Guard name="road view">
            <Canvas />
          </Guard>
        </Panel>
        <Separator aria-label="Resize the bottom panel" className={styles.separator} />
        <Panel panelRef={bottom} defaultSize={TIMELINE_HEIGHT} minSize={44} groupResizeBehavior={KEEP_SIZE}>
          <Guard name="bottom panel">
            <BottomPanel />
          </Guard>
        </Panel>
      </Group>
    </main>
  );
}
