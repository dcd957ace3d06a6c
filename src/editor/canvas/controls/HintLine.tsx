import { type ReactElement, useState } from "react";
import { unitOf } from "../../../scenario/kinds/units";
import { rounded } from "../../../support/numbers";
import { useEditor } from "../../store/store";
import { classes } from "../../ui/classes";
import { Input } from "../../ui/controls";
import { pathPlanOf } from "../tools/pathPlan";
import { TOOLS } from "../tools/tools";
import { focusView } from "../view/element";
import { derived } from "../derived";
import styles from "./Controls.module.css";

const toolHint = derived(
  ({ tool, showHints, selection, resolved, network, run, time }) => [
    tool,
    showHints,
    selection,
    resolved,
    network,
    run,
    tool === "path" && time,
  ],
  (state) => (state.showHints || state.tool !== "select" ? TOOLS[state.tool].hint(state) : ""),
);

export function HintLine(): ReactElement {
  const text = useEditor((state) => state.canvasHint?.text ?? toolHint(state));
  const isWarning = useEditor((state) => state.canvasHint?.isWarning === true);
  const speed = useEditor((state) => (state.tool === "path" ? pathPlanOf(state)?.speed : undefined));
  return (
    <>
      {text && <p className={classes(styles.hint, isWarning && styles.warning)}>{text}</p>}
      {speed !== undefined && <PathSpeed speed={speed} />}
    </>
  );
}

function PathSpeed({ speed }: { speed: number }): ReactElement {
  const { symbol, factor } = unitOf(
    "speed",
    useEditor((state) => state.speedUnit),
  );
  const [typed, setTyped] = useState<string>();
  return (
    <label className={styles.speed}>
      Path speed
      <Input
        type="number"
        min={1}
        value={typed ?? rounded(speed * factor, 1)}
        onChange={({ target }) => {
          setTyped(target.value);
          if (target.valueAsNumber > 0) useEditor.setState({ pathSpeed: target.valueAsNumber / factor });
        }}
        onBlur={() => setTyped(undefined)}
        onKeyDown={({ key }) => (key === "Enter" || key === "Escape") && focusView()}
      />
      {symbol}
    </label>
  );
}
